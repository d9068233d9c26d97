// The α that are sampled for those that a user asks for, their columns, and the way back.
//
// With whole couplings, α → 1 − α changes an integral by at most a sign. So only α in (0, ½] are
// sampled. Bosons and fermions need no samples.
import { foldAlpha, isIdeal } from '../values/angles';
import { rememberedWith } from '../values/remembered';
import type { Problem } from './problem';
import { windingParity } from './symmetry';

/** Where a record holds the sums for one α in [0, 1]. */
export interface AlphaPlace {
  /** The α in [0, ½] that stands for it. */
  folded: number;
  /** Undefined if that α was not sampled. */
  column?: number;
  /** Whether the α lies above ½. */
  isMirrored: boolean;
  /** The integral at the α is this times that at `folded`. */
  sign: 1 | -1;
}

const DECIMALS = 14;

/** A whole number, so that two α that differ by rounding have one column. */
function keyOf(folded: number): number {
  return Math.round(folded * 10 ** DECIMALS);
}

export class SampledAlphas {
  private readonly columns: Map<number, number>;

  /** The `values` are distinct and ascending, in (0, ½]. An odd integral changes its sign at 1 − α. */
  constructor(
    readonly values: readonly number[],
    private readonly isOdd = false,
  ) {
    this.columns = new Map(values.map((value, column) => [keyOf(value), column]));
  }

  /** The fewest α that give all of these. */
  static covering(alphas: readonly number[]): SampledAlphas {
    const folded = new Set(alphas.filter((alpha) => !isIdeal(alpha)).map(foldAlpha));
    return new SampledAlphas([...folded].sort((a, b) => a - b));
  }

  placeOf(alpha: number): AlphaPlace {
    const folded = foldAlpha(alpha);
    const isMirrored = alpha > 0.5;
    const sign = isMirrored && this.isOdd ? -1 : 1;
    return { folded, column: this.columns.get(keyOf(folded)), isMirrored, sign };
  }

  /** Whether the α has a column, or needs none. */
  gives(alpha: number): boolean {
    return isIdeal(alpha) || this.columns.has(keyOf(foldAlpha(alpha)));
  }

  /** Every α in [0, 1] that the values give, ascending. */
  unfolded(): number[] {
    const mirrored = this.values.map((value) => Number((1 - value).toFixed(DECIMALS)));
    return [...new Set([0, ...this.values, ...mirrored.reverse(), 1])];
  }
}

export const sampledAlphasOf = rememberedWith(
  (problem: Problem) => new SampledAlphas(problem.alphas, windingParity(problem) === 1),
);
