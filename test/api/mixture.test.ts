import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eos, fit, merge, report, run, show, submit, table } from '../../src/index';
import { checksumOf } from '../../src/store/checksum';
import { formatMeasured } from '../../src/values/number';
import { cli, cliJson } from '../cli/support';
import { FIXTURES, scratch } from '../store/support';

const NEUTRAL = { charges: '1,-1', seed: 1 };
const SHORT = { order: 3, alpha: '1/4,1/3', samples: 32768 };

test('the neutral gas has its exact second order and the values of a separate scalar program', async () => {
  const { A, b, G, samples, warnings } = await run({ ...NEUTRAL, alpha: 0.25, samples: 1e6 });
  expect(Object.keys(A)).toEqual('2,0 1,1 0,2 3,0 2,1 1,2 0,3 4,0 3,1 2,2 1,3 0,4'.split(' '));
  expect(Object.keys(b)).toEqual(Object.keys(A));
  expect(A['1,1']).toEqual({ value: [3 / 16], error: [0] });
  for (const [key, value, error] of [
    ['2,1', -0.002876, 9e-6],
    ['3,1', 0.000594, 11e-6],
    ['2,2', -0.000522, 18e-6],
    ['0,4', 0.0020567, 7e-7],
  ]) {
    expect(Math.abs(A[key].value[0] - value)).toBeLessThan(4 * Math.hypot(error, A[key].error[0]));
    expect(A[key].error[0]).toBeLessThan(6e-5);
  }
  // Of 35 partitions, 10 have a formula, and all but one of the others a mirror image.
  expect([Object.keys(G).length, Object.keys(samples).length]).toEqual([35, 13]);
  expect(G['2b1a']).toEqual(G['2a1b']);
  expect(warnings).toEqual([]);
});

test('one species by its charge is the plain run, bit for bit', async () => {
  const options = { ...SHORT, order: 4, seed: 1 };
  const [plain, named] = [await run(options), await run({ ...options, charges: -1 })];
  expect([named.A, named.b, named.G['2a1a1a']]).toEqual([plain.A, plain.b, plain.G[211]]);
  expect(Object.keys(plain.options)).not.toContain('coupling');
});

test('each species alone is the one gas at cα, over m^(N−1), from the same samples', async () => {
  const alpha = [0.1, 0.3, 0.5, 0.85];
  const { A, samples } = await run({
    charges: [1, 2],
    masses: [0.5, 3],
    alpha,
    order: 3,
    samples: 3e5,
    seed: 1,
  });
  expect(Object.keys(samples)).not.toContain('1b1b1b');
  for (const [keys, mass, own] of [
    [['2,0', '3,0'], 0.5, alpha],
    [['0,2', '0,3'], 3, [0.4, 0.8, 0, 0.6]],
  ]) {
    const one = (await table({ alpha: own })).A;
    keys.forEach((key, n) =>
      alpha.forEach((_, k) => {
        const [value, error] = [A[key].value[k], A[key].error[k]].map((x) => x * mass ** (n + 1));
        expect(Math.abs(value - one[n + 2].value[k])).toBeLessThan(4 * error + 1e-15);
        expect(error).toBeLessThan(3e-5);
      }),
    );
  }
  for (const key of ['1,1', '2,1', '1,2'])
    expect([A[key].value[2], A[key].error[2]]).toEqual([0, 0]);
});

test('errors are the same with the covariance, also where one tally serves two α', async () => {
  const result = await run({
    coupling: '1,1;1,3',
    order: 5,
    alpha: '0.1,0.35',
    samples: 16384,
    seed: 1,
  });
  const full = await show(result, { covariance: true });
  for (const [key, { error }] of Object.entries(result.A)) {
    error.forEach((own, k) => expect(own ** 2).toBeCloseTo(full.A[key].covariance[k][k], 14));
  }
  expect(result.A['3,2'].error[0]).toBeGreaterThan(1e-5);
});

