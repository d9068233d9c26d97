// The equation of state of a mixture: each species' Bose gas in closed form, and the plain series.
import { errorOf, linearCombination, type Measured } from '../../analysis/measured';
import { particleCount } from '../../combinatorics/partitions';
import type { Numbers } from '../../combinatorics/species';
import type { Coefficients } from '../../methods/cluster/coefficients';
import type { Species } from '../../systems/statistics/kind';
import { idealVirial } from '../../theory/exclusion';
import { groupedBy, sumOf } from '../../values/list';
import { mapSteps, type Steps } from '../../values/steps';
import { bandOf, type Band, type Reading } from './curves';
import { omittedCoefficient, sizeOf, virialTerm } from './excess';
import { addedBy, boseState, type LinearQuantity } from './gas';
import { plainReliability } from './reach';

/**
 * βP/ρ, βE/N, S/N, C_V/N and each species' βμ against the total ρλ².
 * @example
 * const gas: MixtureEos = await eos({ from: 'neutral-gas', alpha: 0.25, fractions: [0.5, 0.5] });
 */
export interface MixtureEos extends Record<
  'pressure' | 'energy' | 'entropy' | 'heatCapacity',
  Band
> {
  alpha: number;
  coupling: number[][];
  masses: number[];
  fractions: number[];
  /** The most particles in a coefficient of the sum. */
  order: number;
  density: number[];
  chemicalPotential: Band[];
  /** For each density, whether the series is still useful there, for every quantity and species. */
  reliable: boolean[];
  warnings: string[];
}

/** The coefficients of x^(N−1) by N, and the likely size of the next. */
interface Series {
  coefficients: Measured[];
  omitted: number;
}

/** `shareOf` weighs each A_n less that of bosons. */
function powersOfDensity(
  { numbers, A }: Coefficients,
  masses: readonly number[],
  shareOf: (numbers: Numbers) => number,
): Series {
  const terms = numbers.map((counts, i) => {
    const n = particleCount(counts);
    const hasOneSpecies = n > 0 && counts.includes(n);
    const bose = hasOneSpecies ? idealVirial(n, 1 / masses[counts.indexOf(n)]) : 0;
    return { n, share: n < 2 ? 0 : shareOf(counts), excess: { ...A[i], value: A[i].value - bose } };
  });
  const orders = [...groupedBy(terms, ({ n }) => n).values()];
  // Terms may cancel in one order and not in the next.
  const sizes = orders.map((ofOrder) =>
    sumOf(ofOrder.map(({ share, excess }) => share * sizeOf(excess))),
  );
  return {
    coefficients: orders.map((ofOrder) =>
      linearCombination(
        ofOrder.map(({ share }) => share),
        ofOrder.map(({ excess }) => excess),
      ),
    ),
    omitted: omittedCoefficient(sizes, Math.min(...masses)),
  };
}

function readingOf(
  { coefficients, omitted }: Series,
  quantity: LinearQuantity,
  x: number,
  ideal: number,
): Reading {
  const weightOf = (n: number): number => (n < 2 ? 0 : addedBy(virialTerm(n)(x))[quantity]);
  const weights = coefficients.map((_, n) => weightOf(n));
  const sum = linearCombination(weights, coefficients);
  return {
    value: ideal + sum.value,
    error: errorOf(sum),
    truncation: Math.abs(omitted * weightOf(coefficients.length)),
  };
}

export function* mixtureEosOf(
  { coupling, masses }: Species,
  alpha: number,
  coefficients: Coefficients,
  fractions: number[],
  density: number[],
): Steps<MixtureEos> {
  const chanceOf = (numbers: Numbers): number =>
    numbers.reduce((product, n, a) => product * fractions[a] ** n, 1);
  const whole = powersOfDensity(coefficients, masses, chanceOf);
  // βμ_a is the derivative of the free energy by ρ_a.
  const bySpecies = fractions.map((_, a) =>
    powersOfDensity(coefficients, masses, (numbers) =>
      numbers[a] === 0
        ? 0
        : (chanceOf(numbers.with(a, numbers[a] - 1)) * numbers[a]) / particleCount(numbers),
    ),
  );
  const readingsAt = (x: number) => {
    const bose = fractions.map((fraction, a) => boseState((x * fraction) / masses[a]));
    // An absent species has an infinite entropy for each particle, and must be left out.
    const idealOf = (quantity: LinearQuantity): number =>
      sumOf(fractions.map((fraction, a) => (fraction === 0 ? 0 : fraction * bose[a][quantity])));
    const reading = (quantity: LinearQuantity): Reading =>
      readingOf(whole, quantity, x, idealOf(quantity));
    return {
      energy: reading('pressure'),
      entropy: reading('entropy'),
      heatCapacity: reading('heatCapacity'),
      chemicalPotential: bySpecies.map((series, a) =>
        readingOf(series, 'chemicalPotential', x, bose[a].chemicalPotential),
      ),
    };
  };
  const points = yield* mapSteps(density, (x) => ({ density: x, readings: readingsAt(x) }));
  const band = (pick: (readings: ReturnType<typeof readingsAt>) => Reading): Band =>
    bandOf(points.map(({ readings }) => pick(readings)));
  const isExact = [whole, ...bySpecies].every(({ omitted }) => omitted === 0);
  const reliable = isExact ? density.map(() => true) : yield* plainReliability(points, readingsAt);
  return {
    alpha,
    coupling: coupling.map((row) => [...row]),
    masses: [...masses],
    fractions,
    order: whole.coefficients.length - 1,
    density,
    pressure: band(({ energy }) => energy),
    chemicalPotential: fractions.map((_, a) =>
      band(({ chemicalPotential }) => chemicalPotential[a]),
    ),
    energy: band(({ energy }) => energy),
    entropy: band(({ entropy }) => entropy),
    heatCapacity: band(({ heatCapacity }) => heatCapacity),
    reliable,
    warnings: [],
  };
}
