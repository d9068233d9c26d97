// How the paths of a braid are drawn in the plane. This changes the noise, but no stored mean.
import type { Partition } from '../../combinatorics/partitions';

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
export function braidTuningFor(
  partition: Partition,
): RouletteTuning & { stepRoots: number; stepWidthSquared: number } {
  // One cycle is always tangled, and its samples are all of one size.
  const isOneCycle = partition.length === 1;
  return {
    stepRoots: 3,
    stepWidthSquared: 3.5,
    shapeSpread: isOneCycle ? 1 : 1.25,
    bridgeSpread: isOneCycle ? 1 : 1.125,
    keptWeight: isOneCycle ? 1 : 1.25,
    gapDecay: 0.375,
    leastChance: 1 / 64,
  };
}
