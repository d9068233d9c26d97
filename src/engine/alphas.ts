// The α that are sampled for those that a user asks for, their columns, and the way back.
//
// With whole couplings, α → 1 − α changes an integral by at most a sign. So only α in (0, ½] are
// sampled. Bosons and fermions need no samples, and −α has the mirror images of the paths of α.
// For non-abelian anyons α → α + 1 does the same, so α in [0, 1) are sampled, and none is exact.
import { foldAlpha, isIdeal } from '../values/angles';
import { simpleFractionNear } from '../values/parse';
import { rememberedWith } from '../values/remembered';
import type { Problem } from './problem';
import type { CycleStatistics } from './statistics';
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

const DECIMALS = 14;

/** A whole number, so that two α that differ by rounding have one column. */
function keyOf(folded: number): number {
  return Math.round(folded * 10 ** DECIMALS);
}

interface AlphaSymmetry {
  fold(alpha: number): number;
  isImage(alpha: number): boolean;
  isExact(alpha: number): boolean;
}

/** The whole part of α, and the rest. A large α has lost the last digits of that rest. */
function partsOf(alpha: number): [whole: number, rest: number] {
  const lostDigits = Math.max(0, Math.floor(Math.log10(Math.abs(alpha))));
  const rounding = 0.5 / 10 ** (DECIMALS - lostDigits);
  const whole = Math.floor(alpha + rounding);
  const rest = Math.abs(alpha - whole);
  const fraction = simpleFractionNear(rest);
  const isFraction = Math.abs(fraction - rest) < rounding;
  return [
    whole,
    Number(isFraction ? fraction.toFixed(DECIMALS) : rest.toFixed(DECIMALS - lostDigits)),
  ];
}

const MIRROR: AlphaSymmetry = {
  fold: (alpha) => foldAlpha(Math.abs(alpha)),
  isImage: (alpha) => Math.abs(alpha) > 0.5,
  isExact: (alpha) => isIdeal(Math.abs(alpha)),
};
const SHIFT: AlphaSymmetry = {
  fold: (alpha) => partsOf(alpha)[1],
  isImage: (alpha) => partsOf(alpha)[0] % 2 !== 0,
  isExact: () => false,
};

type Kind = Pick<CycleStatistics, 'kind'>;

const symmetryOf = ({ kind }: Kind): AlphaSymmetry => (kind === 'model' ? SHIFT : MIRROR);

/** Whether the particles are bosons or fermions at this α. */
export function isExactAlpha(statistics: Kind, alpha: number): boolean {
  return symmetryOf(statistics).isExact(alpha);
}

/** Whether this α lies in the range that is sampled. */
export function isSampledAlpha(statistics: Kind, alpha: number): boolean {
  const { isExact, isImage } = symmetryOf(statistics);
  return !isExact(alpha) && !isImage(alpha);
}

/** The list that all share, or else every α of the lists once, ascending. */
export function joinedAlphas(lists: readonly (readonly number[])[]): number[] {
  if (lists.every((list) => list.join() === lists[0].join())) return [...lists[0]];
  const distinct = new Map(lists.flat().map((alpha) => [alpha.toFixed(DECIMALS), alpha]));
  return [...distinct.values()].sort((a, b) => a - b);
}

export class SampledAlphas {
  private readonly columns: Map<number, number>;
  private readonly symmetry: AlphaSymmetry;

  /** The `values` are distinct, ascending and folded. An odd integral changes its sign at their images. */
  constructor(
    statistics: Kind,
    readonly values: readonly number[],
    private readonly isOdd = false,
  ) {
    this.symmetry = symmetryOf(statistics);
    this.columns = new Map(values.map((value, column) => [keyOf(value), column]));
  }

  /** The fewest α that give all of these. */
  static covering(statistics: Kind, alphas: readonly number[]): SampledAlphas {
    const { fold, isExact } = symmetryOf(statistics);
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
    const mirrored = this.values.map((value) => Number((1 - value).toFixed(DECIMALS)));
    return [...new Set([0, ...this.values, ...mirrored.reverse(), 1])];
  }
}

export const sampledAlphasOf = rememberedWith(
  (problem: Problem) =>
    new SampledAlphas(problem.statistics, problem.alphas, windingParity(problem) === 1),
);
