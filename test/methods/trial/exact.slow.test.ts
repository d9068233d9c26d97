// Known energies, reached by the optimiser from the usual start.
import { expect, test } from 'vitest';
import { measureGap } from '../../../src/methods/trial/measure';
import { condensates, determinants } from '../../engine/trial/support';
import { solve } from './support';

const noVortex = { degree: 0, totalDegree: 0 };
const solvable = (alpha) => ({ coulomb: Math.sqrt(1 + 2 * alpha) });

/** A bound is never below the truth, and these states can come this close to it. */
function expectBound({ value, error }, exact, closeness) {
  expect(error).toBeLessThan(closeness);
  expect(value).toBeGreaterThan(exact - 4 * error);
  expect(value).toBeLessThan(exact + 4 * error + closeness);
}

test.each([
  [
    'two anyons with g² = 1 + 2α, in a condensate',
    condensates([2], 0.3, { ...noVortex, ...solvable(0.3) }),
    3.3,
  ],
  ['two bosons with g = 1', condensates([2], 0, { ...noVortex, ...solvable(0) }), 3],
  ['two anyons with g² = 1 + 2α, in a determinant', determinants([[2]], 0.7, solvable(0.7)), 3.7],
  ['a condensate with no vortex', condensates([6], 0.2, noVortex), 6 + 0.2 * 15],
  ['one filled Landau level', determinants([[5]], 0.9), 5 + 0.9 * 10],
  ['three flavours at α = ⅔', determinants([[1], [1], [1]], 2 / 3), 4],
  ['three flavours at α = 0.85', determinants([[1], [1], [1]], 0.85), 3.45],
  ['three flavours at α = 0.99', determinants([[1], [1], [1]], 0.99), 3.03],
  ['six fermions', determinants([[3, 2, 1]], 1), 14],
])('%s', async (_, state, exact) => {
  const { bound } = await solve(state);
  expectBound(bound, exact, 1e-4);
});

// By diagonalisation.
test.each([
  ['α = ¾', determinants([[2, 1]], 0.75), 5.079483],
  ['α = ½ and g = 2', condensates([3], 0.5, { ...noVortex, coulomb: 2 }), 8.229222],
  ['α = ½ and g = 2, in a determinant', determinants([[3]], 0.5, { coulomb: 2 }), 8.229222],
  ['α = ⅓ and g = 1', condensates([3], 1 / 3, { ...noVortex, coulomb: 1 }), 6.22637],
])('three anyons at %s', async (_, state, exact) => {
  const { bound } = await solve(state, { samples: 1000 });
  expectBound(bound, exact, 3e-4);
});

// The intervals are those that `levels` ships.
test.each([
  [
    'five semions',
    condensates([5], 0.5, { degree: 3, totalDegree: 5 }),
    { centre: 1, ring: 0 },
    [9.8138, 9.8244],
  ],
  [
    'two flavours',
    condensates([3, 3], 1 / 3, { degree: 2, totalDegree: 3, products: 4 }),
    undefined,
    [10.4739, 10.4793],
  ],
  ['three flavours', determinants([[2], [2], [2]], 2 / 3), undefined, [10.4729, 10.479]],
])('%s meet the path integrals', async (_, state, vortices, [lower, upper]) => {
  const { walkers, parameters, bound } = await solve(state, { vortices, count: 512 });
  const gap = await measureGap(walkers, parameters, bound.value, 100);
  expect(bound.error).toBeLessThan(0.002);
  expect(gap.value).toBeLessThan(0.01);
  expect(bound.value).toBeGreaterThan(lower - 4 * bound.error);
  expect(bound.value - 4 * gap.value).toBeLessThan(upper + 4 * bound.error);
});

test('the TypeScript engine optimises too', async () => {
  const state = condensates([2], 0.3, { ...noVortex, ...solvable(0.3), threeBodyOrders: 0 });
  const { bound } = await solve(state, { target: 'ts', count: 64, rounds: 80, samples: 30 });
  expectBound(bound, 3.3, 1e-3);
});
