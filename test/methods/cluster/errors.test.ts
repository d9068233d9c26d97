// Made-up bins, whose errors are known exactly.
import { describe, expect, test } from 'vitest';
import { errorOf } from '../../../src/analysis/measured';
import { BIN_COUNT, CHUNK_SAMPLES, recordLayout } from '../../../src/engine/bins';
import { foldingError } from '../../../src/engine/histogram';
import { CLUSTER_EXPANSION } from '../../../src/methods/cluster/method';
import { pooledAt } from '../../../src/methods/cluster/pooling';
import { resultOf } from '../../../src/methods/cluster/result';
import { setUp } from '../../../src/paths/setup';
import { emptyTally } from '../../../src/paths/tally';

/** Gives a tally one chunk in each bin, with this mean and error at every α. */
function fill(tally, value, error, { chunks = BIN_COUNT, rms = 0 } = {}) {
  const { length, squares } = recordLayout(tally.problem);
  tally.held = [{ seed: 1, stream: 0, chunks }];
  for (let bin = 0; bin < chunks; bin++) {
    const mean = value + (-1) ** bin * error * Math.sqrt(chunks - 1);
    for (const k of tally.problem.alphas.keys()) {
      tally.bins[bin * length + k] = CHUNK_SAMPLES * mean;
      tally.bins[bin * length + squares + k] = CHUNK_SAMPLES * rms ** 2;
    }
  }
  return tally;
}

const TWO_SPECIES = {
  coupling: [
    [1, -1],
    [-1, 2],
  ],
  masses: [1, 3],
};

describe.each([
  ['order 6', { order: 6 }],
  ['three flavours', { order: 5, flavours: 3 }],
  ['a mixture', { order: 4, ...TWO_SPECIES }],
])('for %s', (_, settings) => {
  // Every tally has the same pattern of bins, so any mixing of their errors shows.
  test.each([false, true])(
    'each tally adds its error times its slope in quadrature, with covariance %s',
    (covariance) => {
      const { data, active } = setUp(CLUSTER_EXPANSION, { ...settings, alpha: [0.1] });
      const valueOf = (t) => 0.2 * Math.sin(t * t + 1);
      const errorOfTally = (t) => 1e-6 * (2 + Math.cos(t));
      const estimates = () => {
        const { G, b, A } = resultOf(data, { covariance });
        return [G, b, A].flatMap(Object.values);
      };
      active.forEach((tally, t) => fill(tally, valueOf(t), errorOfTally(t)));
      const central = estimates();
      const moved = active.map((tally, t) => {
        fill(tally, valueOf(t) + errorOfTally(t), errorOfTally(t));
        const own = estimates();
        fill(tally, valueOf(t), errorOfTally(t));
        return own;
      });
      expect(central.at(-1).error[0]).toBeGreaterThan(0);
      central.forEach(({ value, error }, q) => {
        const expected = Math.hypot(...moved.map((own) => own[q].value[0] - value[0]));
        // The steps are not quite linear, which leaves up to 10⁻⁵.
        expect(Math.abs(error[0] - expected)).toBeLessThanOrEqual(1e-4 * expected);
      });
    },
  );
});

describe.each([false, true])('with covariance %s', (covariance) => {
  function estimateOf(settings, prepare, alpha = 0.25) {
    const { data, active } = setUp(CLUSTER_EXPANSION, {
      partition: [1, 1, 1],
      alpha: [0.25],
      ...settings,
    });
    prepare(active[0]);
    return resultOf(data, { alpha: [alpha], covariance }).G[111];
  }

  test.each([16, 64])('the error is that of the mean of %i bins', (chunks) => {
    const { value, error } = estimateOf({}, (tally) => fill(tally, 3, 0.01, { chunks }));
    expect(value[0]).toBeCloseTo(3, 13);
    expect(error[0]).toBeCloseTo(0.01, 10);
  });

  test('with fewer than 16 bins it is that of independent samples', () => {
    const { error } = estimateOf({}, (tally) => fill(tally, 0, 1e-6, { chunks: 8, rms: 64 }));
    expect(error[0]).toBeCloseTo(1, 8);
  });

  test('it never falls below the allowance, 10⁻⁷ of the samples’ rms', () => {
    const { error } = estimateOf({}, (tally) => fill(tally, 0, 1e-12, { rms: 100 }));
    expect(error[0]).toBeGreaterThanOrEqual(1e-5);
    expect(error[0]).toBeLessThan(2e-5);
  });

  /** Nearly the same weight in every bin, all at Q = 2. */
  function fillHistogram(tally) {
    const { length, histogram } = recordLayout(tally.problem);
    fill(tally, 0, 0);
    for (let bin = 0; bin < BIN_COUNT; bin++)
      tally.bins[bin * length + histogram + 1] = CHUNK_SAMPLES * (1 + (-1) ** bin * 1e-12);
  }

  test('at an α that count did not sum, it holds the folding of Q', () => {
    const alpha = 0.001;
    const { value, imaginary, error } = estimateOf({ estimator: 'count' }, fillHistogram, alpha);
    expect(value[0]).toBeCloseTo(Math.cos(2 * Math.PI * alpha), 13);
    expect(imaginary[0]).toBeCloseTo(-Math.sin(2 * Math.PI * alpha), 13);
    expect(error[0] / foldingError(alpha, 3)).toBeCloseTo(1, 6);
  });
});

test('the tallies of two estimators weigh by their precision', () => {
  const { data, active } = setUp(CLUSTER_EXPANSION, { partition: [1, 1, 1], alpha: [0.25] });
  const old = emptyTally({ ...active[0].problem, estimator: 'bisection' });
  data.tallies = [fill(active[0], 1, 0.03), fill(old, 2, 0.04)];
  const pooled = pooledAt(data, data.tallies, 'all', 0.25);
  expect(pooled.value).toBeCloseTo(1.36, 8);
  expect(errorOf(pooled)).toBeCloseTo(0.024, 8);
});
