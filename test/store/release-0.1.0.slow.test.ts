// Files that release 0.1.0 wrote, each beside what its `show --format json` printed.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { fit, merge, report, run, show } from '../../src/index';
import { readRunFile } from '../../src/store/file';
import { VERSION } from '../../src/values/package';
import { FIXTURES, scratch } from './support';

function released(name: string, at = scratch()) {
  const stem = join(FIXTURES, 'release-0.1.0', name);
  writeFileSync(at(`${name}.json`), gunzipSync(readFileSync(`${stem}.json.gz`)));
  const shown = JSON.parse(readFileSync(`${stem}.shown.json`, 'utf8'));
  if (name === 'line-box') shown.warnings = [expect.stringContaining('area of the box')];
  return {
    file: at(`${name}.json`),
    shown,
  };
}

/** Numbers may differ in their last bits, and errors by what rounding adds. */
function asShown(shown) {
  return JSON.parse(JSON.stringify(shown), (key, numbers) =>
    key === 'warnings'
      ? shown.warnings
      : key === 'error'
        ? numbers.map((error) => expect.closeTo(error, 17))
        : key === 'value' || key === 'imaginary'
          ? numbers.map((value) => expect.closeTo(value, 14))
          : numbers,
  );
}

const estimatesOf = (result) =>
  ['G', 'A', 'b', 'diagrams', 'line'].flatMap((group) => Object.values(result[group] ?? {}));

/** Calls `check` with the value and error of each result, for every quantity and α. */
function compare(results, check) {
  const lists = results.map(estimatesOf);
  expect(lists[0].length).toBeGreaterThan(0);
  lists[0].forEach(({ value }, q) =>
    value.forEach((_, k) => check(...lists.map((list) => [list[q].value[k], list[q].error[k]]))),
  );
}

const added = (a, b) =>
  Object.fromEntries(Object.keys(a).map((label) => [label, a[label] + b[label]]));

describe.each(['smooth', 'count', 'diagrams', 'line-box', 'merged'])('%s', (name) => {
  test('shows what it showed', async () => {
    const { file, shown } = released(name);
    expect(await show(file)).toEqual(asShown(shown));
  });

  test('resumes, and keeps every old sample', async () => {
    const { file, shown } = released(name);
    const before = await readRunFile(file);
    expect(await run({ out: file, samples: shown.samples })).toEqual(asShown(shown));
    expect(await show(file)).toEqual(asShown(shown));

    const samples = added(shown.samples, shown.samples);
    const resumed = await run({ out: file, samples });
    expect(resumed).toMatchObject({
      samples,
      version: `0.1.0+${VERSION}`,
      warnings: shown.warnings,
    });
    expect(await show(file)).toEqual(resumed);
    if (name !== 'count')
      expect((await readRunFile(file)).tallies).toEqual(expect.arrayContaining(before.tallies));
    compare([resumed, shown], ([value, error], [old, oldError]) => {
      expect(Math.abs(value - old)).toBeLessThanOrEqual(4 * oldError);
      expect(error).toBeLessThanOrEqual(0.995 * oldError);
    });
  });

  test.each([4e4, 4e6])('merges with %d new samples, and no error grows', async (samples) => {
    const at = scratch();
    const { file, shown } = released(name, at);
    const length = name === 'count' ? 4e4 : samples;
    const fresh = await run({ ...shown.options, seed: 99, samples: length, out: at('new.json') });
    const merged = await merge([file, at('new.json')], { out: at('all.json') });
    expect(merged).toMatchObject({ samples: added(shown.samples, fresh.samples), redundant: [] });
    expect(merged.consistency.degreesOfFreedom).toBe(Object.keys(shown.samples).length);
    expect(merged.consistency.probability).toBeGreaterThan(1e-4);
    compare([merged, fresh, shown], ([value, error], [other, otherError], [, oldError]) => {
      // A diagram has the weights of the whole, and the slopes of A_N move a little.
      expect(error).toBeLessThanOrEqual(
        (name === 'diagrams' ? 1.1 : 1.001) * Math.min(otherError, oldError),
      );
      expect(Math.abs(value - other)).toBeLessThanOrEqual(4 * otherError);
    });
    const again = await merge([at('all.json'), file, at('new.json')]);
    expect(estimatesOf(again)).toEqual(estimatesOf(merged));
  });
});

test('a few new samples, of little weight, bring no warning', async () => {
  const { file, shown } = released('line-box');
  expect((await run({ out: file, samples: shown.samples[21] + 512 })).warnings).toEqual(
    shown.warnings,
  );
});

test('a few new samples do not spoil a long old run, which can still be fitted', async () => {
  const at = scratch();
  const record = join(FIXTURES, 'release-0.1.0', 'record.json');
  const old = await show(record);
  await run({ ...old.options, seed: 1, samples: 512, out: at('new.json') });
  const merged = await merge([record, at('new.json')], { out: at('all.json') });
  compare([merged, old], ([, error], [, oldError]) =>
    expect(error).toBeLessThanOrEqual(1.001 * oldError),
  );
  expect(Object.keys(await fit(at('all.json')))).toEqual(Object.keys(await fit(record)));
});

test('a resumed file runs to a given error, and gives a page', async () => {
  const at = scratch();
  const { file } = released('diagrams', at);
  const { G, diagrams } = await run({ out: file, error: 2e-5 });
  expect(G[211].error[0]).toBeLessThan(2e-5);
  const sum = Object.values(diagrams).reduce((total, { value }) => total + value[0], 0);
  expect(sum).toBeCloseTo(G[211].value[0], 12);
  await report(file, { out: at('page.html') });
  const ids = readFileSync(at('page.html'), 'utf8').match(/<figure id="[^"]+"/g);
  expect(new Set(ids).size).toBe(ids.length);
});
