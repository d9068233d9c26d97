// Sampled braids against what is known by other means.
import { describe, expect, test } from 'vitest';
import { THREE_IN_A_TRAP } from '../../../bench/braids/coverage';
import { inPlane, limitShifts } from '../../../bench/braids/systematics';
import { DIAGONALISED } from '../../../bench/levels/coverage';
import { sampledLevels } from '../../../bench/levels/sampled';
import { clusterWeight } from '../../../src/combinatorics/cluster';
import { levels, run, table, trap } from '../../../src/index';
import { estimatesOf, problemOf } from '../support';

/** The plain means of the bins, so that the abelian control cannot supply the answer. */
function uncontrolled(model, label, alphas, chunkCount) {
  const statistics = { kind: 'model', model };
  return estimatesOf(problemOf(label, { statistics, estimator: 'count', alphas }), { chunkCount });
}

function expectNear({ value, error }, known, largestError, knownError = 0) {
  expect(Math.abs(value - known)).toBeLessThan(4 * Math.hypot(error, knownError));
  expect(error).toBeLessThan(largestError);
}

const at = ({ value, error }, ...indices) => ({
  value: indices.reduce((part, index) => part[index], value),
  error: indices.reduce((part, index) => part[index], error),
});

test.each([
  ['ising', Math.SQRT2, -5 / 128],
  ['fibonacci', (1 + Math.sqrt(5)) / 2, 0.192918],
])('the sampled A2 of %s is the exact one', async (model, d, known) => {
  const [[swapped], [apart]] = [
    await uncontrolled(model, '2', [0], 16384),
    await uncontrolled(model, '11', [0], 16384),
  ];
  const weights = [[2], [1, 1]].map((P) => clusterWeight(P).valueOf() * d ** (P.length - 2));
  const value = -weights[0] * swapped.value - weights[1] * apart.value;
  const error = Math.hypot(weights[0] * swapped.error, weights[1] * apart.error);
  expectNear({ value, error }, known, 4e-4);
});

describe.each([
  ['su2:1', 1 / 2, 0],
  // Its channels lie 1/2004 and 3/2004 from those of two flavours, which moves a G by a few times this much.
  ['su2:1000', 0, 2e-3],
])('%s is the abelian gas', (model, statistics, drift) => {
  test.each(['3', '21', '111', '22', '211', '1111', '32'])('in G%s', async (label) => {
    const alphas = [0.125, 0.3];
    const known = (await table({ alpha: alphas.map((alpha) => alpha + statistics) })).G[label];
    (await uncontrolled(model, label, alphas, 2048)).forEach((sampled, k) =>
      expectNear(sampled, known.value[k], 2e-3, drift),
    );
  });
});

/** The tolerance of 4σ may be at most this part of the known value. */
function expectResolved(sampled, known, part, knownError) {
  const tolerance = 4 * Math.hypot(sampled.error, knownError);
  expect(Math.abs(sampled.value - known)).toBeLessThan(tolerance);
  expect(tolerance).toBeLessThan(part * Math.abs(known));
}

// The control is exact at the sixteenths, so there a short run resolves even A₄.
test('a large level has the virial coefficients of two flavours', async () => {
  const alpha = [3 / 16, 5 / 16];
  const { A } = await run({ model: 'su2:1000', alpha, samples: 2 ** 20, seed: 1 });
  const known = (await table({ alpha, flavours: 2 })).A;
  for (const k of [0, 1]) {
    expectResolved(at(A[3], k), known[3].value[k], 0.03, 3e-5);
    expectResolved(at(A[4], k), known[4].value[k], 0.3, 1e-5);
  }
});

// A₄ is far below the noise of a short run, but the G_P that it is made of are not.
test.each(['ising', 'fibonacci'])('a new run of %s agrees with the shipped one', async (model) => {
  const alpha = [0, 0.125, 1.4];
  const sampled = await run({ model, alpha, samples: 2 ** 19, seed: 1 });
  const { A, G } = await table({ model, alpha });
  alpha.forEach((_, k) => expectResolved(at(sampled.A[3], k), A[3].value[k], 0.15, A[3].error[k]));
  for (const label of ['3', '21', '111', '4', '31', '22', '211', '1111']) {
    const { value, error } = G[label];
    const largest = Math.max(...value.map(Math.abs));
    value.forEach((known, k) => expectNear(at(sampled.G[label], k), known, largest / 50, error[k]));
  }
});

test.each(['ising', 'fibonacci'])(
  'three %s anyons in a trap are those of a diagonalisation',
  async (model) => {
    const result = await trap({ model, particles: 3, temperature: 1, samples: 2 ** 22, seed: 1 });
    const largest = { logPartitionFunction: 1e-3, energy: 4e-3, heatCapacity: 0.015 };
    for (const [name, known] of Object.entries(THREE_IN_A_TRAP[model]))
      expectNear(at(result[name], 0, 0), known, largest[name]);
  },
);

test.each([
  ['ising', 0.015],
  ['fibonacci', 0.1],
])('and so are their levels, for %s', async (model, widest) => {
  const result = await levels({
    model,
    particles: 3,
    alpha: [0, 1, -2],
    samples: 2 ** 19,
    seed: 1,
  });
  for (const alpha of [0, -2]) {
    for (const [L, energy] of DIAGONALISED[model]) {
      const { lower, upper } = result.levels.find(
        (level) => level.alpha === alpha && level.totalSpin === 0.5 && level.angularMomentum === L,
      );
      expectNear(
        { value: (lower + upper) / 2, error: (upper - lower) / 4.8 },
        energy,
        widest / 4.8,
      );
    }
  }
  expect(result.warnings).toEqual([]);
});

// With all spins aligned only one channel is open, so the level N + |L| of abelian anyons is there.
test.each([
  ['su2:4', 4, 0, 6 / 12],
  ['su2:4', 4, 1 + 5 / 6, -6 / 12],
  ['su2:6', 5, 1 / 16, 10 / 8],
])('%s with %i aligned spins has the exact level at α = %d', async (model, particles, alpha, L) => {
  const result = await sampledLevels({ model, particles, alpha, samples: 2 ** 15, seed: 1 });
  const { lower, upper } = result.levels.find(
    (level) => level.totalSpin === particles / 2 && Math.abs(level.angularMomentum - L) < 1e-9,
  );
  expect(upper - particles - Math.abs(L)).toBeLessThan(0.02);
  expect(lower - particles - Math.abs(L)).toBeLessThan(0.35 * (upper - lower));
  // No interval reaches below N + |L|, so samples that lie too low show only as a bad fit.
  expect(result.warnings).toEqual([]);
});

test('four anyons of a large level have the Z of two flavours, on both sides of the period', async () => {
  const shared = { particles: 4, temperature: 1.5, seed: 1 };
  const model = await trap({ ...shared, model: 'su2:1000', alpha: [0.25, 1.25], samples: 2 ** 19 });
  const known = await trap({ ...shared, flavours: 2, alpha: [0.25, 0.75], samples: 2 ** 16 });
  for (const k of [0, 1])
    expectNear(
      at(model.logPartitionFunction, 0, k),
      known.logPartitionFunction.value[0][k],
      3e-3,
      1e-3,
    );
});

test('a low limit of the conflicts shows as a bias, which falls as the limit grows', async () => {
  const [coarse, fine] = await limitShifts(inPlane([3]), [0, 8], 2 ** 14);
  expect(Math.abs(coarse.value)).toBeGreaterThan(5 * coarse.error);
  expectNear(fine, 0, 5e-4);
});