test('three like species are three flavours', async () => {
  const options = { ...SHORT, order: 4, seed: 1 };
  const [mixture, flavoured] = [
    await run({ ...options, charges: '1,1,1' }),
    await run({ ...options, flavours: 3 }),
  ];
  expect(Object.keys(mixture.samples)).toHaveLength(5);
  const view = { alpha: 1 / 3, density: [0.3, 1] };
  const ours = await eos({ ...view, from: mixture, fractions: '1/3,1/3,1/3' });
  const theirs = await eos({ ...view, from: flavoured });
  for (const name of ['pressure', 'entropy', 'heatCapacity', 'chemicalPotential']) {
    for (const band of [ours[name]].flat()) {
      band.value.forEach((value, k) => expect(value).toBeCloseTo(theirs[name].value[k], 12));
      band.error.forEach((error, k) => expect(error / theirs[name].error[k]).toBeCloseTo(1, 8));
    }
  }
});

test('a mixture’s quantities are derivatives of one free energy', async () => {
  const from = await run({
    charges: '1,2',
    masses: '1,3',
    order: 4,
    alpha: 0.2,
    samples: 32768,
    seed: 1,
  });
  const stateOf = async (a, b) => {
    const state = await eos({
      from,
      alpha: 0.2,
      density: a + b,
      fractions: [a / (a + b), b / (a + b)],
    });
    const [P, S, C] = [state.pressure, state.entropy, state.heatCapacity].map(
      ({ value }) => value[0],
    );
    return {
      free: (a + b) * (P - S),
      P,
      S,
      C,
      mu: state.chemicalPotential.map(({ value }) => value[0]),
    };
  };
  const [a, b, h] = [0.4, 0.9, 1e-5];
  const slope = async (name, da, db) =>
    ((await stateOf(a + h * da, b + h * db))[name] -
      (await stateOf(a - h * da, b - h * db))[name]) /
    (2 * h);
  const { mu, P, C, free } = await stateOf(a, b);
  expect(await slope('free', 1, 0)).toBeCloseTo(mu[0], 7);
  expect(await slope('free', 0, 1)).toBeCloseTo(mu[1], 7);
  expect(-(await slope('S', a, b))).toBeCloseTo(C, 7);
  expect(a * mu[0] + b * mu[1] - free).toBeCloseTo((a + b) * P, 12);

  const pure = await eos({ from, alpha: 0.2, density: [0.6, 30], fractions: [0, 1] });
  const one = await eos({ alpha: 0.8, density: 0.2 });
  expect(Math.abs(pure.pressure.value[0] - one.pressure.value[0])).toBeLessThan(1e-5);
  expect(pure.reliable).toEqual([true, false]);
});

test('a partition names its species, and has its formula beside it', async () => {
  const { G, options } = await run({
    coupling: [
      [0, 2],
      [2, 0],
    ],
    masses: '4,1',
    partition: '1B+1a',
    alpha: 0.2,
    samples: 1e5,
    seed: 1,
  });
  const { value, error, exact } = G['1a1b'];
  expect(exact[0]).toBeCloseTo((-0.4 * 0.6 * 1.25) / 2, 14);
  expect(Math.abs(value[0] - exact[0])).toBeLessThan(4 * error[0]);
  expect(error[0]).toBeLessThan(1e-4);
  expect((await run(options)).G).toEqual(G);
});

test('count gives any α afterwards, where one α of smooth gives no other', async () => {
  const options = { charges: '1,2', order: 3, samples: 2e5, seed: 1 };
  const [counted, smooth] = [
    await run({ ...options, alpha: 0.5, estimator: 'count' }),
    await run({ ...options, alpha: 0.7 }),
  ];
  for (const [key, { value, error }] of Object.entries((await show(counted, { alpha: 0.7 })).A)) {
    expect(Math.abs(value[0] - smooth.A[key].value[0])).toBeLessThan(4 * error[0] + 1e-14);
    expect(error[0]).toBeLessThan(3e-3);
  }
  await expect(show(smooth, { alpha: 0.2 })).rejects.toThrow('did not sample alpha 0.2');
});

