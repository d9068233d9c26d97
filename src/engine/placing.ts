// What the kernels read to place the cycles in the plane.
import { strandTrees, type StrandTree } from '../combinatorics/trees';
import type { Problem } from './problem';
import { cycleMixtureOf } from './systems';

export interface Placing {
  /** 0 under `tree`. */
  boxSide: number;
  /** The weight under `box`. Under `tree`, the sum of the trees' weights. */
  weightScale: number;
  /**
   * Three words for each kind of spanning tree: the least random word that picks it, and its edges'
   * parent and child strands, four bits each.
   */
  trees: Uint32Array;
}

/** An edge adds to G in proportion to the variance of its pair. */
function weightOf({ edges, count }: StrandTree, masses: Float64Array): number {
  return edges.reduce((weight, [i, j]) => (weight * (1 / masses[i] + 1 / masses[j])) / 2, count);
}

function packTrees(
  trees: readonly StrandTree[],
  weights: readonly number[],
  total: number,
): Uint32Array {
  let before = 0;
  return Uint32Array.from(
    trees.flatMap(({ edges }, t) => {
      const least = Math.round((before / total) * 2 ** 32);
      before += weights[t];
      const strands = (end: 0 | 1): number =>
        edges.reduceRight((bits, edge) => (bits << 4) | edge[end], 0);
      return [least, strands(0), strands(1)];
    }),
  );
}

/** `masses` are those of the particles. */
export function placingOf(problem: Problem, masses: Float64Array): Placing {
  const { partition, area } = problem;
  const trees = strandTrees(partition, cycleMixtureOf(problem).species);
  const weights = trees.map((tree) => weightOf(tree, masses));
  const total = weights.reduce((sum, weight) => sum + weight);
  return {
    boxSide: Math.sqrt(Math.PI * (area ?? 0)),
    weightScale: area === null ? total : area ** (partition.length - 1),
    trees: packTrees(trees, weights, total),
  };
}
