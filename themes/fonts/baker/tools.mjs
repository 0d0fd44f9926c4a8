import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

const PACKAGES = ['msdf-bmfont-xml', 'opentype.js', 'fontkit', 'pngjs'];

/** Loads the generator and its helpers as a module at `location` would. */
export function loadTools(location) {
  const [generate, opentype, fontkit, { PNG }] = PACKAGES.map((name) => createRequire(location)(name));
  return { generate, opentype, fontkit, PNG };
}

/** Installs packages into a folder of their own, unless that is done, and returns a location to require them from. */
export function installApart(name, dependencies, overrides = {}) {
  const wanted = JSON.stringify({ private: true, dependencies, overrides });
  const folder = resolve('node_modules/.cache', name);
  const [manifest, stamp] = [join(folder, 'package.json'), join(folder, 'installed')];
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    console.log(`Installing ${Object.keys(dependencies)[0]}. This happens once.`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(manifest, wanted);
    execSync('npm install --prefix . --ignore-scripts --loglevel=error', { cwd: folder, stdio: 'inherit' });
    writeFileSync(stamp, wanted);
  }
  return manifest;
}

/**
 * Installs the generator and its helpers at the versions that this package pins, and returns their location. They get
 * a folder of their own because they are large, and because npm applies `overrides` only there.
 */
export function installTools() {
  const { devDependencies, overrides } = createRequire(import.meta.url)('../../../package.json');
  const dependencies = Object.fromEntries(PACKAGES.map((name) => [name, devDependencies[name]]));
  return installApart('enamel-bake', dependencies, overrides);
}
