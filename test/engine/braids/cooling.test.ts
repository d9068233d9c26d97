import { expect, test } from 'vitest';
import { meanOfBins } from '../../../src/analysis/bins';
import { errorOf } from '../../../src/analysis/measured';
import { BIN_COUNT, recordLength } from '../../../src/engine/bins';
import { TWIST_ROWS, twistAngle } from '../../../src/engine/sectors/record';
import { TWISTED_PATHS } from '../../../src/methods/twisted/method';
import { samplesByBin } from '../../../src/paths/tally';
import { execute } from '../../../src/sampling/run';
import { twistedGas } from '../../../src/theory/sectors/twisted';
import { sumOf } from '../../../src/values/list';

// The last entries of a bin are the control at α = 0, which has the weights of the skeletons and no braid.
test.each([1, 0.4])(
  'reweighted skeletons have the free means of 1, R and R² at T = %d',
  async (T) => {
    const { run } = await execute({
      method: TWISTED_PATHS,
      settings: { model: 'su2:1', particles: 3, alpha: [-0.45], ladder: [T], seed: 1, chunks: 512 },
      onWarning: expect.unreachable,
    });
    for (const tally of run.tallies) {
      const { partition, twists } = tally.problem;
      const length = recordLength(tally.problem);
      const gases = Array.from({ length: twists }, (_, k) =>
        twistedGas(partition, 1 / T, twistAngle(k, twists)),
      );
      for (const power of [0, 1, 2]) {
        const ofBins = Array.from({ length: BIN_COUNT }, (_, bin) => {
          const first = (bin + 1) * length - twists * TWIST_ROWS + 2 * power;
          return sumOf(gases.map(({ weight }, k) => weight * tally.bins[first + k * TWIST_ROWS]));
        });
        const sampled = meanOfBins(ofBins, samplesByBin(tally));
        const exact = sumOf(gases.map(({ weight, means }) => weight * means[power]));
        expect(Math.abs(sampled.value - exact)).toBeLessThan(4 * errorOf(sampled));
        expect(errorOf(sampled)).toBeLessThan(0.005 * exact);
      }
    }
  },
);
