import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eos, fit, merge, report, run, show, submit, trap } from '../../src/index';
import { cli, cliJson } from '../cli/support';
import { scratch } from '../store/support';

const SHORT = {
  particles: 3,
  temperature: [1, 0.5],
  alpha: [0.25, 0, 0.75],
  samples: 2 ** 15,
  seed: 1,
};
const withoutTime = (result) => ({ ...result, cpuSeconds: 0 });

test('a result has each quantity by temperature and α, in the order given', async () => {
  const result = await trap(SHORT);
  expect(result).toMatchObject({
    particles: 3,
    temperature: [1, 0.5],
    alpha: [0.25, 0, 0.75],
    warnings: [],
  });
  for (const name of ['logPartitionFunction', 'freeEnergy', 'energy', 'entropy', 'heatCapacity']) {
    expect(result[name].error.map((row) => row.map(Math.sign))).toEqual(Array(2).fill([1, 0, 1]));
  }
  const { energy, freeEnergy, entropy, groundState } = result;
  expect(Math.abs(energy.value[0][0] - 6.510509)).toBeLessThan(4 * energy.error[0][0]);
  expect(energy.error[0][0]).toBeLessThan(3e-3);
  expect(freeEnergy.value[1][2]).toBeCloseTo(energy.value[1][2] - 0.5 * entropy.value[1][2], 12);
  expect([groundState.lower.temperature, groundState.upper.temperature]).toEqual(
    Array(2).fill([0.5, 0.5, 0.5]),
  );
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test('its options repeat it bit for bit, on any number of threads', async () => {
  const result = await trap({ ...SHORT, temperature: '1/3', threads: 1 });
  expect(withoutTime(await trap({ ...result.options, threads: 3 }))).toEqual(withoutTime(result));
});

test('a file resumes, also with more temperatures, and shows what the run gave', async () => {
  const out = scratch()('trap.json');
  await trap({ ...SHORT, temperature: 1, samples: 5000, out });
  const directed = await trap({ temperature: 0.5, samples: SHORT.samples, out });
  expect(directed.samples).toMatchObject({ '21@0.5': SHORT.samples, '21@1': 5120 });
  const resumed = await trap({ samples: SHORT.samples, out });
  const { energy, samples } = await trap({ ...SHORT, temperature: [0.5, 1] });
  expect(resumed).toMatchObject({ temperature: [0.5, 1], energy, samples });
  expect(await show(out)).toEqual(resumed);
  expect((await show(out, { alpha: 0.75 })).energy.value).toEqual(
    energy.value.map((row) => [row[2]]),
  );
  expect(readFileSync(out).length).toBeLessThan(1e5);
});

test.each(['smooth', 'count'])(
  'a merge of %s runs joins their temperatures and their α',
  async (estimator) => {
    const options = { ...SHORT, estimator, profiles: true };
    const one = await trap({ ...options, temperature: [1, 2], alpha: [0.25, 0.5] });
    const other = await trap({ ...options, temperature: [0.8, 1], alpha: 0.25, seed: 2 });
    const out = scratch()('all.json');
    const merged = await merge([one, other], { out });
    expect(merged).toMatchObject({ temperature: [0.8, 1, 2], alpha: [0.25, 0.5], streams: 2 });
    expect(merged.warnings).toEqual([expect.stringContaining('some states at temperature 0.8:')]);
    expect(merged.consistency.degreesOfFreedom).toBe(3);
    expect(merged.energy.value[0][0]).toBe(other.energy.value[0][0]);
    expect(merged.profiles.density.value[2][0]).toEqual(one.profiles.density.value[1][0]);
    const ratio =
      merged.energy.error[1][0] / Math.hypot(one.energy.error[0][0], other.energy.error[1][0]);
    expect(Math.abs(ratio - 0.5)).toBeLessThan(0.15);
    expect((await show(out)).profiles).toEqual(merged.profiles);
  },
);

test('where Z is not resolved the values are null, and one line says how long it would take', async () => {
  const result = await trap({
    particles: 4,
    temperature: [0.22, 1],
    alpha: [0.25, 0.75, 1],
    samples: 2 ** 15,
    seed: 1,
    profiles: true,
  });
  expect(result.energy.value.map((row) => row.map((value) => value === null))).toEqual([
    [false, true, false],
    [false, false, false],
  ]);
  expect([result.entropy.error[0][1], result.profiles.density.value[0][1]]).toEqual([null, null]);
  expect(result.groundState.upper.temperature).toEqual([0.22, 1, 0.22]);
  expect(result.warnings).toEqual([
    expect.stringMatching(
      /^the state at temperature 0.22 with alpha 0.75 is left out, .*: up to \d+ (s|min) more of CPU time with --temperature 0.22 would/,
    ),
  ]);
});

test('a state beyond the tested depth stays null, and does not hold up a run to an error', async () => {
  const { energy, warnings } = await trap({
    particles: 4,
    temperature: 0.1,
    alpha: [1 / 16, 0.5],
    error: 0.05,
    seed: 1,
  });
  expect(energy.error[0][0]).toBeLessThan(0.05);
  expect(energy.value[0][1]).toBeNull();
  expect(warnings).toEqual([expect.stringContaining('no run could resolve so cold a state')]);
});

test('bosons, fermions and pairs with flavours are exact, and meet the paths beside them', async () => {
  const state = { flavours: 3, temperature: 0.7, samples: 2 ** 15, seed: 1 };
  const pair = await trap({ ...state, particles: 2, alpha: [0, 1e-9, 1 - 1e-9, 1] });
  const four = await trap({ ...state, particles: 4, alpha: [0, 1e-6, 1 - 1e-6, 1] });
  for (const result of [pair, four]) {
    for (const name of ['logPartitionFunction', 'energy', 'entropy', 'heatCapacity']) {
      const [bosons, nearBosons, nearFermions, fermions] = result[name].value[0];
      expect([nearBosons, nearFermions]).toEqual(
        [bosons, fermions].map((x) => expect.closeTo(x, 3)),
      );
    }
  }
  // Four cold fermions of three flavours have one particle in the second shell, in 6 ways.
  const cold = await trap({ particles: 4, flavours: 3, temperature: 0.02, alpha: 1 });
  expect([cold.energy.value[0][0], cold.entropy.value[0][0]]).toEqual(
    [5, Math.log(6)].map((x) => expect.closeTo(x, 9)),
  );
});

test('too few samples give no error, and so no value', async () => {
  const { energy, groundState, warnings } = await trap({ ...SHORT, samples: 512 });
  expect(energy.value[0].map((value) => value === null)).toEqual([true, false, true]);
  expect(groundState.lower.value[0]).toBeNull();
  expect(warnings).toEqual([expect.stringContaining('too short for an error')]);
});

test('it runs to an error of the energy, reports its progress, and stops on a signal', async () => {
  const { energy } = await trap({ ...SHORT, samples: undefined, error: 2e-3 });
  expect(Math.max(...energy.error.flat())).toBeLessThan(2e-3);
  const controller = new AbortController();
  const onProgress = ({ error, result }) =>
    error && result().energy.value[0][0] && controller.abort();
  const stopped = await trap({
    ...SHORT,
    samples: undefined,
    time: '1h',
    signal: controller.signal,
    onProgress,
  });
  expect(stopped.aborted).toBe(true);
  expect(stopped.energy.value[0][0]).toBeCloseTo(6.51, 1);
});

test.each([
  [{ particles: 9 }, /particles must be .* from 2 to 8/],
  [{ particles: 1 }, /particles must be/],
  [{ temperature: 0 }, /temperature must be from 0.01/],
  [{ temperature: '0.5:65:0.5' }, /up to 64 temperatures/],
  [{ temperature: 0.05 }, /at temperature 0.05: the coldest temperature that works/],
  [{ temperature: 200 }, /above temperature 50.*eos --trap/],
  [
    { particles: 8, temperature: 0.2, alpha: 0.5 },
    /no run could resolve 8 anyons at temperature 0.2/,
  ],
  [{ alpha: 0.5, sampledAlpha: 0.25 }, /alpha 0.5 is not among sampledAlpha/],
  [{ order: 4 }, /order cannot serve a trap: particles alone/],
  [{ partition: '21' }, /partition cannot serve a trap/],
  [{ charges: '1,-1' }, /a mixture cannot serve a trap/],
  [{ placement: 'box' }, /placement cannot serve a trap: it needs no box/],
  [{ samples: '211@2=1e4' }, /samples names 211@2/],
])('%j is refused with its cause', (options, message) =>
  expect(trap(options)).rejects.toThrow(message),
);

test('what cannot serve a trap says so, and leaves its file alone', async () => {
  const at = scratch();
  await trap({ ...SHORT, samples: 512, out: at('trap.json') });
  await run({ order: 3, samples: 512, out: at('gas.json') });
  const before = readFileSync(at('trap.json'), 'utf8');
  for (const [call, message] of [
    [
      () => run({ particles: 3 }),
      /particles sets up a trap: give it to trap, levels, ground or submit/,
    ],
    [() => run({ out: at('trap.json') }), /has 3 particles in a trap: go on with the command trap/],
    [() => trap({ out: at('gas.json') }), /has one abelian species: go on with the command run/],
    [() => trap({ profiles: true, out: at('trap.json') }), /profiles contradicts .* no profiles/],
    [() => show(at('trap.json'), { alpha: 0.5 }), /did not sample alpha 0.5/],
    [() => fit(at('trap.json')), /fit cannot serve a trap/],
    [() => eos({ alpha: 0.25, from: at('trap.json') }), /eos cannot serve a trap/],
    [() => merge([at('trap.json'), at('gas.json')]), /cannot merge/],
  ]) {
    await expect(call()).rejects.toThrow(message);
  }
  expect(readFileSync(at('trap.json'), 'utf8')).toBe(before);
});

test('the command prints every format, and one that repeats the run', async () => {
  const at = scratch();
  const flags = [
    '--particles',
    '3',
    '--temperature',
    '1/3',
    '--alpha',
    '0,1/4',
    '--samples',
    '32768',
    '--profiles',
  ];
  const { stdout } = cli('trap', ...flags, '--out', at('a.json'), '--plot', at('a.svg'));
  expect(stdout).toMatch(/^α +ln Z +F +E +S +C +E₀ ≥ +E₀ ≤$/m);
  const repeat = /To repeat: anyon-virial (.*)/.exec(stdout)[1].replaceAll("'", '').split(' ');
  expect(cliJson(...repeat).profiles).toEqual((await show(at('a.json'))).profiles);
  expect(readFileSync(at('a.svg'), 'utf8').match(/role-axis-title/g)).toHaveLength(2 * 4);

  const [header, ...rows] = cli('show', at('a.json'), '--format', 'csv')
    .stdout.trimEnd()
    .split('\n');
  expect(header).toMatch(
    /^particles,temperature,alpha,logPartitionFunction,.*,distance,pairDistance,pairDistance_error$/,
  );
  expect(rows.map((row) => row.split(',').length)).toEqual(
    Array(2 * 48).fill(header.split(',').length),
  );
  expect(await report(at('a.json'))).toContain('anyon-virial trap --particles 3');
});

test('the tasks of a job array run the command trap', async () => {
  const { array } = await submit({
    jobs: 2,
    out: scratch()('array'),
    particles: 5,
    temperature: '1,2',
    dryRun: true,
  });
  expect(array.script).toMatch(/ trap --particles 5 --temperature 1,2 /);
  expect(array.script).not.toMatch(/--order|--placement|--flavours/);
});

test('temperatures that differ by rounding are one', async () => {
  const temperature = [0.1 + 0.2, 0.3, 1 - 2 / 3, '1/3', 1.1 * 1.1, 1.21, 1 / 17];
  const result = await trap({ particles: 2, alpha: 0.5, temperature });
  expect(result.temperature).toEqual([0.3, 0.3, 1 / 3, 1 / 3, 1.21, 1.21, 1 / 17]);
});

test('a temperature that is given twice is sampled once, and shown twice', async () => {
  const result = await trap({ particles: 3, temperature: [2, 1, 2], alpha: 0.5, samples: 4096 });
  expect(result.temperature).toEqual([2, 1, 2]);
  expect(result.energy.value[2]).toEqual(result.energy.value[0]);
  expect(Object.keys(result.samples)).toHaveLength(6);
});

test('a warning counts the states that are left out, and names the easiest', async () => {
  const { energy, warnings } = await trap({
    particles: 4,
    temperature: [0.1, 0.2, 0.3, 1],
    alpha: [0, 0.05, 0.5, 0.8, 1],
    samples: 2 ** 15,
    seed: 2,
  });
  const count = energy.value.flat().filter((value) => value === null).length;
  expect(warnings).toEqual([
    expect.stringMatching(/not resolved yet: .* --temperature 0.[23] would resolve alpha 0.[58]/),
    expect.stringContaining('no run could resolve so cold a state'),
  ]);
  const counts = warnings.map((warning) => Number(/^\d+/.exec(warning) ?? 1));
  expect(counts[0] + counts[1]).toBe(count);
});

test('an error that one state forbids is refused with its name', async () => {
  await expect(
    trap({ particles: 3, temperature: [0.1, 1], alpha: [0.25, 0.8], error: 0.01, seed: 3 }),
  ).rejects.toThrow('largest at temperature 0.1 with alpha 0.8');
});

test('LaTeX writes a withheld state as its own dash', () => {
  const flags = '--temperature 0.22 --alpha 3/4 --samples 4096 --seed 1 --format latex';
  expect(cli('trap', ...flags.split(' ')).stdout).toContain('$0.75$ & -- & --');
});
