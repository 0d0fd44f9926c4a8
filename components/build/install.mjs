// Installs the dependencies unless they match the lock file, so that `npm pack` and every npm script work on a fresh clone.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.installed-lock';
const lockHash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockHash) {
  // No dependency needs its install script, and this package's own would run this file again.
  // `npm pack --dry-run` hands its flag down, but still builds.
  execSync('npm ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-dry-run', {
    stdio: 'inherit',
  });
  writeFileSync(stamp, lockHash);
}
