// Files of a trap that release 0.3.0 wrote, in format 3. That format does not store the swaps.
// Three anyons at T = ½: "wide" has the α ¼ and ½, "narrow" only ½, and "spoiled" is their merge.
// "sound" is the merge of two further files with only α = ½.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { merge, show, trap } from '../../src/index';
import { FIXTURES, scratch } from './support';

const LOG_Z = -8.308556;
const fixture = (name) => join(FIXTURES, 'release-0.3.0', `${name}.json`);
const SPOILED = expect.stringMatching(/release 0.3.0 merged .* merge those files again/);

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

test('a merge that may be spoiled warns, also once it is resumed', async () => {
  const out = copyOf('spoiled');
  const { logPartitionFunction, warnings } = await show(out);
  expect(Math.abs(logPartitionFunction.value[0][0] - LOG_Z)).toBeGreaterThan(0.004);
  expect(warnings).toEqual([SPOILED]);
  expect((await trap({ out, samples: 2 ** 19 })).warnings).toEqual([SPOILED]);
});

test('a merge refuses a spoiled file that sound samples contradict', async () => {
  const sound = await trap({ particles: 3, alpha: 0.5, samples: 2 ** 17, seed: 3 });
  await expect(merge([fixture('spoiled'), sound])).rejects.toThrow(
    /0.3.0 spoiled \S*spoiled.json by/,
  );
});

test('of two merges that contradict each other, neither is blamed alone', async () => {
  await expect(merge([fixture('sound'), fixture('spoiled')])).rejects.toThrow(
    /at least one of .*sound.json.*spoiled.json/,
  );
});

test('its original files replace a spoiled file', async () => {
  const out = copyOf('spoiled');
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
