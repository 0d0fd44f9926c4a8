// `npm run build`, and what npm runs when the kit is packed or installed from git.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { build } from 'vite';

async function writeTypes() {
  const compiler = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'];
  await promisify(execFile)(process.execPath, compiler).catch(({ stdout, message }) => {
    throw new Error(`The types do not compile.\n${stdout || message}`);
  });
}

await import('./write-indexes.mjs');
// First, because it empties dist/.
await import('./script-tag/build.mjs');
await Promise.all([writeTypes(), build().then(() => import('./write-manifest.mjs'))]);
await import('./base-css/write.mjs');
await import('../../themes/utilities/build.mjs');
await import('./write-notices.mjs');
