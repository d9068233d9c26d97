// A number that could be wrong comes with a warning, wherever it is used.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eos, fit, merge, report, run, show } from '../../src/index';
import { compare } from '../../src/report/claims';
import { scratch } from '../store/support';

test.each([1000, 1e6, [0.5, 4.4, 30, 1000]])(
  'eos at the density %j is not reliable',
  async (density) => {
    const { reliable, warnings, pressure } = await eos({ alpha: '1/3', density });
    expect(reliable).toEqual([density].flat().map((at) => at < 1));
    expect(warnings).toEqual([
      expect.stringContaining('reliable only up to'),
      expect.stringContaining('stops being useful'),
    ]);
    expect(Math.min(...pressure.error, ...pressure.truncation)).toBeGreaterThan(0);
  },
);

test.each([
  [{ density: '0:40:0.1' }, 'density'],
  [{ trap: true, fugacity: '0:30:0.25' }, 'fugacity'],
])('no point of %j is reliable past one that is not, alone or in a list', async (points, axis) => {
  for (const alpha of [0.01, 0.2, 0.5, 0.9]) {
    const result = await eos({ alpha, ...points });
    const end = result.reliable.includes(false)
      ? result.reliable.indexOf(false)
      : result.reliable.length;
    expect(end).toBeGreaterThan(1);
    expect(result.reliable.slice(end)).not.toContain(true);
    for (const at of result[axis].slice(end + 5).filter((_, k) => k % 20 === 0)) {
      expect((await eos({ alpha, ...points, [axis]: at })).reliable, `${alpha}, ${at}`).toEqual([
        false,
      ]);
    }
  }
});

test('bosons and fermions stay reliable at any density', async () => {
  for (const alpha of [0, 1]) {
    expect(await eos({ alpha, density: [3, 1000] })).toMatchObject({
      reliable: [true, true],
      warnings: [],
    });
  }
});

test('the bias of a box is named wherever its samples are used', async () => {
  const at = scratch();
  const out = at('box.json');
  const results = [
    await run({ order: 3, placement: 'box', area: 1, samples: 1e5, seed: 1, out }),
    await show(out),
    await merge([out]),
    await fit(out),
    await eos({ from: out, alpha: 0.5, density: 0.1 }),
  ];
  for (const { warnings } of results)
    expect(warnings).toEqual([expect.stringContaining('area of the box')]);
  await report(out, { out: at('new/page.html') });
  expect(readFileSync(at('new/page.html'), 'utf8')).toContain('area of the box');
  expect((await run({ partition: 3, placement: 'box', samples: 1e5, seed: 1 })).warnings).toEqual(
    [],
  );
});

test('a run that ends short of its error says what it would take', async () => {
  const { warnings } = await run({ alpha: 0.5, error: 6e-8, time: 0.5, seed: 1 });
  expect(warnings.at(-1)).toMatch(
    /^the run ended short of the error 6e-8, at \S+: that would take about [\d.]+ (s|min|h|d) more/,
  );
  expect((await run({ alpha: 0.5, error: 1e-3, time: 60, seed: 1 })).warnings).toEqual([]);
});

test('an interruption and a misleading name are in the warnings', async () => {
  const controller = new AbortController();
  const out = scratch()('result.csv');
  const { warnings } = await run({
    order: 3,
    out,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  expect(warnings.slice(-2)).toEqual([
    expect.stringContaining('is a run file in JSON'),
    expect.stringContaining('interrupted'),
  ]);
});

test('a claim has σ only where both sides have an error', () => {
  const ours = { value: 1.5, error: 0.03 };
  expect(compare('', 1, ours)).toEqual({
    claim: '',
    paper: { value: 1, error: 0 },
    ours,
    difference: { value: 0.5, error: 0.03 },
  });
  expect(compare('', { value: 1, error: 0.04 }, ours).sigmas).toBeCloseTo(10, 12);
});

test('a warning is about the α that are shown', async () => {
  expect((await show('neutral-gas')).warnings).toEqual([expect.stringContaining('a few samples')]);
  expect((await show('neutral-gas', { alpha: [0.25, 0.5] })).warnings).toEqual([]);
});

test('a warning about many partitions stays short', async () => {
  const { warnings } = await run({
    charges: [1, -1],
    order: 5,
    alpha: 0.25,
    samples: 512,
    seed: 1,
  });
  expect(warnings).toEqual([expect.stringMatching(/^.{50,110} and \d\d more .{20,60}$/)]);
});
