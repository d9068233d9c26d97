import { particleCount, partitionLabel, type Partition } from '../../combinatorics/partitions';
import type { Problem } from '../../engine/problem';
import { roundedTo } from '../../values/number';

/** The paper's λ² / 2πA. */
const PAPER_DENSITY: Record<string, number> = {
  1111: 0.05,
  211: 0.03,
  111: 0.03,
  22: 0.01,
  31: 0.01,
};

/** The area under `box`: the paper's, or else 6 for each particle, which leaves almost no path out. */
export function defaultArea(partition: Partition): number {
  const paper = PAPER_DENSITY[partitionLabel(partition)];
  return paper ? 1 / (2 * Math.PI * paper) : 6 * particleCount(partition);
}

export function areaOf(problem: Problem): number | null {
  return problem.place === 'plane' ? roundedArea(problem) : null;
}

/** Areas that differ only by rounding are the same. */
export function roundedArea({ area }: { area?: number | null }): number | null {
  return area ? roundedTo(12, area) : null;
}
