// The flavour susceptibility χ: ∂(ρ₁ − ρ₂)/∂(βμ₁ − βμ₂) at equal densities, over ρ/f.
//
// 1/χ is the curvature of the free energy βF/N in the polarisation. So its excess over the Bose gas
// is a function like the excess φ(x) of that free energy, and is summed in the same ways.
import { exactly, linearCombination, propagate, type Measured } from '../../analysis/measured';
import { fugacityPowers } from '../../combinatorics/inversion';
import type { Coefficients } from '../../methods/cluster/coefficients';
import { integralsWith } from '../../methods/cluster/integrals';
import type { System } from '../../systems/system';
import { idealVirial } from '../../theory/exclusion';
import { reciprocal, times } from '../../theory/numerics';
import { sumOf } from '../../values/list';
import { boseStiffness, type Setting } from './gas';
import { approximatedSum, type Resummation, type Summation } from './sums';

/** Here the excess of a gas is that of 1/χ. Bosons have 1/χ = y/(e^y − 1), with y = x/f. */
export const SUSCEPTIBILITY: Setting<'susceptibility'> = {
  quantities: ['susceptibility'],
  densityAt: (_, density) => density,
  pointAt: (_, density) => density,
  stateAt({ flavours, excess }, x) {
    const susceptibility = 1 / (boseStiffness(x / flavours) + excess(x).free);
    return {
      state: { susceptibility },
      // In this order, as the square overflows for dense bosons.
      response: (change) => [-susceptibility * (susceptibility * change(x).free)],
    };
  },
};

const RESUMMATION: Resummation = {
  // The term of A₃ is 0, so the Padé table starts at A₄. That term passes through 0 near α = ½,
  // where a numerator with no second term would make the whole approximant vanish.
  isChosen(poles, terms) {
    const numeratorDegree = terms - 2 - poles;
    return numeratorDegree >= 1 && Math.abs(numeratorDegree - poles) <= 2;
  },
  // The series is a term shorter than that of φ, and needs a wider band.
  ordersBack: 2,
};

/** The terms can all pass through 0 at nearly one α, and then say nothing of the next. These α lie clear of that. */
export function neighboursOf(alpha: number): number[] {
  const distance = (alpha * (1 - alpha)) / 6;
  return distance === 0 ? [] : [alpha - distance, alpha + distance];
}

export const resummedSusceptibility: Summation = (coefficients, flavours) =>
  approximatedSum(coefficients, flavours, RESUMMATION);

/** s_N, which is b_N with each G_P weighted by the sum of L² over its cycles. */
function responseCoefficient(
  system: System,
  G: Coefficients['G'],
  n: number,
  flavours: number,
): Measured {
  if (n === 0) return exactly(0);
  const integrals = integralsWith(system, n);
  const weights = integrals.map(({ partition, weight }) => {
    const squares = sumOf(partition.map((length) => length ** 2));
    return weight * flavours ** partition.length * squares;
  });
  const values = integrals.map(({ label }) => G.get(label)!);
  return linearCombination(weights, values);
}

/** 1/χ in powers of x, from x χ = Σ s_N z^N and x = Σ N b_N z^N. */
function inverseSeries(s: readonly Measured[], b: readonly Measured[]): Measured[] {
  // Entry N of row k is the coefficient of x^k in z^N/x.
  const rows = fugacityPowers(b.map(({ value }) => value)).slice(1);
  const chi = rows.map((row) => sumOf(row.map((power, n) => power * s[n].value)));
  const inverse = reciprocal(chi);
  const inverseSquared = times(inverse, inverse);
  // ∂(1/χ)/∂s_N = −z^N/(x χ²).
  const slopesByS = s.map((_, n) => {
    const power = rows.map((row) => -row[n]);
    return times(power, inverseSquared);
  });
  // At fixed x a change of b_N moves z, which acts like the change −N d(x χ)/dx of s_N.
  const growth = chi.map((term, k) => (k + 1) * term);
  const slopesByB = slopesByS.map((slopes, n) => times(slopes, growth).map((term) => -n * term));
  return inverse.map((value, k) => {
    const gradient = [...slopesByS, ...slopesByB].map((slopes) => slopes[k]);
    return propagate(value, gradient, [...s, ...b]);
  });
}

/**
 * What stands for A_N − A_N(bosons) in the excess of 1/χ: N − 1 times its coefficient of x^(N−1).
 * Indexed by N, as far as the `coefficients` go.
 */
export function susceptibilityCoefficients(
  system: System,
  { G, b }: Coefficients,
  alpha: number,
  flavours: number,
): Measured[] {
  const s = b.map((_, n) => responseCoefficient(system, G, n, flavours));
  const inverse = inverseSeries(s, b);
  const isIdeal = alpha === 0 || alpha === 1;
  // What is known exactly is not left to rounding, which a dense gas would magnify.
  return b.map((_, n) => {
    if (n === 2) return exactly(alpha / flavours);
    if (n < 4 || isIdeal) return exactly(0);
    const bose = exactly(n * idealVirial(n, 1 / flavours));
    return linearCombination([n - 1, 1 - n], [inverse[n - 1], bose]);
  });
}
