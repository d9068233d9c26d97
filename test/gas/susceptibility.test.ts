import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { susceptibilityMisses } from '../../bench/susceptibility';
import { errorOf } from '../../src/analysis/measured';
import { equationsFor } from '../../src/api/eos';
import { readEosCall } from '../../src/api/options/eos';
import { susceptibilityCoefficients } from '../../src/gas/eos/susceptibility';
import { eos, run } from '../../src/index';
import { assemble, coefficientsAt } from '../../src/methods/cluster/coefficients';
import { eosSheet } from '../../src/report/eos/figure';
import { renderEos } from '../../src/report/eos/text';
import { readRecord } from '../../src/store/shipped';
import { formatMeasured } from '../../src/values/number';
import { cli, cliJson } from '../cli/support';

const quantities = 'susceptibility';
const widthAt = ({ error, truncation }, k) => Math.hypot(error[k], truncation[k]);
const record = await readRecord();
const { system } = record.settings;

test.each([2, 3, 4])('bosons and fermions with %i flavours are exact', async (flavours) => {
  const ys = [0.01, 1, 5, 100];
  const temperature = ys.map((y) => 1 / y);
  const gases = await eos({ alpha: [0, 1], flavours, temperature });
  const forms = [(y) => Math.expm1(y) / y, (y) => -Math.expm1(-y) / y];
  gases.forEach(({ susceptibility, reach }, i) => {
    const { value, resummed, exclusion, averageField } = susceptibility;
    for (const list of [value, resummed.value, exclusion, averageField])
      ys.forEach((y, k) => expect(list[k] / forms[i](y)).toBeCloseTo(1, 10));
    expect(ys.map((_, k) => widthAt(resummed, k))).toEqual([0, 0, 0, 0]);
    expect(reach.susceptibility).toBe(Infinity);
  });
});

test.each([0.1, 1 / 3, 0.8])(
  'at α = %d the first two orders hold for any flavours',
  async (alpha) => {
    const y = 1e-3;
    const first = 1 / 2 - alpha;
    for (const flavours of [2, 3, 4]) {
      const { susceptibility } = await eos({ alpha, flavours, density: [0, y * flavours] });
      for (const { value } of [susceptibility, susceptibility.resummed]) {
        expect(value[0]).toBe(1);
        expect((value[1] - 1 - first * y) / y ** 2).toBeCloseTo(first ** 2 - 1 / 12, 3);
      }
    }
  },
);

test('the errors are what the shifts of the G_P do, with their correlations', () => {
  const [alpha, flavours] = [0.25, 3];
  const { G } = coefficientsAt(record, alpha, flavours);
  const seriesWith = (entryOf) => {
    const moved = new Map([...G].map(([label, measured], i) => [label, entryOf(measured, i)]));
    const coefficients = assemble(moved, record.settings, alpha, flavours);
    return susceptibilityCoefficients(system, coefficients, alpha, flavours);
  };
  const shiftOf = (i) => 1e-7 * Math.cos(i);
  const carried = seriesWith(({ value }, i) => ({ value, shifts: Float64Array.of(shiftOf(i)) }));
  const shifted = seriesWith((measured, i) => ({
    ...measured,
    value: measured.value + shiftOf(i),
  }));
  for (const n of [4, 5, 6, 7, 8])
    expect((shifted[n].value - carried[n].value) / carried[n].shifts[0]).toBeCloseTo(1, 4);
});

test('a mixture of two like species has the same series', async () => {
  const [alpha, order] = [0.25, 5];
  const { A } = await run({ charges: [1, 1], alpha, order, samples: 4e5, seed: 1, threads: 1 });
  const series = susceptibilityCoefficients(system, coefficientsAt(record, alpha, 2), alpha, 2);
  // βF = Σ A_ab ρ₁^a ρ₂^b/(N − 1), so that (N − 1) times a term of 1/χ is Σ A_ab [(a − b)² − N]/2^N.
  const bose = { 2: -1 / 4, 3: 1 / 24, 4: 0, 5: -1 / 2880 };
  for (const n of [2, 3, 4, 5]) {
    let [value, largestError] = [0, errorOf(series[n])];
    for (let a = 0; a <= n; a++) {
      const weight = ((2 * a - n) ** 2 - n) / 2 ** n;
      value += weight * A[`${a},${n - a}`].value[0];
      largestError += Math.abs(weight) * A[`${a},${n - a}`].error[0];
    }
    expect(Math.abs(value - bose[n] - series[n].value)).toBeLessThan(4 * largestError + 1e-12);
    if (n > 3) expect(largestError).toBeLessThan(Math.abs(series[n].value) / 8);
  }
});

test('near bosons and fermions, many flavours follow the average field', async () => {
  for (const alpha of [0.002, 0.998]) {
    const { susceptibility } = await eos({ alpha, flavours: 1000, density: 1 });
    const { value, exclusion, averageField, averageFieldTruncation } = susceptibility;
    // The two differ in A₂, which is taken out here.
    const secondOrder = (Math.sin((Math.PI * alpha) / 2) ** 2 - alpha) / 1000;
    const ofField = 1 / averageField[0] - 1 / exclusion[0] - secondOrder;
    expect((1 / value[0] - 1 / exclusion[0]) / ofField).toBeCloseTo(1, 1);
    expect(averageFieldTruncation[0]).toBeLessThan(1e-14);
  }
});

