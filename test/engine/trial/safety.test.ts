import { expect, test } from 'vitest';
import { isNormalisable, trialJobOf } from '../../../src/engine/trial/job';
import { POWER_PARAMETER, WIDTH_PARAMETER } from '../../../src/engine/trial/layout';
import { isSafeDeterminant } from '../../../src/engine/trial/safety';
import { filledLevels, sectorOf } from '../../../src/engine/trial/state';
import { InputError } from '../../../src/values/errors';
import { condensates, determinants, engineOf, sampleOf, walkOf } from './support';

const isSafe = (levels, alpha) => isSafeDeterminant(filledLevels([levels]).orbitals[0], alpha);

test('a determinant is safe only above the α where a cluster becomes too singular', () => {
  expect(isSafe([50], 0.001)).toBe(true);
  expect(isSafe([2], 0)).toBe(false);
  // All twenty: 2 × 45 + 10 (1 + 2ν) − 190 ν > −18, so ν < 118/170.
  expect(isSafe([10, 10], 1 - 118 / 170 + 1e-6)).toBe(true);
  expect(isSafe([10, 10], 1 - 118 / 170)).toBe(false);
});

test('a gap among the orbitals does not make a determinant safer, as it closes off the centre', () => {
  const [orbitals] = filledLevels([[10, 10]]).orbitals;
  const withHole = orbitals.map(({ p, n }) => ({ p: p + 5, n }));
  expect(isSafeDeterminant(withHole, 0.25)).toBe(false);
});

test('the sector of a determinant', () => {
  expect(sectorOf(determinants([[9, 3]], 0.5))).toBe(30);
  expect(sectorOf(determinants([[2], [2], [2]], 0.75))).toBe(12);
});

const vortices = { degree: 2, totalDegree: 2 };
const twice = { kind: 'determinants', orbitals: [[0, 1, 1].map((p) => ({ p, n: 0 }))] };
test.each([
  [determinants([[1]], 0.5), 'particles must be from 2 to 50'],
  [determinants([[26], [25]], 0.5), 'particles must be from 2 to 50'],
  [determinants([[1], [1], [1], [1], [1]], 0.5), 'flavours must be from 1 to 4'],
  [determinants([[3]], NaN), 'alpha must be from 0 to 1'],
  [determinants([[3]], 0.5, { coulomb: 21 }), 'coulomb must be from 0 to 20'],
  [
    determinants([[3]], 0.5, { threeBodyOrders: 3 }),
    'threeBodyOrders must be a whole number from 0 to 2',
  ],
  [determinants([[2], [2]], 0.49), 'alpha of determinants with flavours'],
  [determinants([[10, 10]], 0.25), 'too singular'],
  [determinants([], 0.5, { family: twice }), 'the same orbital twice'],
  [condensates([2, 2], 0.51, vortices), 'alpha of condensates with flavours'],
  [condensates([2.5], 0.3, vortices), 'a population must be a whole number'],
  [
    condensates([3], 0.3, { degree: 2, totalDegree: 7 }),
    'totalDegree must be a whole number from 0 to 6',
  ],
  [condensates([2], 0.3, { degree: 2, totalDegree: 1 }), 'odd m'],
  [condensates([2, 2], 0.3, { degree: 32, totalDegree: 2, products: 32 }), 'coefficients'],
  [condensates([50], 0.3, { degree: 20, totalDegree: 500, products: 4 }), 'projection'],
])('refuses state %# with "$1"', (state, message) => {
  expect(() => trialJobOf(state)).toThrow(message);
  expect(() => trialJobOf(state)).toThrow(InputError);
});

test.each([
  condensates([13, 13, 12, 12], 0.5, { degree: 7, totalDegree: 70, products: 32, coulomb: 20 }),
  condensates([50], 0, { degree: 32, totalDegree: 600 }),
  determinants([[13], [13], [12], [12]], 1, { coulomb: 20 }),
])('the addon takes state %# at the limits', async (state) => {
  const sample = sampleOf(state);
  const { records } = await engineOf().walk(sample.job, walkOf(sample, { task: 'inspect' }));
  expect(records.every(Number.isFinite)).toBe(true);
});

test('parameters must leave the size of the cloud normalisable', () => {
  const { job, parameters } = sampleOf(determinants([[3, 1]], 0.5));
  expect(isNormalisable(job, parameters)).toBe(true);
  expect(isNormalisable(job, parameters.with(WIDTH_PARAMETER, -0.5))).toBe(false);
  expect(isNormalisable(job, parameters.with(POWER_PARAMETER, -job.radiusPower - 1))).toBe(false);
  expect(isNormalisable(job, parameters.with(20, NaN))).toBe(false);
});
