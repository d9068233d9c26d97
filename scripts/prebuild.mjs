// Fills prebuilds/ for the tarball.
import * as fs from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { NATIVE_SOURCES } from './lib/addon.mjs';
import { chosenPlatforms } from './lib/choice.mjs';
import { refresh } from './lib/fingerprint.mjs';
import { HOST, pathOf, PLATFORMS, RELEASED } from './lib/platforms.mjs';
import { main, ROOT, say } from './lib/shell.mjs';

const FOLDER = join(ROOT, 'prebuilds');
const HEADER_LICENCES = [
  'node_modules/node-addon-api/LICENSE.md',
  'node_modules/node-api-headers/LICENSE',
];

/** @param {string[]} names */
function checkTools(names) {
  const missing = names
    .flatMap((name) => Object.entries(PLATFORMS[name].needs ?? {}))
    .filter(([, file]) => !fs.existsSync(file))
    .map(([name]) => name);
  if (missing.length === 0) return;
  throw new Error(
    `these prebuilds need "apt-get install ${missing.join(' ')}" on Debian 12. ` +
      `A plain "npm pack" makes only that for ${HOST}, and needs none of it`,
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
  const names = chosenPlatforms(process.env, HOST);
  checkTools(names);
  fs.rmSync(FOLDER, { recursive: true, force: true });
  names.forEach(prebuild);
  writeNotices(names);
  if (RELEASED.some((name) => !names.includes(name))) {
    say(
      `this tarball has a prebuild only for ${names.join(', ')}: "npm run pack:all" makes all six`,
    );
  }
});
