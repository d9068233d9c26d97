// The symmetries of α. Each changes a path integral by at most a sign.
import { foldAlpha, isIdeal } from '../../values/angles';
import { simpleFractionNear } from '../../values/parse';

/** Two α that agree to so many decimals count as one. */
export const ALPHA_DECIMALS = 14;

export interface AlphaSymmetry {
  /** What the symmetry takes alpha to, as messages write it. */
  image: string;
  /** The α of the basic range that stands for this one. */
  fold(alpha: number): number;
  /** Whether it takes the symmetry to get from that α to this one. */
  isImage(alpha: number): boolean;
  /** Whether the particles are bosons or fermions. */
  isExact(alpha: number): boolean;
}

/** With whole couplings, the basic range is [0, ½]. The paths of −α are the mirror images of those of α. */
export const MIRROR: AlphaSymmetry = {
  image: '1 - alpha',
  fold: (alpha) => foldAlpha(Math.abs(alpha)),
  isImage: (alpha) => Math.abs(alpha) > 0.5,
  isExact: (alpha) => isIdeal(Math.abs(alpha)),
};

/** The whole part of α, and the rest. A large α has lost the last digits of that rest. */
function partsOf(alpha: number): [whole: number, rest: number] {
  const lostDigits = Math.max(0, Math.floor(Math.log10(Math.abs(alpha))));
  const rounding = 0.5 / 10 ** (ALPHA_DECIMALS - lostDigits);
  const whole = Math.floor(alpha + rounding);
  const rest = Math.abs(alpha - whole);
  const fraction = simpleFractionNear(rest);
  const isFraction = Math.abs(fraction - rest) < rounding;
  const decimal = isFraction
    ? fraction.toFixed(ALPHA_DECIMALS)
    : rest.toFixed(ALPHA_DECIMALS - lostDigits);
  return [whole, Number(decimal)];
}

/** Where α is an extra phase, the basic range is [0, 1). */
export const SHIFT: AlphaSymmetry = {
  image: 'alpha + 1',
  fold: (alpha) => partsOf(alpha)[1],
  isImage: (alpha) => partsOf(alpha)[0] % 2 !== 0,
  isExact: () => false,
};
