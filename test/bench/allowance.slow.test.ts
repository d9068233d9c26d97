// The systematic allowance against what it is for. Both sides of a comparison follow the same paths.
import { describe, expect, test } from 'vitest';
import { UNLIKE } from '../../bench/mixtures';
import { shiftOf } from '../../bench/shifts';
import { FINE_GRID } from '../../bench/systematics';
import { particleCount } from '../../src/combinatorics/partitions';
import { BIN_COUNT, CHUNK_SAMPLES, recordLayout } from '../../src/engine/bins';
import { weighingOf } from '../../src/engine/weighing/table';
import { sourcesOf } from '../../src/methods/cluster/integrals';
import { CLUSTER_EXPANSION } from '../../src/methods/cluster/method';
import { setUp } from '../../src/paths/setup';
import { integralLabel } from '../../src/systems/statistics/table';
import { binsOf, entryOf, NATIVE_TARGETS, problemOf } from '../engine/support';

const alphas = [1 / 256, 1 / 8, 5 / 16, 7 / 16];

const caseOf = (label) => [label, problemOf(label, { alphas })];
const PURE = ['111', '22', '31', '211', '1111'].map(caseOf);
const LARGE = ['2211', '4211'].map(caseOf);
/** Up to fourth order, at the largest mass ratio. */
const MIXED = sourcesOf(setUp(CLUSTER_EXPANSION, UNLIKE).data.settings)
  .filter(({ statistics }) => new Set(statistics.species).size > 1)
  .map((source) => [integralLabel(source), problemOf('', { ...source, alphas })]);

/** At each α, each bin's estimate of the difference in G, in units of the allowance. */
function shiftsOf(problem, chunkCount, used, better) {
  const { length, squares } = recordLayout(problem);
  const perBin = (chunkCount / BIN_COUNT) * CHUNK_SAMPLES;
  return alphas.map((alpha, k) => {
    const size = Math.sqrt(entryOf(used, squares + k, chunkCount).value);
    const unit = perBin * weighingOf(problem).planeAllowanceOf(problem, alpha, size);
    return Float64Array.from(
      { length: BIN_COUNT },
      (_, bin) => (used[bin * length + k] - better[bin * length + k]) / unit,
    );
  });
}

// The median is blind to the few bins where rounding tips an exchange or a drawn winding. It is up
// to 0.9 allowances in a mixture, and 0.3 for one species.
describe.each([
  ['smooth', [...PURE, ...LARGE, ...MIXED]],
  ['count', PURE],
])('the allowance of %s covers float32 on every target', (estimator, problems) => {
  test.each(problems)('for %s', async (_, given) => {
    const problem = { ...given, estimator };
    const float64 = await binsOf(problem, { target: 'ts', threads: 1 });
    for (const target of NATIVE_TARGETS) {
      const float32 = await binsOf(problem, { target });
      for (const shifts of shiftsOf(problem, BIN_COUNT, float32, float64)) {
        expect(Math.abs(shifts.sort()[BIN_COUNT / 2]), target).toBeLessThan(1.5);
      }
    }
  });
});

test.each([...LARGE, ...MIXED])('the allowance covers the table for %s', async (_, problem) => {
  const chunkCount = 2048;
  // The errors are up to 0.8 allowances with many particles or a long cycle, and else up to 0.2.
  const isNoisy = particleCount(problem.partition) > 4 || problem.partition[0] > 2;
  const used = await binsOf(problem, { chunkCount });
  const fine = await binsOf(problem, { chunkCount, tuning: FINE_GRID });
  for (const { value, error } of shiftsOf(problem, chunkCount, used, fine).map(shiftOf)) {
    expect(Math.abs(value)).toBeLessThan(1 + 4 * error);
    expect(error).toBeLessThan(isNoisy ? 1.8 : 0.6);
  }
});
