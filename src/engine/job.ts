import { pairCount, particleCount, type Partition } from '../combinatorics/partitions';
import { observablesOf } from '../combinatorics/terms';
import { strandTrees, type StrandTree } from '../combinatorics/trees';
import { checkProblem, type Problem } from './problem';
import { compileRegisters, type RegisterProgram } from './registers';
import { SOBOL_BITS, SOBOL_DIMENSIONS, sobolDirections } from './sobol-directions';
import { tableFor } from './table';
import type { Tuning } from './tuning';

/** A problem as the kernels of both engines read it. native/job.h mirrors it. */
export interface Job extends Tuning, RegisterProgram {
  smooth: boolean;
  /** Part of the random key, so that no two partitions or estimators share numbers. */
  series: number;
  cycles: Uint32Array;
  /** 0 under `tree`. */
  boxSide: number;
  /** The weight under `box`. Under `tree`, the constant in it. */
  weightScale: number;
  /**
   * Three words for each kind of spanning tree: the least random word that picks it, and its edges'
   * parent and child strands, four bits each.
   */
  trees: Uint32Array;
  /** α/4 in units of 2⁻³²: times Q, half the phase as a fraction of a turn. */
  alphaTurns: Uint32Array;
  sobolDirections: Uint32Array;
  table: Float32Array;
}

function seriesOf({ partition, integrand, estimator, placement }: Problem): number {
  const cycles = partition.reduce((bits, length) => (bits << length) | 1, 1);
  // `diagrams` keeps the numbers of `connected`, so that the diagrams add up sample by sample.
  const flags = [integrand === 'line', estimator === 'count', placement === 'box'];
  return flags.reduce((bits, flag) => (bits << 1) | Number(flag), cycles);
}

function packTrees(trees: readonly StrandTree[], total: number): Uint32Array {
  let before = 0;
  return Uint32Array.from(
    trees.flatMap(({ edges, count }) => {
      const least = Math.round((before / total) * 2 ** 32);
      before += count;
      const strands = (end: 0 | 1): number =>
        edges.reduceRight((bits, edge) => (bits << 4) | edge[end], 0);
      return [least, strands(0), strands(1)];
    }),
  );
}

/** Gives the best dimensions to the words that are read: `tree` needs no first heading. */
function directionsFor(partition: Partition, treeKinds: number, box: boolean): Uint32Array {
  const directions = new Uint32Array(SOBOL_DIMENSIONS * SOBOL_BITS);
  for (let word = 0, dimension = 0; word < SOBOL_DIMENSIONS; word++) {
    if (word === 0 && (box || treeKinds === 1)) continue;
    if (word === 2 && !box && partition.length > 1) continue;
    directions.set(sobolDirections(dimension++), word * SOBOL_BITS);
  }
  return directions;
}

export async function prepareJob(problem: Problem, tuning: Tuning): Promise<Job> {
  checkProblem(problem);
  const { partition, integrand, area, alphas } = problem;
  const smooth = problem.estimator === 'smooth';
  const trees = strandTrees(partition);
  const labelledTrees = trees.reduce((sum, tree) => sum + tree.count, 0);
  const edges = partition.length - 1;
  return {
    ...tuning,
    ...compileRegisters(pairCount(particleCount(partition)), observablesOf(partition, integrand)),
    smooth,
    series: seriesOf(problem),
    cycles: Uint32Array.from(partition),
    boxSide: Math.sqrt(area ?? 0),
    weightScale:
      area === null
        ? labelledTrees * ((Math.PI * tuning.stepWidthSquared) / 4) ** edges
        : area ** edges,
    trees: packTrees(trees, labelledTrees),
    alphaTurns: Uint32Array.from(alphas, (alpha) => Math.round(alpha * 2 ** 30)),
    sobolDirections: directionsFor(partition, trees.length, area !== null),
    table: smooth ? await tableFor(alphas, tuning) : new Float32Array(0),
  };
}
