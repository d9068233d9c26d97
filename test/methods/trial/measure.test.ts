// Free bosons in too narrow a Gaussian e^(−cR), for which all is known in closed form.
import { expect, test } from 'vitest';
import { WIDTH_PARAMETER } from '../../../src/engine/trial/layout';
import { measureBound, measureGap } from '../../../src/methods/trial/measure';
import { UnstableStateError } from '../../../src/methods/trial/optimise';
import { startingParameters } from '../../../src/methods/trial/start';
import { condensates } from '../../engine/trial/support';
import { walkersOf } from './support';

const [N, C] = [3, 0.7];
const STATE = condensates([N], 0, { degree: 0, totalDegree: 0, threeBodyOrders: 0 });
const ENERGY = 1 + (N - 1) * (C + 1 / (4 * C));
const VARIANCE = ((0.5 - 2 * C ** 2) ** 2 * (N - 1)) / (2 * C) ** 2;
// R decays at the rate 4c.
const GAP = (VARIANCE * (1 - Math.exp((-4 * C) / Math.sqrt(N)))) / (4 * C);

function narrowed(options, width = C) {
  const walkers = walkersOf(STATE, options);
  const parameters = startingParameters(walkers.job, { seed: 1 }).with(
    WIDTH_PARAMETER,
    width - 0.5,
  );
  return { walkers, parameters };
}

test('the guided samples give the energy and its variance', async () => {
  const { walkers, parameters } = narrowed();
  const { value, error, variance } = await measureBound(walkers, parameters, 1000);
  expect(error).toBeLessThan(0.003);
  expect(Math.abs(value - ENERGY)).toBeLessThan(4 * error);
  expect(variance / VARIANCE).toBeCloseTo(1, 1);
});

test('the error is the scatter over seeds', async () => {
  const pulls = [];
  for (let seed = 1; seed <= 100; seed++) {
    const { walkers, parameters } = narrowed({ seed, count: 64 });
    const { value, error } = await measureBound(walkers, parameters, 30);
    pulls.push((value - ENERGY) / error);
  }
  expect(Math.abs(Math.hypot(...pulls) / 10 - 1)).toBeLessThan(4 / Math.sqrt(200));
  expect(Math.abs(pulls.reduce((sum, pull) => sum + pull))).toBeLessThan(4 * 10);
});

test('D is the integral of the autocorrelation', async () => {
  const { walkers, parameters } = narrowed();
  const { value, error } = await measureGap(walkers, parameters, ENERGY, 4000);
  expect(error).toBeLessThan(0.025 * GAP);
  expect(Math.abs(value - GAP)).toBeLessThan(4 * error);
});

test('an exact state has only the error of rounding', async () => {
  const { walkers, parameters } = narrowed({}, 0.5);
  const { value, error } = await measureBound(walkers, parameters, 10);
  expect(error).toBeLessThan(1e-10);
  expect(Math.abs(value - N)).toBeLessThan(4 * error);
});

test('a state that cannot be normalised has no bound', async () => {
  const { walkers, parameters } = narrowed({}, -0.1);
  await expect(measureBound(walkers, parameters, 10)).rejects.toThrow(UnstableStateError);
});

test('a state has no bound once a walker is in a false pocket', async () => {
  const walkers = walkersOf(condensates([12], 0.25, { degree: 0, totalDegree: 0 }), { count: 32 });
  const parameters = startingParameters(walkers.job, { seed: 1 });
  await walkers.settle(parameters);
  // A tall peak of Ψ with a particle outside the cloud, and one walker on it.
  const { particle } = walkers.job.layout.jastrow;
  parameters.set([0, 0, 0, 0, 100, 100], particle);
  const ring = Array.from({ length: 12 }, (_, k) => [Math.cos(k / 2), Math.sin(k / 2)]).flat();
  for (let walker = 0; walker < 32; walker++) walkers.positions.set(ring, 24 * walker);
  walkers.positions[0] = 10;
  await expect(measureBound(walkers, parameters, 5)).rejects.toThrow('false pocket');
});