test('a file resumes, takes a higher order, shows and merges', async () => {
  const at = scratch();
  const options = { charges: '2,-1', masses: '3,1', ...SHORT, seed: 1 };
  await run({
    ...options,
    order: undefined,
    partition: '1b+1b+1b',
    samples: 1024,
    out: at('a.json'),
  });
  const resumed = await run({ order: 3, samples: SHORT.samples, out: at('a.json') });
  expect(resumed.A).toEqual((await run(options)).A);
  expect((await show(at('a.json'))).A).toEqual(resumed.A);

  await run({ ...options, alpha: '1/4,1/8', seed: 2, out: at('b.json') });
  const merged = await merge([at('a.json'), at('b.json')], { out: at('all.json') });
  expect(merged.alpha).toEqual([0.25]);
  expect(merged.samples['2a1b']).toBe(2 * SHORT.samples);
  expect(merged.consistency.probability).toBeGreaterThan(1e-4);
  expect((await run({ samples: 70000, out: at('all.json') })).samples['2a1b']).toBe(70144);

  await run({ ...options, masses: '2,1', out: at('other.json') });
  await run({ ...SHORT, out: at('plain.json') });
  for (const [action, message] of [
    [
      () => merge([at('a.json'), at('other.json')]),
      /masses [23],1, with .* coupling 4,-2;-2,1 and masses [23],1/,
    ],
    [() => merge([at('a.json'), at('plain.json')]), /which has one abelian species/],
    [() => merge([at('plain.json')], { out: at('a.json') }), /write to another file/],
    [
      () => run({ charges: '1,1', out: at('a.json') }),
      /coupling 1,1;1,1 contradicts .* coupling 4,-2;-2,1/,
    ],
    [
      () => run({ masses: '1,1', out: at('plain.json') }),
      /masses 1,1 contradicts .* one abelian species/,
    ],
    [() => fit(at('a.json')), /fit cannot serve a mixture/],
    [() => show(at('a.json'), { flavours: 2 }), /flavours cannot serve a mixture/],
    [
      () => eos({ alpha: 0.25, from: at('a.json') }),
      /fractions must have one value for each of its 2/,
    ],
    [() => eos({ alpha: 0.25, from: at('a.json'), fractions: '1,1' }), /add up to 1, not 2/],
    [
      () => eos({ alpha: 0.25, from: at('a.json'), fractions: '1,0', trap: true }),
      /trap cannot serve/,
    ],
    [() => eos({ alpha: 0.25, fractions: '1,0' }), /fractions cannot serve one species/],
  ]) {
    await expect(action()).rejects.toThrow(message);
  }
});

test('a mixture in a file of format 2 shows what its run printed', async () => {
  const { A } = await show(join(FIXTURES, 'version-2-mixture.json'));
  const printed = Object.values(A).map(({ value, error }) => formatMeasured(value[0], error[0]));
  expect(printed.join(' ')).toBe(
    '0.0016666667 0.16 0.23 0.003701(4) 0.00111(8) 0.00823(12) 0.03069(2)',
  );
});

test.each([
  [({ system }) => (system.statistics.masses = [1, 2]), /species are not those of the settings/],
  [({ system }) => (system.statistics.coupling[0][1] = 2), /symmetric/],
  [({ system }) => delete system.statistics.masses, /system.statistics.masses/],
  [({ system }) => (system.confinement = 'trap'), /method does not take its system/],
  [({ settings }) => (settings.alpha = [0.25, 1.5]), /alpha must be/],
  [({ tallies }) => (tallies[1].problem.statistics.species = [0, 3]), /not those of the settings/],
  [({ tallies }) => (tallies[0].problem.statistics = { kind: 'single' }), /species are not those/],
])('a file whose mixture does not hold together is refused: %#', async (spoil, message) => {
  const file = scratch()('a.json');
  await run({ ...NEUTRAL, ...SHORT, samples: 512, out: file });
  const document = JSON.parse(readFileSync(file, 'utf8'));
  spoil(document);
  writeFileSync(file, JSON.stringify({ ...document, checksum: await checksumOf(document) }));
  await expect(show(file)).rejects.toThrow(message);
});

