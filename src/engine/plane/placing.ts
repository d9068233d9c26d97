// What the kernels read to place the cycles in the plane.
import { cyclesOfParticles } from '../../combinatorics/partitions';
import { cycleTrees, strandTrees, type Tree } from '../../combinatorics/trees';
import { cycleMixtureOf } from '../../systems/statistics/table';
import type { PlaneProblem } from '../problem';
import type { PlaneTuning } from './tuning';

export interface Placing {
  /** 0 under `tree`. */
  boxSide: number;
  /** The weight under `box`. Under `tree`, the sum of the trees' weights. */
  weightScale: number;
  /** As in `PlaneTuning`. */
  stepRoots: number;
  /**
   * Three words for each kind of spanning tree: the least random word that picks it, and its edges'
   * parents and children, four bits each.
   */
  trees: Uint32Array;
}

/** An edge adds to G in proportion to the variance of its pair. */
/** A step between two masses has s = (1/m + 1/m′)/2 times the squared width, so a tree is drawn in proportion to Π s. */
function weightOf({ edges, count }: Tree, masses: readonly number[]): number {
  return edges.reduce((weight, [i, j]) => (weight * (1 / masses[i] + 1 / masses[j])) / 2, count);
}

function packTrees(trees: readonly Tree[], weights: readonly number[], total: number): Uint32Array {
  let before = 0;
  return Uint32Array.from(
    trees.flatMap(({ edges }, t) => {
      const least = Math.round((before / total) * 2 ** 32);
      before += weights[t];
      const ends = (end: 0 | 1): number =>
        edges.reduceRight((bits, edge) => (bits << 4) | edge[end], 0);
      return [least, ends(0), ends(1)];
    }),
  );
}

/** e^(2πij/L) for each particle j of a cycle. Zeros are exact, so that a cycle of two is exactly symmetric. */
export function rootsOf(length: number): number[] {
  const angles = Array.from({ length }, (_, j) => (2 * Math.PI * j) / length);
  return angles
    .flatMap((angle) => [Math.cos(angle), Math.sin(angle)])
    .map((part) => (Math.abs(part) < 1e-12 ? 0 : part));
}

export function placingOf(problem: PlaneProblem, { byClouds, stepRoots }: PlaneTuning): Placing {
  const { partition, area } = problem;
  const { species, masses } = cycleMixtureOf(problem);
  const trees = (byClouds ? cycleTrees : strandTrees)(partition, species);
  const ofEnds = byClouds ? masses : cyclesOfParticles(partition).map((cycle) => masses[cycle]);
  const weights = trees.map((tree) => weightOf(tree, ofEnds));
  const total = weights.reduce((sum, weight) => sum + weight);
  return {
    boxSide: Math.sqrt(Math.PI * (area ?? 0)),
    weightScale: area === null ? total : area ** (partition.length - 1),
    stepRoots,
    trees: packTrees(trees, weights, total),
  };
}
