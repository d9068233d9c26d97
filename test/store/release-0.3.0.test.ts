// Files of a trap that release 0.3.0 wrote, in format 3. That format does not store the swaps.
// Three anyons at T = ½: "wide" has the α ¼ and ½, "narrow" only ½, and "spoiled" is their merge.
// "sound" is the merge of two further files with only α = ½.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { merge, show, trap } from '../../src/index';
import { checksumOf } from '../../src/store/checksum';
import { groupedBy } from '../../src/values/list';
import { FIXTURES, scratch } from './support';

const LOG_Z = -8.308556;
const fixture = (name) => join(FIXTURES, 'release-0.3.0', `${name}.json`);
const SPOILED = expect.stringMatching(/release 0.3.0 spoiled .* merge those files again/);

function copyOf(name) {
  const path = scratch()(`${name}.json`);
  copyFileSync(fixture(name), path);
  return path;
}

function expectRight({ alpha, logPartitionFunction: { value, error } }, largestError = 6e-4) {
  const k = alpha.indexOf(0.5);
  expect(Math.abs(value[0][k] - LOG_Z)).toBeLessThan(4 * error[0][k]);
  expect(error[0][k]).toBeLessThan(largestError);
}

const swapsIn = (path) =>
  new Set(JSON.parse(readFileSync(path, 'utf8')).tallies.map(({ problem }) => `${problem.swaps}`));

test.each([
  ['wide', '0,1'],
  ['narrow', '0,0'],
])('the %s file resumes with the swaps that it was sampled with', async (name, swaps) => {
  const out = copyOf(name);
  const before = await show(out);
  expectRight(before);
  expect(before.warnings).toEqual([]);
  const after = await trap({ out, alpha: 0.5, samples: 2 ** 20 });
  expectRight(after, 1.5e-4);
  expect([after.warnings, after.streams]).toEqual([[], 1]);
  expect(swapsIn(out)).toEqual(new Set([swaps]));
});

test('files of different α merge rightly, and the merged file resumes', async () => {
  const out = scratch()('all.json');
  const merged = await merge([fixture('wide'), fixture('narrow')], { out });
  expectRight(merged);
  expect(merged.consistency.degreesOfFreedom).toBe(1);
  expect(merged.consistency.probability).toBeGreaterThan(1e-3);
  expect(swapsIn(out)).toEqual(new Set(['0,0', '0,1']));
  expectRight(await trap({ out, samples: 2 ** 20 }), 1.5e-4);
});

/** As release 0.3.0 stored a large merge, with one sum for each partition. */
async function summedCopyOf(name) {
  const file = JSON.parse(readFileSync(fixture(name), 'utf8'));
  const floatsOf = (text) => new Float64Array(Uint8Array.from(Buffer.from(text, 'base64')).buffer);
  const add = (a, b) => Buffer.from(floatsOf(a).map((x, i) => x + floatsOf(b)[i]).buffer);
  const pairs = groupedBy(file.tallies, ({ problem }) => `${problem.partition}`).values();
  file.tallies = Array.from(pairs, ([a, b]) => ({
    ...a,
    held: [...a.held, ...b.held],
    bins: a.bins.map((text, bin) => add(text, b.bins[bin]).toString('base64')),
  }));
  const path = scratch()(`${name}.json`);
  writeFileSync(path, JSON.stringify({ ...file, checksum: await checksumOf(file) }));
  return path;
}

test.each(['spoiled', 'sound'])('the %s merge shows, resumes and merges rightly', async (name) => {
  const out = copyOf(name);
  const before = await show(out);
  expectRight(before);
  expect(before.warnings).toEqual([]);
  expect(before.streams).toBe(2);
  const after = await trap({ out, samples: 2 ** 20 });
  expectRight(after, 1.5e-4);
  expect(after.samples['21@0.5']).toBe(2 ** 20);
  const merged = await merge([out, fixture('sound'), fixture('spoiled')]);
  expectRight(merged, 1.5e-4);
  expect(merged.consistency.probability).toBeGreaterThan(1e-3);
});

test('a sum of files with the same α keeps its value', async () => {
  const result = await show(await summedCopyOf('sound'));
  expectRight(result);
  expect(result.warnings).toEqual([]);
});

test('a spoiled sum gives no value, and a resume starts it anew', async () => {
  const out = await summedCopyOf('spoiled');
  const { logPartitionFunction, warnings } = await show(out);
  expect(logPartitionFunction.value).toEqual([[null]]);
  expect(warnings).toContainEqual(SPOILED);
  expect((await merge([out, fixture('narrow')])).warnings).toContainEqual(SPOILED);
  expectRight(await trap({ out, samples: 2 ** 19 }));
});

test('0.4.0 wrote such samples with a text for their swaps, and they are mended too', async () => {
  const file = JSON.parse(readFileSync(fixture('spoiled'), 'utf8'));
  Object.assign(file, { formatVersion: 4, settings: { ...file.settings, flavours: 1 } });
  for (const { problem } of file.tallies) problem.swaps = 'unknown 0123456789abcdef';
  expectRight(await show({ ...file, checksum: await checksumOf(file) }));
});

test.each([copyOf, summedCopyOf])('its original files replace a spoiled file', async (make) => {
  const out = await make('spoiled');
  await merge([fixture('wide'), fixture('narrow')], { out });
  const mended = await show(out);
  expectRight(mended);
  expect(mended.warnings).toEqual([]);
});

test('one seed with two lists of α counts once', async () => {
  const other = await trap({ particles: 3, alpha: 0.5, samples: 2 ** 16, seed: 1 });
  const merged = await merge([fixture('wide'), other]);
  expectRight(merged);
  expect(merged.samples).toEqual((await show(fixture('wide'))).samples);
});