test('the command line prints every format, and a command that repeats the run', async () => {
  const at = scratch();
  const flags = [
    '--charges',
    '-1,2',
    '--masses',
    '1,1/3',
    '--order',
    '3',
    '--alpha',
    '1/4',
    '--samples',
    '32768',
  ];
  const text = cli('run', ...flags, '--out', at('a.json')).stdout;
  expect(text).toMatch(/alpha +A3,0 +A2,1 +A1,2 +A0,3/);
  const repeat = /To repeat: anyon-virial (.*)/.exec(text)[1];
  expect(repeat).toContain("--coupling '1,-2;-2,4' --masses 1,1/3");
  expect(cliJson(...repeat.replaceAll("'", '').split(' ')).A).toEqual(
    cliJson('show', at('a.json')).A,
  );

  const [header, row] = cli('show', at('a.json'), '--format', 'csv').stdout.split('\n');
  expect(header).toMatch(/,A2_1,A2_1_error,.*,G2a1b,/);
  expect(header.split(',')).toHaveLength(row.split(',').length);
  expect(cli('show', at('a.json'), '--format', 'latex').stdout).toContain('$A_{2,1}$');
  const state = cli(
    'eos',
    '--from',
    at('a.json'),
    '--alpha',
    '1/4',
    '--fractions',
    '0.5,0.5',
    '--plot',
    at('a.svg'),
  );
  expect(state.stdout).toContain('βμ of b');
  expect(readFileSync(at('a.svg'), 'utf8').match(/role-axis-title/g)).toHaveLength(2 * 5);

  const page = await report(at('a.json'));
  expect(page.match(/<figure id="[^"]+"/g)).toEqual([
    '<figure id="order-3"',
    '<figure id="order-2"',
  ]);
  expect(page).toContain('<th>A₂,₁</th>');
  for (const command of ['table', 'paper', 'diagrams']) {
    const { status, stderr } = cli(command, '--charges', '1,-1');
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('charges sets up a mixture: give it to run or submit'),
    ]);
  }
});

test('submit gives the mixture to its tasks', async () => {
  const { array } = await submit({
    ...NEUTRAL,
    masses: '1,3',
    partition: '2b1a',
    jobs: 2,
    out: scratch()('jobs'),
    dryRun: true,
  });
  expect(array.script).toContain("--partition 2b+1a --coupling '1,-1;-1,1' --masses 1,3");
});

test.each([
  [{ coupling: '1,2;3,1' }, /symmetric, but row 1 has 2 in column 2 and row 2 has 3/],
  [{ coupling: '1,0.5;0.5,1' }, /coupling must be made of integers/],
  [{ coupling: '1,2;2' }, /square/],
  [{ coupling: [] }, /0 rows/],
  [{ coupling: {} }, /integers/],
  [{ charges: '1,1/3' }, /charges must be made of integers/],
  [{ charges: '1,2,3,4,5' }, /up to 4 species/],
  [{ charges: '1,2', coupling: '1' }, /not both/],
  [{ charges: '1,2', masses: '1,2,3' }, /each of the 2 species, not 3/],
  [{ charges: '1,2', masses: '1,0' }, /masses must be positive/],
  [{ charges: '1,2', masses: '1,-3' }, /masses must be positive/],
  [{ charges: '1,2', masses: '1,11' }, /mass ratio 11 is past 10/],
  [{ masses: '1,2' }, /masses needs charges or coupling/],
  [{ partition: '2a+1b' }, /needs charges or coupling/],
  [{ charges: '1,2', partition: '2+1' }, /needs its species/],
  [{ charges: '1,2', partition: '2a+1c' }, /past b/],
  [{ charges: '1,2', partition: '2a+1' }, /each with a species/],
  [{ charges: '1,2,3,4', order: 6 }, /4 species goes up to 5/],
  [{ charges: '1,2', flavours: 2 }, /flavours cannot serve/],
  [{ charges: '1,2', placement: 'box' }, /box cannot serve/],
  [{ charges: '1,2', partition: '2a1b', line: true }, /line cannot serve/],
  [{ charges: '1,2', order: 3, samples: '111=1000' }, /this run samples 1a1a1a, /],
])('%j is refused', async (options, message) => {
  await expect(run(options)).rejects.toThrow(message);
});
