// The α that are sampled for those that a user asks for, their columns, and the way back.
import { ALPHA_DECIMALS, type AlphaSymmetry } from '../systems/statistics/symmetry';
import { statisticsOf } from '../systems/statistics/table';
import type { Statistics, System } from '../systems/system';
import { rememberedWith } from '../values/remembered';
import type { Problem } from './problem';
import { windingParity } from './symmetry';

/** Where a record holds the sums for one α. */
export interface AlphaPlace {
  /** The α of the sampled range that stands for it. */
  folded: number;
  /** Undefined if that α was not sampled. */
  column?: number;
  /** Whether the symmetry that gives a sign takes `folded` to the α. */
  isImage: boolean;
  /** The integral at the α is this times that at `folded`. */
  sign: 1 | -1;
}

/** A whole number, so that two α that differ by rounding have one column. */
function keyOf(folded: number): number {
  return Math.round(folded * 10 ** ALPHA_DECIMALS);
}

/** Whether this α lies in the range that is sampled. */
export function isSampledAlpha(statistics: Statistics, alpha: number): boolean {
  const { isExact, isImage } = statisticsOf({ statistics }).symmetry;
  return !isExact(alpha) && !isImage(alpha);
}

/** The list that all share, or else every α of the lists once, ascending. */
export function joinedAlphas(lists: readonly (readonly number[])[]): number[] {
  if (lists.every((list) => list.join() === lists[0].join())) return [...lists[0]];
  const distinct = new Map(lists.flat().map((alpha) => [alpha.toFixed(ALPHA_DECIMALS), alpha]));
  return [...distinct.values()].sort((a, b) => a - b);
}

export class SampledAlphas {
  private readonly columns: Map<number, number>;
  private readonly symmetry: AlphaSymmetry;

  /** The `values` are distinct, ascending and folded. An odd integral changes its sign at their images. */
  constructor(
    statistics: Statistics,
    readonly values: readonly number[],
    private readonly isOdd = false,
  ) {
    this.symmetry = statisticsOf({ statistics }).symmetry;
    this.columns = new Map(values.map((value, column) => [keyOf(value), column]));
  }

  /** The fewest α that give all of these. */
  static covering(statistics: Statistics, alphas: readonly number[]): SampledAlphas {
    const { fold, isExact } = statisticsOf({ statistics }).symmetry;
    const folded = new Set(alphas.filter((alpha) => !isExact(alpha)).map((alpha) => fold(alpha)));
    return new SampledAlphas(
      statistics,
      [...folded].sort((a, b) => a - b),
    );
  }

  placeOf(alpha: number): AlphaPlace {
    const folded = this.symmetry.fold(alpha);
    const isImage = this.symmetry.isImage(alpha);
    const sign = isImage && this.isOdd ? -1 : 1;
    return { folded, column: this.columns.get(keyOf(folded)), isImage, sign };
  }

  /** Whether the α has a column, or needs none. */
  gives(alpha: number): boolean {
    return this.symmetry.isExact(alpha) || this.columns.has(keyOf(this.symmetry.fold(alpha)));
  }

  /** Every α in [0, 1] that the values of abelian anyons give, ascending. */
  unfolded(): number[] {
    const mirrored = this.values.map((value) => Number((1 - value).toFixed(ALPHA_DECIMALS)));
    return [...new Set([0, ...this.values, ...mirrored.reverse(), 1])];
  }
}

export const sampledAlphasOf = rememberedWith(
  (problem: Problem) =>
    new SampledAlphas(problem.statistics, problem.alphas, windingParity(problem) === 1),
);

/** The α that must be sampled to give these. */
export function coveringAlphas(system: System, alphas: readonly number[]): readonly number[] {
  return SampledAlphas.covering(system.statistics, alphas).values;
}
