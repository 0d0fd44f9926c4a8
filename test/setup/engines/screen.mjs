import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts an X server with no monitor. `env` sends a program's windows to it. */
export async function virtualScreen(size = '2600x2600') {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', `${size}x24`, '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(server, 'spawn').catch((cause) => {
    throw new Error("Xvfb did not start. It is in Debian's xvfb.", { cause });
  });
  const stop = () => (process.off('exit', stop), server.kill());
  process.once('exit', stop);
  const env = { ...process.env, DISPLAY: `:${String(await once(server.stdout, 'data')).trim()}` };
  // With no window manager, nothing else gives a window the focus.
  const focus = (program) =>
    execFileSync('xdotool', ['search', '--sync', '--onlyvisible', '--class', program, 'windowfocus'], {
      env,
      timeout: 30_000,
    });
  return { env, focus, stop };
}
