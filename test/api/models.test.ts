// Non-abelian anyons, as users meet them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { meanOfBins } from '../../src/analysis/bins';
import { eos, fit, levels, merge, report, run, show, submit, table, trap } from '../../src/index';
import { reducedRun } from '../../bench/braids/reduce';
import { expandedRun } from '../../src/methods/cluster/reduced';
import { resultOf } from '../../src/methods/cluster/result';
import { binSums } from '../../src/paths/fourier';
import { samplesByBin } from '../../src/paths/tally';
import { readRunFile } from '../../src/store/file';
import { ROOT, scratch } from '../store/support';

const SHORT = { samples: 2 ** 15, seed: 1, threads: 2 };
const GOLDEN = (1 + Math.sqrt(5)) / 2;

function expectClose(values, expected, digits = 9) {
  expect(values).toHaveLength(expected.length);
  values.forEach((value, k) => expect(value).toBeCloseTo(expected[k], digits));
}

describe('the gas', () => {
  test('has an exact A2, and α = 0 and count by default', async () => {
    const [ising, fibonacci] = [
      await run({ model: 'ISING', order: 2 }),
      await run({ model: ' Fibonacci', order: 2 }),
    ];
    expect(ising.options).toMatchObject({ model: 'ising', estimator: 'count', alpha: [0] });
    expectClose([ising.A[2].value[0], fibonacci.A[2].value[0]], [-5 / 128, 0.192918], 6);
    expect(ising.A[2].error).toEqual([0]);
  });

  test('takes any α modulo 2, and Ising is the same at α and −1/4 − α', async () => {
    const alpha = [0.3, 2.3, -1.7, -0.55, -0.3];
    const { A, alpha: shown } = await run({ ...SHORT, model: 'ising', order: 3, alpha });
    expect(shown).toEqual(alpha);
    expectClose(A[3].value.slice(1, 4), Array(3).fill(A[3].value[0]), 6);
    expect(Math.abs(A[2].value[4] - A[2].value[0])).toBeGreaterThan(0.01);
  });

  test("α + 1 gives each partition's sign, and theta keeps its own", async () => {
    const { G, alpha } = await table({ model: 'fibonacci', theta: '-pi/5,4pi/5' });
    expect(alpha).toEqual([-0.2, 0.8]);
    for (const [label, sign] of Object.entries({ 2: -1, 11: 1, 21: -1, 3: 1, 211: -1 }))
      expect(G[label].value[1]).toBeCloseTo(sign * G[label].value[0], 12);
  });

  test('a file gives afterwards the α that a run sums directly', async () => {
    const out = scratch()('run.json');
    const options = { ...SHORT, model: 'su2:4', order: 3 };
    await run({ ...options, out });
    const alpha = [-0.25, 1.1];
    const [later, direct] = [await show(out, { alpha }), await run({ ...options, alpha })];
    expectClose(later.A[3].value, direct.A[3].value, 6);
    expectClose(later.A[3].error, direct.A[3].error, 6);
  });

  test('warns of an α that the histogram blurs, and of no other', async () => {
    const { warnings } = await table({ model: 'ising', alpha: [0.125, 0.1251, 0.31] });
    expect(warnings).toEqual([expect.stringContaining('at alpha 0.1251 are enlarged')]);
    const sampled = (alpha, seed) =>
      run({ ...SHORT, model: 'ising', partition: '111', alpha, seed });
    const merged = await merge([await sampled(0.1, 1), await sampled([2.125, 0.1234], 2)]);
    expect(merged.warnings.filter((own) => own.includes('histogram'))).toEqual([
      expect.stringContaining('summed alpha 0.1234 directly'),
    ]);
  });

  test('the control takes out most of the variance of three single particles', async () => {
    const out = scratch()('run.json');
    const { G } = await run({
      ...SHORT,
      samples: 2 ** 18,
      model: 'fibonacci',
      partition: '111',
      out,
    });
    const [tally] = (await readRunFile(out)).tallies;
    const plain = meanOfBins(binSums(tally, 'all', 0), samplesByBin(tally));
    expect(G[111].error[0]).toBeLessThan(0.6 * Math.hypot(...plain.shifts));
    expect(Math.abs(G[111].value[0] - plain.value)).toBeLessThan(4 * Math.hypot(...plain.shifts));
  });

  test("at level 1 the control leaves the record's value, with the record's error", async () => {
    const own = await run({ ...SHORT, model: 'su2:1', partition: '211', alpha: -0.25 });
    const known = (await table({ alpha: 0.25 })).G[211];
    expect(Math.abs(own.G[211].value[0] - known.value[0])).toBeLessThan(known.error[0]);
    expect(own.G[211].error[0]).toBeGreaterThan(known.error[0]);
    expect(own.G[211].error[0]).toBeLessThan(1e-5);
  });

  test('the controls are those of the record', async () => {
    const controls = JSON.parse(readFileSync(join(ROOT, 'data', 'controls.json'), 'utf8'));
    const { G } = await table({ alpha: '1/16:1/2:1/16' });
    expect(Object.keys(controls)).toHaveLength(28);
    for (const [label, known] of Object.entries(controls)) {
      expectClose(
        known.map(({ value }) => value),
        G[label].value,
        14,
      );
      expectClose(
        known.map(({ shifts }) => Math.hypot(...shifts)),
        G[label].error,
        7,
      );
    }
  });

  test('the reduced form keeps the values and the errors', async () => {
    const out = scratch()('run.json');
    await run({ ...SHORT, samples: 2 ** 17 + 512, model: 'fibonacci', order: 3, out });
    const whole = await readRunFile(out);
    const reduced = expandedRun(JSON.parse(JSON.stringify(reducedRun(whole))));
    const [own, known] = [reduced, whole].map(
      (data) => resultOf(data, { alpha: [0, 0.125, 1.2, 0.31] }).A[3],
    );
    [0.01, 0.01, 0.01, 0.6].forEach((tolerance, k) => {
      expect(Math.abs(own.value[k] - known.value[k])).toBeLessThan(tolerance * known.error[k]);
      expect(Math.abs(own.error[k] - known.error[k])).toBeLessThan(tolerance * known.error[k]);
    });
  });
});

