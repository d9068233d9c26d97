// Fills prebuilds/ for the tarball. ANYON_VIRIAL_PLATFORMS may name the platforms, with commas.
import * as fs from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { NATIVE_SOURCES } from './lib/addon.mjs';
import { refresh } from './lib/fingerprint.mjs';
import { HOST, pathOf, PLATFORMS } from './lib/platforms.mjs';
import { main, ROOT, say } from './lib/shell.mjs';

const FOLDER = join(ROOT, 'prebuilds');
const HEADER_LICENCES = [
  'node_modules/node-addon-api/LICENSE.md',
  'node_modules/node-api-headers/LICENSE',
];

function chosenPlatforms() {
  const { ANYON_VIRIAL_PLATFORMS: named, npm_command: command = 'pack' } = process.env;
  const all = Object.keys(PLATFORMS);
  // Some package managers run this script for an install from git, too.
  const crosses = HOST === 'linux-x64' && ['pack', 'publish'].includes(command);
  const chosen = named ? named.split(',') : crosses ? all : [HOST];
  if (!chosen.every((name) => all.includes(name))) {
    throw new Error(`ANYON_VIRIAL_PLATFORMS may name ${all.join(',')}, not ${named}`);
  }
  const others = all.filter((name) => !chosen.includes(name));
  if (others.length > 0) say(`this tarball has no prebuild for ${others.join(', ')}`);
  return chosen;
}

/** @param {string[]} names */
function checkTools(names) {
  const missing = names
    .flatMap((name) => Object.entries(PLATFORMS[name].needs ?? {}))
    .filter(([, file]) => !fs.existsSync(file))
    .map(([name]) => name);
  if (missing.length === 0) return;
  throw new Error(
    `the prebuilds need "apt-get install ${missing.join(' ')}" on Debian 12, ` +
      `or fewer platforms, as with ANYON_VIRIAL_PLATFORMS=${HOST}`,
  );
}

/** @param {string} name */
function prebuild(name) {
  const output = join('node_modules', '.cache', 'prebuilds', name);
  const binary = join(ROOT, output, 'anyon_virial.node');
  refresh({ sources: [...NATIVE_SOURCES, 'scripts/lib/cross.mjs'], output }, () => {
    say(`making the prebuild for ${name}`);
    fs.mkdirSync(join(ROOT, output), { recursive: true });
    PLATFORMS[name].compile(binary);
  });
  fs.cpSync(binary, join(FOLDER, pathOf(name)));
}

/** @param {string[]} names */
function writeNotices(names) {
  const files = new Set([
    ...HEADER_LICENCES,
    ...names.flatMap((name) => PLATFORMS[name].licences ?? []),
  ]);
  const notices = Array.from(files, (file) => {
    const path = resolve(ROOT, file);
    return `==== ${basename(join(path, '..'))}\n\n${fs.readFileSync(path, 'utf8')}`;
  });
  const heading = 'The licences of the code by others that these binaries contain.\n';
  fs.writeFileSync(join(FOLDER, 'NOTICES.txt'), [heading, ...notices].join('\n'));
}

main(() => {
  const names = chosenPlatforms();
  checkTools(names);
  fs.rmSync(FOLDER, { recursive: true, force: true });
  names.forEach(prebuild);
  writeNotices(names);
});
