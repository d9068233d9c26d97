// The two ways to sum the virial series: term by term, and resummed.
import { errorOf, errorsOfCombinations, type Measured } from '../../analysis/measured';
import { idealVirial } from '../../theory/exclusion';
import { remembered, rememberedWith } from '../../values/remembered';
import {
  approximantOf,
  levelledTerm,
  meanOf,
  NEAR_DIAGONAL,
  soundApproximants,
  type Approximant,
  type PadeChoice,
} from './approximants';
import {
  combined,
  omittedCoefficient,
  polynomialExcess,
  sizeOf,
  virialTerm,
  type Excess,
} from './excess';
import type { Gas } from './gas';

/** The uncertainty of each quantity, given how each responds to a change of the excess. */
type Uncertainty = (responseTo: (change: Excess) => number[]) => number[];

/** A gas, with all that is uncertain in it. */
export interface Sum {
  gas: Gas;
  /** The last virial coefficient that it uses. */
  order: number;
  /** From the errors of the coefficients. Empty if they are all exact. */
  errors: Uncertainty;
  truncations: Uncertainty;
}

/** Such as `plainSum` or `resummedSum`. */
export type Summation = (coefficients: readonly Measured[], flavours: number) => Sum;

export interface Resummation {
  isChosen: PadeChoice;
  /** The band holds the scatter of the approximants with up to so many coefficients less. */
  ordersBack: number;
}

const FREE_ENERGY: Resummation = { isChosen: NEAR_DIAGONAL, ordersBack: 1 };

/** How many times their rms scatter the approximants are trusted. docs/results/trust.md has the tests. */
const SCATTER_FACTOR = 2;
/** A coefficient whose error is more than this part of its size is noise. */
const NOISE_PART = 0.5;
/** The step of a numerical slope, as a part of the coefficient's error. */
const STEP = 1e-3;

/** A_N − A_N(bosons), indexed by N. */
export function excessCoefficients(virial: readonly Measured[], flavours: number): Measured[] {
  return virial.map((A, n) => {
    const value = n < 2 ? 0 : A.value - idealVirial(n, 1 / flavours);
    // Rounding must not stand in for a coefficient, since a high density would magnify it.
    return { ...A, value: Math.abs(value) < 1e-12 ? 0 : value };
  });
}

const valuesOf = (coefficients: readonly Measured[]): number[] =>
  coefficients.map(({ value }) => value);

/** `slopeOf` gives the excess's derivative with respect to one coefficient. */
function errorsOf(coefficients: readonly Measured[], slopeOf: (n: number) => Excess): Uncertainty {
  const orders = [...coefficients.keys()].filter((n) => n > 2 && errorOf(coefficients[n]) > 0);
  const slopes = orders.map(slopeOf);
  const errorFor = errorsOfCombinations(orders.map((n) => coefficients[n]));
  const weights = new Float64Array(orders.length);
  return (responseTo) => {
    const gradients = slopes.map((slope) => responseTo(slope));
    return (gradients[0] ?? []).map((_, i) => {
      for (let k = 0; k < gradients.length; k++) weights[k] = gradients[k][i];
      return errorFor(weights);
    });
  };
}

function omittedOf(coefficients: readonly Measured[]): number {
  return omittedCoefficient(coefficients.map(sizeOf));
}

/** Whether the gas is exclusion statistics, with nothing to sum. */
export function isClosed(coefficients: readonly Measured[]): boolean {
  return omittedOf(coefficients) === 0;
}

export function plainSum(coefficients: readonly Measured[], flavours: number): Sum {
  const omitted = combined([[omittedOf(coefficients), virialTerm(coefficients.length)]]);
  return {
    gas: { flavours, excess: polynomialExcess(valuesOf(coefficients)) },
    order: coefficients.length - 1,
    errors: errorsOf(coefficients, virialTerm),
    truncations: (responseTo) => responseTo(omitted).map(Math.abs),
  };
}

/** The coefficients up to the first whose error is so near its likely size that it would add only noise. */
export function informative(coefficients: readonly Measured[]): readonly Measured[] {
  const end = coefficients.findIndex(
    (A, n) =>
      n > 3 &&
      errorOf(A) > NOISE_PART * Math.max(Math.abs(A.value), omittedOf(coefficients.slice(0, n))),
  );
  return end < 0 ? coefficients : coefficients.slice(0, end);
}

