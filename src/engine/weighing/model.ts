// The kernels weigh the paths of non-abelian anyons by the trace of their braid.
import { particleCount } from '../../combinatorics/partitions';
import type { PathIntegral } from '../../systems/statistics/cycles';
import { kinkDistancesOf } from '../../systems/statistics/table';
import type { NonAbelian } from '../../systems/system';
import { doubledSpinsOf, modelOf } from '../../theory/models';
import { braidingOf, MAX_STRANDS } from '../braids/braiding';
import { CONTROL_FOLD, entryCount } from '../braids/record';
import { braidTermsOf } from '../braids/terms';
import { rouletteTuningFor, skeletonTuningFor } from '../braids/tuning';
import { FOLD, foldingError } from '../histogram';
import { windingParity } from '../symmetry';
import type { BraidCounting, Weighing } from './kind';

/** What the limit of a conflict may leave in the mean trace of one cycle, or of all the strands of a trap. */
const BRAID_ALLOWANCE = 2e-7;

/** The record divides a trace by the quantum dimension to the power `scalePower`. */
function countingOf(
  { partition, statistics }: PathIntegral<NonAbelian>,
  scalePower: number,
): BraidCounting {
  const model = modelOf(statistics.model);
  return { estimator: 'braid', ...braidingOf(model, particleCount(partition), scalePower) };
}

export const BY_BRAIDS: Weighing<NonAbelian> = {
  mostParticles: MAX_STRANDS,
  usualEstimator: 'count',

  planeCountingOf: (problem) => ({
    ...countingOf(problem, problem.partition.length),
    ...braidTermsOf(problem.partition.length),
    ...rouletteTuningFor(problem.partition),
  }),
  trapCountingOf: (problem) => countingOf(problem, particleCount(problem.partition)),
  sectorCountingOf: (problem) => ({
    ...countingOf(problem, 0),
    ...skeletonTuningFor(problem, modelOf(problem.statistics.model)),
  }),
  drawnWarmth: 1.25,

  stepsOf: () => ({ stepRoots: 3, stepWidthSquared: 3.5 }),
  // `smooth` does not take these anyons.
  exchangeBlocks: 0,

  histogramLengthOf: () => 2 * entryCount(FOLD) + entryCount(CONTROL_FOLD),
  histogramParts: ['real'],
  wavesOf(problem, alpha) {
    const waves = new Float64Array(2 * entryCount(FOLD));
    for (let entry = 0, Q = windingParity(problem); entry < waves.length; entry += 2, Q += 2) {
      waves[entry] = Math.cos(Math.PI * alpha * Q);
      waves[entry + 1] = Math.sin(Math.PI * alpha * Q);
    }
    return waves;
  },
  sideCountOf: ({ statistics, partition }) =>
    doubledSpinsOf(modelOf(statistics.model), particleCount(partition)).length,

  planeAllowanceOf: ({ partition }) => BRAID_ALLOWANCE * 2 ** (partition.length - 1),
  trapAllowanceAt: () => BRAID_ALLOWANCE,
  foldingErrorOf(problem, alpha) {
    const distance = Math.min(...kinkDistancesOf(problem, alpha));
    return foldingError(alpha, particleCount(problem.partition), distance);
  },
};
