// Whether short runs scatter as their error bars say. The G_P are independent, so their pulls are
// pooled. test/analysis/errors.test.ts carries the errors on to b and A.
import { expect, test } from 'vitest';
import { COVERAGE_ALPHA, rmsPulls, runSeeds } from '../../bench/coverage';
import { UNLIKE } from '../../bench/mixtures';
import { mean } from '../../bench/sampling';

/** The rms of Student's t for 64 bins is 1.02, and skewed bins add a little. */
const HONEST_RMS = 1.03;

test.each([
  ['order 4', 160, [{ order: 4 }]],
  ['a mixture', 100, [{ ...UNLIKE, order: 3 }]],
  [
    'more particles',
    70,
    [{ partition: '2211' }, { partition: '422' }, { ...UNLIKE, partition: '2b1a1b' }],
  ],
  [
    'count',
    150,
    [
      { estimator: 'count', partition: '111' },
      { ...UNLIKE, estimator: 'count', partition: '2b1a' },
    ],
  ],
])('the error bars of %s match the scatter of %i seeds', async (_, seeds, optionSets) => {
  const pooled = COVERAGE_ALPHA.map(() => []);
  for (const options of optionSets) {
    const runs = await runSeeds({ ...options, samples: 2 ** 15 }, 1, seeds);
    const pulls = rmsPulls(runs, runs);
    for (const label of Object.keys(runs[0].samples)) {
      pulls[`G${label}`].forEach((rms, k) => {
        const isFixed = COVERAGE_ALPHA[k] === 0.5 && runs[0].G[label].error[k] === 0;
        if (!isFixed) pooled[k].push(rms ** 2);
      });
    }
  }
  for (const squares of pooled) {
    const error = HONEST_RMS / Math.sqrt(2 * seeds * squares.length);
    expect(Math.abs(Math.sqrt(mean(squares)) - HONEST_RMS)).toBeLessThan(4 * error);
  }
});
