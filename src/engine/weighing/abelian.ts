// The kernels weigh the paths of abelian anyons by a phase for each pair.
import { pairCount, particleCount } from '../../combinatorics/partitions';
import { observablesOf } from '../../combinatorics/terms';
import { cycleMixtureOf } from '../../systems/statistics/table';
import type { Mixture, SingleSpecies } from '../../systems/system';
import { FOLD, foldingError, windingOf } from '../histogram';
import { MAX_PARTICLES } from '../problem';
import { compileRegisters } from '../registers';
import { windingParity } from '../symmetry';
import type { Weighing } from './kind';

export const BY_PHASES: Weighing<SingleSpecies | Mixture> = {
  mostParticles: MAX_PARTICLES,
  usualEstimator: 'smooth',

  planeCountingOf: ({ partition, integrand }) => ({
    estimator: 'count',
    ...compileRegisters(pairCount(particleCount(partition)), observablesOf(partition, integrand)),
  }),
  trapCountingOf: () => ({ estimator: 'count' }),
  sectorCountingOf: () => ({ estimator: 'count' }),
  drawnWarmth: 1,

  stepsOf: ({ estimator }) => ({
    stepRoots: estimator === 'smooth' ? 4 : 2,
    stepWidthSquared: 1.25,
  }),
  exchangeBlocks: 3,

  histogramLengthOf: ({ estimator }) => (estimator === 'count' ? FOLD : 0),
  histogramParts: ['real', 'imaginary'],
  wavesOf: (problem, alpha, part) =>
    new Float64Array(FOLD).map((_, entry) => {
      const angle = Math.PI * alpha * windingOf(problem, entry);
      return part === 'real' ? Math.cos(angle) : -Math.sin(angle);
    }),
  // Without swaps, the sums at 1 − α are those at α but for a sign.
  sideCountOf: ({ swaps }) => (swaps.some((count) => count > 0) ? 2 : 1),

  planeAllowanceOf(problem, alpha, size) {
    const cycles = problem.partition.length;
    // With an odd Q the samples vanish towards α = ½, but not the factors that are rounded.
    const leastSize = windingParity(problem) === 1 && alpha > 0.45 ? 0.08 + 2 ** cycles / 128 : 0;
    return problem.estimator === 'smooth'
      ? 1e-13 + 1e-16 * 4 ** cycles + 1e-7 * Math.max(size, leastSize)
      : 1e-9 + 1e-7 * 2 ** (cycles - 1) * Math.sin(Math.PI * alpha);
  },
  // Near fermions the control variate takes most of the rounding with it.
  trapAllowanceAt: (alpha) => 1e-7 * Math.min(1, Math.max(1e-3, 4 * (1 - alpha))),
  foldingErrorOf(problem, alpha) {
    const coupling = Math.max(1, ...cycleMixtureOf(problem).coupling.flat().map(Math.abs));
    return coupling * foldingError(alpha, particleCount(problem.partition));
  },
};
