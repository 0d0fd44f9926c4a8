import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { run } from 'node:test';
import { build } from 'rolldown';
import { outcomeOf } from './node-events.mjs';

const OUTPUT = 'test/output/node';
const GLOBALS = `import { after, afterEach, before, beforeEach, describe, it } from 'node:test';`;

/** Node 20 cannot load TypeScript. Packages are loaded as they are. */
async function compile(file) {
  const path = resolve(OUTPUT, file.replace(/\.ts$/, '.mjs'));
  await build({
    input: file,
    platform: 'node',
    external: (id, importer) => Boolean(importer) && /^[\w@](?!:)/.test(id),
    output: { file: path, banner: GLOBALS, codeSplitting: false },
  });
  return path;
}

async function runFile(file) {
  const start = Date.now();
  const outcome = await outcomeOf(run({ files: [await compile(file)], testNamePatterns: process.env.GREP }));
  return { file, ...outcome, seconds: (Date.now() - start) / 1000 };
}

/** Runs the tests that need no page. */
export async function runInNode(files) {
  rmSync(OUTPUT, { recursive: true, force: true });
  const results = [];
  for (const file of files) results.push(await runFile(file));
  return results;
}
