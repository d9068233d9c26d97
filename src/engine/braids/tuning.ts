// How the paths of a braid are drawn. This changes the noise, but no stored mean.
import { pairCount, particleCount, type Partition } from '../../combinatorics/partitions';
import { meanOverChannels, type AnyonModel } from '../../theory/models';
import { sumOf } from '../../values/list';
import type { SectorProblem } from '../problem';

/** For the plane. */
export interface RouletteTuning {
  /** How many times their true variance the shapes get, and the bridges to the quarters. */
  shapeSpread: number;
  bridgeSpread: number;
  /** A sample is always kept if its weight times e^(−gapDecay × gap) is at least `keptWeight`. */
  keptWeight: number;
  gapDecay: number;
  leastChance: number;
}

/** Fitted to the variance that the control leaves, for three and four anyons. The optimum is flat. */
export function rouletteTuningFor(partition: Partition): RouletteTuning {
  // One cycle is always tangled, and its samples are all of one size.
  const isOneCycle = partition.length === 1;
  return {
    shapeSpread: isOneCycle ? 1 : 1.25,
    bridgeSpread: isOneCycle ? 1 : 1.125,
    keptWeight: isOneCycle ? 1 : 1.25,
    gapDecay: 0.375,
    leastChance: 1 / 64,
  };
}

/** For the levels. */
export interface SkeletonTuning {
  /** How often each quarter of a skeleton is filled in. It divides a chunk. */
  fillings: number;
  /** The part of a quarter's squared mean that is lost where a pair meets. */
  closeLoss: number;
  /** ħω/kT. The job's `frequency` is that of the warmer trap in which the skeletons are drawn. */
  trueFrequency: number;
}

/** More fillings gain little, and would leave a bin of a short run too few skeletons. */
const MOST_FILLINGS = 32;

/** The more the fillings cancel, the more of them pay. Fitted to the variances of three to six anyons. */
export function skeletonTuningFor(
  { partition, temperature, alphas }: SectorProblem,
  model: AnyonModel,
): SkeletonTuning {
  // A whole turn has no phase for bosons and fermions, and the most for semions.
  const distances = alphas.map((alpha) =>
    meanOverChannels(model, alpha, (statistics) => Math.min(statistics, 1 - statistics)),
  );
  const distance = sumOf(distances) / alphas.length;
  const cancellation = (distance * pairCount(particleCount(partition)) ** 0.75) / temperature;
  return {
    fillings: Math.min(MOST_FILLINGS, 2 ** Math.round(1 + 0.75 * cancellation)),
    closeLoss: 3.6 * distance * (1 - distance),
    trueFrequency: 1 / temperature,
  };
}