describe('the equation of state', () => {
  test('has the entropy ln d in a thin gas, and follows the virial series', async () => {
    const gas = await eos({ model: 'fibonacci', density: [1e-8, 0.1] });
    expect(gas.entropy.resummed.value[0]).toBeCloseTo(2 - Math.log(1e-8 / GOLDEN), 7);
    expect(gas.chemicalPotential.resummed.value[0]).toBeCloseTo(Math.log(1e-8 / GOLDEN), 7);
    const { A } = await table({ model: 'fibonacci' });
    const series = Object.entries(A).reduce(
      (sum, [n, { value }]) => sum + value[0] * 0.1 ** (n - 1),
      1,
    );
    expect(gas.pressure.resummed.value[1]).toBeCloseTo(series, 7);
  });

  test('takes the α of its run, if that has just one', async () => {
    const from = await run({ ...SHORT, model: 'ising', order: 3, alpha: '1/8' });
    expect((await eos({ from, density: 1 })).alpha).toBe(0.125);
    expect((await eos({ from: await show(from, { alpha: -1 }), density: 1 })).alpha).toBe(-1);
    await expect(eos({ from: await show(from, { alpha: [0, 1] }) })).rejects.toThrow(
      'has 2 values of alpha',
    );
  });

  // Level 1 is the abelian gas, so the record knows what the missing orders add. No α here is a stand-in.
  test.each([3, 4, 5])('of order %i has a band that holds the whole sum', async (order) => {
    const from = await run({ ...SHORT, model: 'su2:1', order });
    const [alpha, density] = [[1 / 16, 3 / 16, 3 / 8, 5 / 8, 7 / 8], '0.25:3:0.25'];
    const own = await eos({ from, alpha: alpha.map((at) => at - 0.5), density });
    const known = await eos({ alpha, density });
    own.forEach((gas, i) => {
      for (const name of ['pressure', 'entropy']) {
        const { value, error, truncation } = gas[name].resummed;
        value.forEach((x, k) =>
          expect(Math.abs(x - known[i][name].resummed.value[k])).toBeLessThan(
            Math.hypot(error[k], truncation[k]),
          ),
        );
        expect(truncation[3]).toBeLessThan(0.01);
      }
    });
  });
});

test('a trap knows its α again after any number of periods', async () => {
  const result = await trap({ ...SHORT, model: 'ising', particles: 3, alpha: [0.3, 1 / 3, 0.123] });
  const { energy } = await show(result, { alpha: [1000.3, 999_998 + 1 / 3, -99_999.877] });
  expectClose(energy.value[0], result.energy.value[0], 6);
});

