// How the blocks of a chunk are shared between the terms in the plane: about as √(variance / time).
import { particleCount } from '../../combinatorics/partitions';
import { heavyCount } from '../contrast';
import type { PlaneProblem } from '../problem';
import { CHUNK_BLOCKS, LAST_TERM } from '../term';
import { weighingOf } from '../weighing/table';

/** For the term with one insertion. */
const LEAST_SECOND_BLOCKS = 3;

/** A box and long cycles make the term without insertions noisy. Clouds take out much of the latter. */
function firstBlocksOf(problem: PlaneProblem, byClouds: boolean): number {
  const { partition, placement, integrand } = problem;
  const [particles, longest] = [particleCount(partition), partition[0]];
  if (placement === 'box' && partition.length > 1) return 24;
  if (integrand === 'line') return 14;
  if (particles === 3) return longest > 1 ? weighingOf(problem).exchangeBlocks : 3;
  if (!byClouds && longest === 1) return particles + 2;
  if (!byClouds) return particles === 4 ? 10 : Math.min(28, 2 * (particles + longest));
  if (longest === 1) return 6;
  return particles === 4 ? 8 : 4 + 3 * longest;
}

/**
 * `several` blocks are for all the terms from n = 2 on, and `tail` for those from n = 3 on. Each of
 * those gets `fall` times fewer than the one before.
 */
function laterBlocksOf(problem: PlaneProblem): [several: number, tail: number, fall: number] {
  const isSmall = particleCount(problem.partition) <= 4;
  if (heavyCount(problem) > 1) return isSmall ? [10, 5, 2] : [6, 3, 2];
  if (heavyCount(problem) === 1) return isSmall ? [6, 3 / 2, 4] : [3, 1 / 2, 4];
  return isSmall ? [3, 1 / 4, 4] : [1, 1 / 8, 4];
}

export function blocksOf(problem: PlaneProblem, byClouds: boolean): number[] {
  if (particleCount(problem.partition) === 2) return [CHUNK_BLOCKS];
  const [several, tail, fall] = laterBlocksOf(problem);
  const first = Math.min(
    firstBlocksOf(problem, byClouds),
    CHUNK_BLOCKS - LEAST_SECOND_BLOCKS - several,
  );
  const later = Array.from({ length: LAST_TERM - 2 }, (_, k) => {
    const left = tail / fall ** k;
    return k + 3 < LAST_TERM ? left - left / fall : left;
  });
  return [first, CHUNK_BLOCKS - first - several, several - tail, ...later];
}
