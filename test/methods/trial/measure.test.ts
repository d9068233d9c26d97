// Free bosons in too narrow a Gaussian e^(−cR), for which all is known in closed form.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { trialJobOf } from '../../../src/engine/trial/job';
import { WIDTH_PARAMETER } from '../../../src/engine/trial/layout';
import { presentEnergies } from '../../../src/methods/trial/energies';
import { measureBound, measureGap } from '../../../src/methods/trial/measure';
import { UnstableStateError } from '../../../src/methods/trial/optimise';
import { FIRST_LOOK, runBout } from '../../../src/methods/trial/search/bout';
import { startingParameters } from '../../../src/methods/trial/start';
import { condensates, determinants, engineOf } from '../../engine/trial/support';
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

test('a walker whose Ψ is only rounding is in a pocket, though its |Ψ| is usual', async () => {
  // From a search of 50 anyons. In `lost`, the backflow folds the outermost particles inwards.
  const { parameters, usual, lost } = JSON.parse(
    readFileSync(join(__dirname, 'fixtures/rounding-pocket.json'), 'utf8'),
  );
  const levels = determinants([[29, 19, 2]], 7 / 12);
  levels.family.orbitals[0].find(({ p, n }) => p === 18 && n === 1).p = 19;
  const walkers = walkersOf(levels, { count: 4 });
  const hasPocketAt = async (last) => {
    walkers.positions = Float64Array.from([usual, usual, usual, last].flat());
    return (await presentEnergies(walkers, Float64Array.from(parameters))).hasPocket;
  };
  expect([await hasPocketAt(usual), await hasPocketAt(lost)]).toEqual([false, true]);
});

test('a step is discarded if one sample swamps its energy', async () => {
  const job = trialJobOf(determinants([[2, 1]], 0.75));
  const parameters = startingParameters(job, { seed: 1 });
  const bout = { job, parameters, size: FIRST_LOOK, seed: 1 };
  async function walk(job, request) {
    const result = await engineOf().walk(job, request);
    if (request.task === 'energy') result.records[1] += 1e6;
    return result;
  }
  expect(await runBout(engineOf(), bout)).toBeDefined();
  expect(await runBout({ walk }, bout)).toBeUndefined();
});