describe('two anyons in a trap', () => {
  test('have the levels of their channels', async () => {
    const { groundState, levels: found } = await levels({ model: 'fibonacci', particles: 2 });
    expect(groundState).toEqual([
      { alpha: 0, totalSpin: 1, angularMomentum: 0.6, lower: 2.6, upper: 2.6 },
    ]);
    const lowest = found.slice(0, 4).flatMap((own) => [own.totalSpin, own.angularMomentum]);
    expectClose(lowest, [1, 0.6, 0, -0.8, 0, 1.2, 1, -1.4]);
  });

  test("weigh each channel's Z by its dimension", async () => {
    const shared = { particles: 2, temperature: 0.7 };
    const fibonacci = await trap({ ...shared, model: 'fibonacci', alpha: 0.05 });
    // The channels have the statistics −4/5 + α and 3/5 + α.
    const abelian = await trap({ ...shared, alpha: [0.75, 0.65] });
    const [[vacuum, other]] = abelian.logPartitionFunction.value;
    const Z = Math.exp(vacuum) + GOLDEN * Math.exp(other);
    expect(fibonacci.logPartitionFunction).toEqual({
      value: [[expect.closeTo(Math.log(Z), 12)]],
      error: [[0]],
    });
  });
});

describe.each([
  ['run', run, { order: 3 }],
  ['trap', trap, { particles: 3, temperature: 1 }],
  ['levels', levels, { particles: 3 }],
])('a file of %s', (command, sample, own) => {
  const options = { ...SHORT, ...own, model: 'ising', alpha: -0.125, samples: 2 ** 14 };
  const numbersOf = ({ A, energy, levels: found }) => A ?? energy ?? found;

  test('resumes to the bit, is shown, and makes a page that says what α is', async () => {
    const out = scratch()('run.json');
    await sample({ ...options, samples: 2 ** 12, threads: 1, out });
    const resumed = await sample({ out, alpha: -0.125, samples: 2 ** 14 });
    expect(numbersOf(resumed)).toEqual(numbersOf(await sample(resumed.options)));
    expect(numbersOf(await show(out))).toEqual(numbersOf(resumed));
    expect(await report(out)).toContain('extra abelian phase');
    await expect(show(out, { flavours: 2 })).rejects.toThrow('fusion channels');
  });

  test('can be submitted', async () => {
    const flags = { ...own, model: 'su2:4', alpha: -0.5, levels: command === 'levels' };
    const { array } = await submit({
      ...flags,
      jobs: 2,
      out: scratch()('jobs'),
      time: 60,
      dryRun: true,
    });
    expect(array.script).toMatch(new RegExp(` ${command} .*--model su2:4 .*--alpha -0.5`));
  });
});

test.each([
  [() => run({ model: 'potts' }), 'ising, fibonacci or su2:k'],
  [() => run({ model: 'su2:0' }), 'from 1 to 1000'],
  [() => run({ model: 'su2:1001' }), 'from 1 to 1000'],
  [() => run({ model: 'ising', order: 7 }), 'up to 6 particles, not 7'],
  [() => trap({ model: 'ising', particles: 7 }), 'up to 6 particles, not 7'],
  [() => levels({ model: 'ising', particles: 8 }), 'up to 6 particles, not 8'],
  [() => run({ model: 'ising', estimator: 'smooth' }), 'phases that commute'],
  [() => trap({ model: 'ising', flavours: 2 }), 'fusion channels'],
  [() => run({ model: 'ising', charges: '1,-1' }), 'model or charges'],
  [() => run({ model: 'ising', placement: 'box' }), 'placement tree'],
  [() => run({ model: 'ising', partition: '21', diagrams: true }), 'diagrams cannot serve'],
  [() => run({ model: 'ising', alpha: 1e7 }), 'within ±1e6'],
  [() => run({ alpha: -0.25 }), 'from 0 to 1'],
  [() => show('record', { alpha: 1.5 }), 'from 0 to 1'],
  [() => trap({ model: 'fibonacci', particles: 6, temperature: 0.2 }), 'coldest temperature'],
  [() => table({ model: 'su2:4' }), 'run --model su2:4'],
  [() => eos({ model: 'ising', from: 'record' }), 'model or from'],
  [() => eos({ model: 'ising', compare: true }), 'abelian anyons'],
  [() => fit('ising'), 'those of abelian anyons'],
  [() => merge(['ising', 'fibonacci']), 'cannot merge'],
])('refuses what does not apply: %s', (call, message) => expect(call()).rejects.toThrow(message));
