// What the kernels read of the statistics: the phase that a half turn gives each pair of cycles, or
// the model that weighs their braid.
import { partitionLabel, type Partition } from '../combinatorics/partitions';
import type { NonAbelian } from '../systems/system';
import { remembered } from '../values/remembered';

/** Each list has an entry for each cycle. */
export interface CycleMixture {
  /** Cycles of one length and species must have the same couplings and mass. */
  species: readonly number[];
  /** A path weighs e^(−iπcα) for each counterclockwise half turn. The diagonal is for the pairs inside a cycle. */
  coupling: readonly (readonly number[])[];
  masses: readonly number[];
}

export type CycleStatistics =
  { kind: 'single' } | ({ kind: 'mixture' } & CycleMixture) | NonAbelian;

/** The cycles of a closed set of paths, and how their windings are weighed. */
export interface PathIntegral {
  partition: Partition;
  statistics: CycleStatistics;
}

const likeCycles = remembered((count: number): CycleMixture => {
  const ones = Array<number>(count).fill(1);
  return { species: ones.map(() => 0), coupling: ones.map(() => ones), masses: ones };
});

export function cycleMixtureOf({ partition, statistics }: PathIntegral): CycleMixture {
  return statistics.kind === 'mixture' ? statistics : likeCycles(partition.length);
}

/** Such as "211", or in a mixture "2a1a1b". */
export function integralLabel({ partition, statistics }: PathIntegral): string {
  return partitionLabel(partition, statistics.kind === 'mixture' ? statistics.species : undefined);
}

/** 16 bits that tell the random numbers of this integral from those of other species. */
export function statisticsKeyOf(integral: PathIntegral): number {
  return cycleMixtureOf(integral).species.reduce((bits, own) => (bits << 2) | own, 0);
}