test.each([2, 3, 10])(
  'with %i flavours the two sums agree, also where a term is 0',
  async (flavours) => {
    const gases = await eos({
      alpha: [0.125, 0.47, 0.5, 0.53, 0.72],
      flavours,
      density: [0.5, 1, 2],
    });
    for (const { susceptibility: plain } of gases) {
      plain.value.forEach((value, k) => {
        const width = Math.hypot(widthAt(plain, k), widthAt(plain.resummed, k));
        expect(Math.abs(value - plain.resummed.value[k])).toBeLessThan(1.5 * width);
        expect(width).toBeLessThan(0.005);
      });
    }
  },
);

test('the band has no dip where the terms pass through 0', async () => {
  const gases = await eos({ alpha: [0.68, 0.71, 0.74], flavours: 3, density: 8 });
  const [before, within, after] = gases.map((gas) => widthAt(gas.susceptibility.resummed, 0));
  expect(within).toBeGreaterThan(Math.min(before, after) / 2);
});

test.each([6, 7])('alone, the band from order %i covers the whole record', async (order) => {
  const alphas = Array.from({ length: 8 }, (_, k) => (16 * k + 5) / 128);
  const misses = [];
  for (const flavours of [2, 5])
    misses.push(...(await susceptibilityMisses(order, flavours, alphas)));
  expect(misses.filter((miss) => miss <= 1).length / misses.length).toBeGreaterThan(0.95);
  expect(Math.max(...misses)).toBeGreaterThan(0.2);
});

test.each([3, 4, 6])('the band of a noisy run of order %i covers the record', async (order) => {
  const from = await run({ order, flavours: 3, samples: 1000, seed: 1, threads: 1 });
  const view = { alpha: [0.125, 0.5, 0.75], density: [0.5, 1, 2] };
  const [short, long] = [await eos({ ...view, from }), await eos({ ...view, flavours: 3 })];
  short.forEach(({ susceptibility: { resummed }, reach }, i) => {
    expect(reach.susceptibility).toBeGreaterThan(2);
    expect(reach.susceptibility).toBeLessThanOrEqual(8);
    long[i].susceptibility.resummed.value.forEach((truth, k) => {
      const allowed = resummed.truncation[k] + 4 * resummed.error[k];
      expect(Math.abs(resummed.value[k] - truth)).toBeLessThan(allowed);
    });
  });
});

test('each format shows it, and tables and figures only on request', async () => {
  const options = { alpha: '1/3', flavours: 3, temperature: [0.5, 1] };
  const { results, view } = await equationsFor(readEosCall({ ...options, quantities }));
  const { value } = results[0].susceptibility.resummed;
  expect(renderEos(results, view, 'table')).toMatch(
    /χ\n0\.5 +1\.0\d*\(\d+\)\*\n1 +1\.08\d+\(\d+\)\n/,
  );
  expect(renderEos(results, view, 'table')).toContain('χ is the flavour susceptibility');
  expect(renderEos(results, view, 'latex')).toContain('$\\chi$');
  expect(renderEos(results, view, 'csv')).toContain('susceptibility_resummed_band');
  expect(eosSheet(results, view).charts.map(({ y }) => y.column)).toEqual([quantities]);

  const usual = await equationsFor(readEosCall(options));
  expect(renderEos(usual.results, usual.view, 'table')).not.toContain('χ');
  expect(eosSheet(usual.results, usual.view).charts).toHaveLength(5);
  const flags = ['eos', '--alpha', '1/3', '--flavours', '3', '--temperature', '0.5,1'];
  expect(cliJson(...flags).susceptibility.resummed.value).toEqual(value);
  expect(cli(...flags, '--quantities', quantities).stderr).toContain(
    'susceptibility is reliable only down to temperature 0.75',
  );
});

test('a gas that has none is refused, with the cause', async () => {
  const mixture = await run({ charges: [1, 1], alpha: 0.5, order: 3, samples: 1000, threads: 1 });
  const cases = [
    [{}, 'this gas has one: set flavours to 2 or more'],
    [{ flavours: 2, trap: true }, 'that of the uniform gas'],
    [{ model: 'ising' }, 'they have no flavours'],
    [{ from: mixture, fractions: [0.5, 0.5] }, 'defined for the flavours of one species'],
  ];
  for (const [options, cause] of cases) {
    await expect(eos({ alpha: 0.5, ...options, quantities })).rejects.toThrow(cause);
    expect(await eos({ alpha: 0.5, ...options })).not.toHaveProperty(quantities);
  }
});

test('the table in docs/results/gas.md is what the record gives', async () => {
  const page = readFileSync('docs/results/gas.md', 'utf8').replace(/ +|\\\*/g, '');
  const alpha = [0, 1 / 16, 1 / 4, 1 / 2, 3 / 4, 1];
  const temperature = [1, 0.5, 0.25];
  const gases = await eos({ alpha, flavours: 2, temperature });
  temperature.forEach((point, k) => {
    const cells = gases.map(({ susceptibility: { resummed } }) => {
      const [value, width] = [resummed.value[k], widthAt(resummed, k)];
      return width > 0 ? formatMeasured(value, width) : value.toFixed(3);
    });
    expect(page).toContain(`|${[point, ...cells].join('|')}|`);
  });
});
