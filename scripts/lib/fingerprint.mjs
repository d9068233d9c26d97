// Tells a fresh build from a stale one by content, since checkouts and archives change file times.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.mjs';

/** @typedef {{ sources: string[], output: string, settings?: string }} Build */

const STAMP = 'fingerprint';

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  const names = readdirSync(join(ROOT, path)).filter((name) => name !== STAMP && name[0] !== '.');
  return names.sort().flatMap((name) => filesAt(`${path}/${name}`));
}

/** @param {string[]} paths */
function digestOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesAt)) {
    hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  }
  return hash.digest('hex');
}

/**
 * Whether `refresh` made the folder `output`, as it now is, from these very sources.
 * @param {Build} build
 */
function isFresh({ sources, output, settings = '' }) {
  const stamp = join(ROOT, output, STAMP);
  const expected = [digestOf(sources), digestOf([output]), settings].join('\n');
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === expected;
}

/**
 * Empties a stale `output` and calls `make` to fill it.
 * @param {Build} build
 * @param {() => void} make
 */
export function refresh({ sources, output, settings = '' }, make) {
  if (isFresh({ sources, output, settings })) return;
  // Taken first, so that an edit during the build leaves it stale.
  const before = digestOf(sources);
  rmSync(join(ROOT, output), { recursive: true, force: true });
  make();
  writeFileSync(join(ROOT, output, STAMP), [before, digestOf([output]), settings].join('\n'));
}
