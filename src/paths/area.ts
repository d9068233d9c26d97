import type { Problem } from '../engine/problem';
import { roundedTo } from '../values/number';

export function areaOf(problem: Problem): number | null {
  return problem.method === 'cluster-expansion' ? roundedArea(problem) : null;
}

/** Areas that differ only by rounding are the same. */
export function roundedArea({ area }: { area?: number | null }): number | null {
  return area ? roundedTo(12, area) : null;
}
