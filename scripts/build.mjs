// Brings a checkout up to date, and does nothing where it is. With no argument it takes every step.
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAddon } from './lib/addon.mjs';
import { refresh } from './lib/fingerprint.mjs';
import { execute, main, ROOT, say } from './lib/shell.mjs';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

/** @param {[string, { version: string, optional?: boolean }]} entry of the lock file */
function isInstalled([folder, { version, optional }]) {
  if (folder === '' || optional) return true;
  const manifest = join(folder, 'package.json');
  return existsSync(join(ROOT, manifest)) && readJson(manifest).version === version;
}

function dependencies() {
  if (Object.entries(readJson('package-lock.json').packages).every(isInstalled)) return;
  say('installing the dependencies');
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  execute('npm', args, { shell: process.platform === 'win32' });
}

function typescript() {
  refresh({ sources: ['src', 'tsconfig.json', 'package-lock.json'], output: 'dist' }, () => {
    say('compiling the TypeScript');
    execute(process.execPath, [join('node_modules', 'typescript', 'bin', 'tsc')]);
    chmodSync(join(ROOT, readJson('package.json').bin['anyon-virial']), 0o755);
  });
}

function addon() {
  try {
    buildAddon();
  } catch (cause) {
    throw new Error(
      'the native engine did not compile: it needs g++ or clang, make and Python 3. ' +
        '"npx anyon-virial run --engine ts" runs without it.',
      { cause },
    );
  }
}

/** @type {Record<string, () => void>} */
const STEPS = { dependencies, typescript, addon };

main(() => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS);
  for (const name of names) {
    if (!(name in STEPS)) throw new Error(`the steps are ${Object.keys(STEPS).join(', ')}`);
    STEPS[name]();
  }
});
