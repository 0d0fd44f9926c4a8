import { setTimeout } from 'node:timers/promises';
import { clipboardActions } from './clipboard.mjs';
import { Unsupported } from './engines/unsupported.mjs';
import { projectActions } from './projects.mjs';

/** The Node half of test/support/driver.ts. It gives tests real input, screenshots and whole pages. */
export function driverPlugin(backend) {
  const [opened, jobs] = [new Map(), new Map()];
  const projects = projectActions();
  let lastId = 0;

  const actions = {
    ...backend.actions,
    ...projects.actions,
    ...clipboardActions(),
    async open(runnerPage, { document, url }, options) {
      const id = ++lastId;
      url ??= backend.answers.addPage(`/test/page-${id}.html`, backend.addressOf(runnerPage), document);
      opened.set(id, await backend.actions.open(runnerPage, url, options));
      return id;
    },
    async popup(page) {
      const id = ++lastId;
      opened.set(id, await backend.actions.popup(page));
      return id;
    },
  };

  async function run(action, page, args) {
    try {
      return { result: await actions[action](page, ...args) };
    } catch (error) {
      return error instanceof Unsupported
        ? { unsupported: error.message }
        : { error: `${action}: ${error.message}` };
    }
  }

  return {
    name: 'driver',
    async executeCommand({ command, payload, session }) {
      if (command !== 'driver') return undefined;
      // The runner gives up on a command after 20 seconds, so a long one is asked about again and again.
      const job = payload.job ?? ++lastId;
      if (!payload.job)
        jobs.set(job, run(payload.action, opened.get(payload.id) ?? backend.pageOf(session), payload.args));
      const answer = await Promise.race([jobs.get(job), setTimeout(5000, { job }, { ref: false })]);
      if (!answer.job) jobs.delete(job);
      return answer;
    },
    async serverStop() {
      await projects.cleanUp();
    },
  };
}
