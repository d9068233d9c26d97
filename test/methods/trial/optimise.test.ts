import { expect, test } from 'vitest';
import { trialJobOf } from '../../../src/engine/trial/job';
import { NaturalGradient } from '../../../src/methods/trial/natural-gradient';
import { optimise, UnstableStateError } from '../../../src/methods/trial/optimise';
import { startingParameters } from '../../../src/methods/trial/start';
import { condensates, determinants, inspect, normals, sampleOf } from '../../engine/trial/support';
import { solve, walkersOf } from './support';

const THREE = determinants([[2, 1]], 0.75, { threeBodyOrders: 1 });
const ENERGY_OF_THREE = 5.079483;

test('a state that blows up is put back, and then converges', async () => {
  const pace = { rate: 1, reach: 2, damping: 1e-7, clipping: 20 };
  const { recoveries, bound } = await solve(THREE, { pace, rounds: 120, count: 128 });
  expect(recoveries).toBeGreaterThan(0);
  expect(bound.error).toBeLessThan(0.002);
  expect(Math.abs(bound.value - ENERGY_OF_THREE)).toBeLessThan(4 * bound.error + 0.002);
});

test('a state that cannot recover gives no result', async () => {
  const pace = { rate: 1e12, reach: 1e12, damping: 1e-12, clipping: 20 };
  await expect(solve(THREE, { pace, count: 16 })).rejects.toThrow(UnstableStateError);
});

test('a state that vanishes is refused', async () => {
  const walkers = walkersOf(condensates([3], 0.3, { degree: 1, totalDegree: 3 }), { count: 16 });
  const { count, coefficients } = walkers.job.layout;
  const start = startingParameters(walkers.job, { seed: 1 }).fill(0, coefficients, count);
  await expect(optimise(walkers, start, { rounds: 5 })).rejects.toThrow('no finite energy');
});

test('a seed gives the same bound on any number of threads, and another seed another', async () => {
  const short = { rounds: 5, samples: 5, count: 40 };
  const { bound } = await solve(THREE, short);
  expect((await solve(THREE, { ...short, threads: 3 })).bound).toEqual(bound);
  expect((await solve(THREE, { ...short, seed: 2 })).bound.value).not.toBe(bound.value);
});

test('the coefficients of a large condensate keep their size', async () => {
  const state = condensates([24], 0.25, { degree: 6, totalDegree: null, threeBodyOrders: 0 });
  const walkers = walkersOf(state, { count: 32 });
  const start = startingParameters(walkers.job, { seed: 1 });
  const { parameters } = await optimise(walkers, start, { rounds: 150 });
  const sizeOf = (values) => Math.hypot(...values.subarray(walkers.job.layout.coefficients));
  expect(sizeOf(parameters) / sizeOf(start)).toBeCloseTo(1, 1);
});

test('the parameters of a cheaper state give the same Ψ in the full one', async () => {
  const cheap = sampleOf(determinants([[2, 1], [2]], 0.7, { threeBodyOrders: 0 }));
  const job = trialJobOf(determinants([[2, 1], [2]], 0.7));
  const parameters = startingParameters(job, { seed: 1, parameters: cheap.parameters });
  const [before] = await inspect(cheap, [cheap.positions]);
  const [after] = await inspect({ ...cheap, job, parameters }, [cheap.positions]);
  expect(after.logModulus).toBeCloseTo(before.logModulus, 12);
  expect(after.energy.re).toBeCloseTo(before.energy.re, 10);
});

test('the natural gradient finds how the energy depends on the slopes, round after round', () => {
  const [walkers, truth] = [20_000, [1, -2, 0.5]];
  const gradient = new NaturalGradient(3);
  for (let round = 0; round < 3; round++) {
    const moments = new Float64Array(21);
    for (let row = 0; row < 2 * walkers; row++) {
      const [a, b, c] = normals(round, row, 2);
      const slopes = [5 + a, a + 0.3 * b, 10 * c];
      const energy = 7 + slopes.reduce((sum, slope, k) => sum + truth[k] * slope, 0);
      const columns = [...slopes, energy, 1 - (row % 2), row % 2];
      let place = 0;
      for (let k = 0; k < 6; k++)
        for (let l = 0; l <= k; l++) moments[place++] += columns[k] * columns[l];
    }
    const { direction } = gradient.next(moments, walkers, 1e-9);
    truth.forEach((expected, k) => expect(Math.abs(direction[k] - expected)).toBeLessThan(0.3));
  }
});