/**
 * The mean of the approximants. Its truncation has three parts: their scatter about it, the scatter
 * of those with fewer coefficients, and the first term left out, which matters in the thin gas.
 */
export function approximatedSum(
  coefficients: readonly Measured[],
  flavours: number,
  { isChosen, ordersBack }: Resummation,
): Sum {
  const values = valuesOf(coefficients);
  if (values.slice(3).every((value) => value === 0)) return plainSum(coefficients, flavours);
  const approximants = soundApproximants(values, isChosen);
  const mean = meanOf(approximants);
  const shorterSets = Array.from({ length: ordersBack }, (_, k) =>
    soundApproximants(values.slice(0, -1 - k), isChosen),
  );
  const omitted = combined([[omittedOf(coefficients), levelledTerm(values.length)]]);
  return {
    gas: {
      flavours,
      excess: combined([
        [values[2], virialTerm(2)],
        [1, mean],
      ]),
    },
    order: coefficients.length - 1,
    errors: errorsOf(coefficients, (n) => {
      const step = STEP * errorOf(coefficients[n]);
      const stepped = values.with(n, values[n] + step);
      const moved = meanOf(approximants.map(({ form }) => approximantOf(form, stepped)!));
      return combined([
        [1 / step, moved],
        [-1 / step, mean],
      ]);
    }),
    truncations(responseTo) {
      const centre = responseTo(mean);
      const squares = responseTo(omitted).map((change) => change ** 2);
      const addScatter = (others: readonly Approximant[], factor: number): void => {
        const weight = factor ** 2 / others.length;
        for (const { excess } of others) {
          const changes = responseTo(excess);
          for (let i = 0; i < centre.length; i++)
            squares[i] += weight * (changes[i] - centre[i]) ** 2;
        }
      };
      addScatter(approximants, SCATTER_FACTOR);
      for (const shorter of shorterSets) addScatter(shorter, 1);
      return squares.map(Math.sqrt);
    },
  };
}

export function resummedSum(coefficients: readonly Measured[], flavours: number): Sum {
  return approximatedSum(informative(coefficients), flavours, FREE_ENERGY);
}

/** The sum, with a truncation that is at least each of the `floors`. */
function withFloors(sum: Sum, floors: readonly Uncertainty[]): Sum {
  if (floors.length === 0) return sum;
  return {
    ...sum,
    truncations(responseTo) {
      const least = floors.map((floor) => floor(responseTo));
      return sum
        .truncations(responseTo)
        .map((estimate, i) => Math.max(estimate, ...least.map((floor) => floor[i])));
    },
  };
}

/** The sum of a reference's first `length` coefficients. A reference may serve every α. */
const sumsOfReference = rememberedWith((reference: readonly Measured[]) =>
  remembered(
    (summation: Summation, length: number, flavours: number) =>
      summation(reference.slice(0, length), flavours),
    (summation, length, flavours) => `${summation === plainSum} ${length} ${flavours}`,
  ),
);

/**
 * A few coefficients say little about the next. Where one of the `references` has more, the truncation is at
 * least what those change in its sum, plus the truncation of that sum. No value comes from a reference.
 */
export function checkedSum(
  summation: Summation,
  coefficients: readonly Measured[],
  references: readonly (readonly Measured[])[],
  flavours: number,
): Sum {
  const sum = summation(coefficients, flavours);
  const floors = references.flatMap((reference): Uncertainty[] => {
    const sumOf = sumsOfReference(reference);
    const full = sumOf(summation, reference.length, flavours);
    if (full.order <= sum.order) return [];
    const short = sumOf(summation, sum.order + 1, flavours);
    const missing = combined([
      [1, full.gas.excess],
      [-1, short.gas.excess],
    ]);
    return [
      (responseTo) => {
        const beyond = full.truncations(responseTo);
        return responseTo(missing).map((change, i) => Math.abs(change) + beyond[i]);
      },
    ];
  });
  return withFloors(sum, floors);
}

/** Raises the truncation to the smaller one of the `neighbours`, where a sum's own has a dip between them. */
export function withoutDip(sum: Sum, neighbours: readonly Sum[]): Sum {
  if (neighbours.length === 0) return sum;
  const smaller: Uncertainty = (responseTo) => {
    const beside = neighbours.map(({ truncations }) => truncations(responseTo));
    return beside[0].map((_, i) => Math.min(...beside.map((other) => other[i])));
  };
  return withFloors(sum, [smaller]);
}
