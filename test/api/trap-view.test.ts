// What a user chooses to see of a trap, and the line that repeats it.
import { expect, test } from 'vitest';
import { show, trap } from '../../src/index';
import { trapCharts } from '../../src/report/trap/figures';
import { cli, cliJson } from '../cli/support';
import { scratch } from '../store/support';

const SHORT = { particles: 3, temperature: [0.5, 1], alpha: '1/4,1/2', samples: 2 ** 15, seed: 1 };

async function fileOf(options = SHORT) {
  const out = scratch()('trap.json');
  await trap({ ...options, out });
  return out;
}

test('a view of some α and temperatures is repeated to the digit', async () => {
  const flags = [await fileOf(), '--alpha', '1/2', '--temperature', '0.5'];
  const repeat = /To repeat: anyon-virial (.*)/.exec(cli('show', ...flags).stdout)[1];
  expect(repeat).toContain('--sampled-alpha');
  const shown = cliJson('show', ...flags);
  expect([shown.temperature, shown.alpha]).toEqual([[0.5], [0.5]]);
  expect(cliJson(...repeat.split(' ')).energy).toEqual(shown.energy);
  expect((await trap(shown.options)).energy).toEqual(shown.energy);
});

test('a long list of samples is not printed', () => {
  const flags = '--particles 5 --temperature 1:3:0.1 --alpha 1/2 --time 2s --seed 1';
  const lines = cli('trap', ...flags.split(' ')).stdout.split('\n');
  expect(lines.some((line) => line.startsWith('To repeat'))).toBe(true);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(300);
});

test('quantities choose the columns of every table', async () => {
  const flags = ['show', await fileOf(), '--quantities', 'heat-capacity,energy'];
  expect(cli(...flags).stdout).toMatch(/^T +α +C +E$/m);
  expect(cli(...flags).stdout).not.toContain('E₀');
  expect(cli(...flags, '--format', 'csv').stdout.split('\n')[0]).toBe(
    'particles,temperature,alpha,heatCapacity,heatCapacity_error,energy,energy_error',
  );
});

test('the covariance has the squared errors on its diagonal', async () => {
  const { energy } = await show(await fileOf(), { covariance: true });
  energy.covariance.forEach((matrix, t) => {
    matrix.forEach((row, k) => expect(Math.sqrt(row[k]) / energy.error[t][k]).toBeCloseTo(1, 9));
    expect(matrix[0][1]).toBe(matrix[1][0]);
    expect(matrix[0][1] / energy.error[t][0] / energy.error[t][1]).toBeGreaterThan(0.2);
  });
});

test.each([
  [{ temperature: 2 }, /no temperature 2, only 0.5/],
  [{ quantities: 'density' }, /density needs a run with profiles/],
  [{ quantities: 'pressure' }, /each of quantities must be one of/],
  [{ against: 'alpha' }, /against needs plot/],
])('show refuses %j', async (options, message) =>
  expect(show(await fileOf(), options)).rejects.toThrow(message),
);

test('neither a useless bound nor the profiles beside a plot are printed', () => {
  const flags = '--particles 8 --temperature 20 --alpha 0,1 --profiles'.split(' ');
  const { stdout } = cli('trap', ...flags, '--plot', scratch()('cloud.svg'));
  expect(stdout).not.toContain('E₀');
  expect(stdout).toContain('The profiles are in the plot');
  expect(stdout.split('\n').length).toBeLessThan(15);
});

test('a curve has a gap where a point is left out, and only its error leaves it out', async () => {
  const result = await trap({ particles: 2, temperature: 1, alpha: '0:1:0.1' });
  const [[value], [error]] = [result.energy.value, result.energy.error];
  [value[3], error[3]] = [null, null];
  [value[7], error[7]] = [50, 0.3];
  [value[9], error[9]] = [0.1, 0.2];
  const [chart] = trapCharts(result, { quantities: ['energy'] });
  const bands = chart.series.filter(({ style }) => style === 'band');
  expect(bands.map(({ points }) => points.map(({ x }) => x))).toEqual([
    [0, 0.1, 0.2],
    [0.4, 0.5, 0.6],
    [0.8, 0.9, 1],
  ]);
  expect(chart.note).toBe('2 points are left out as too uncertain.');
});

test('a plot takes either axis, and says how many curves it leaves out', async () => {
  const result = await trap({ particles: 2, temperature: '1,2', alpha: '0:1:1/12' });
  const chartOf = (against) => trapCharts(result, { against })[0];
  expect([chartOf().x.column, chartOf().note]).toEqual(['alpha', undefined]);
  const { x, note, series } = chartOf('temperature');
  expect([x.column, note]).toEqual(['temperature', '7 of the 13 values of α are drawn.']);
  expect(series[2].name).toBe('α = 1/3');
});
