// How unlike the masses of an integral are, which its tuning follows.
import { cyclesOfParticles } from '../combinatorics/partitions';
import { cycleMixtureOf } from '../systems/statistics/table';
import type { Problem } from './problem';

/** A particle is heavy above this times the mass of the lightest. */
const HEAVY = 1.5;

export function massRatioOf(problem: Problem): number {
  const { masses } = cycleMixtureOf(problem);
  return Math.max(...masses) / Math.min(...masses);
}

/** A light particle sees two heavy ones that meet as one flux, which takes many insertions to build. */
export function heavyCount(problem: Problem): number {
  const { masses } = cycleMixtureOf(problem);
  const isHeavy = (cycle: number): boolean => masses[cycle] > HEAVY * Math.min(...masses);
  return cyclesOfParticles(problem.partition).filter(isHeavy).length;
}
