// The gas of the mended average field, which stands beside that of anyons for comparison.
import { mendedAverageFieldExcess } from '../../theory/average-field';
import { joinParabolas } from '../../theory/fourier';
import { mapSteps, type Steps } from '../../values/steps';
import { NO_READING, type Reading } from './curves';
import { combined, polynomialExcess, virialTerm, type Excess } from './excess';
import type { Gas, Setting } from './gas';
import { plainReliability } from './reach';

/** With this factor the brackets still hold the whole sum once they and the value are rounded. */
const REMAINDER_FACTOR = 2;

/** φ = x (e^(rate × x) − 1). */
function exponentialExcess(rate: number): Excess {
  return (x) => {
    const y = rate * x;
    const entropy = x * y * Math.exp(y);
    return { free: x * Math.expm1(y), entropy, heatCapacity: -(2 + y) * entropy };
  };
}

/** x³ e^(rate × x). */
function cubicExcess(rate: number): Excess {
  return (x) => {
    const y = rate * x;
    const free = x ** 3 * Math.exp(y);
    return { free, entropy: (2 + y) * free, heatCapacity: -(6 + 6 * y + y * y) * free };
  };
}

/** The mended average field as a series, and summed to all orders. */
export interface AverageField {
  series: Gas;
  whole: Gas;
}

function averageFieldFrom(
  coefficientOf: (n: number) => number,
  higherTerms: readonly [weight: number, excess: Excess][],
  flavours: number,
  order: number,
): AverageField {
  const coefficients = Array.from({ length: order + 1 }, (_, n) => (n < 2 ? 0 : coefficientOf(n)));
  // In a dense gas the exponential overflows, and a weight of 0 would make that NaN.
  const present = higherTerms.filter(([weight]) => weight !== 0);
  return {
    series: { flavours, excess: polynomialExcess(coefficients) },
    whole: { flavours, excess: combined([[coefficients[2], virialTerm(2)], ...present]) },
  };
}

/** Of the free energy. From A₃ on, each of its two expansions is an exponential series. */
export function averageFieldGas(alpha: number, flavours: number, order: number): AverageField {
  return averageFieldFrom(
    (n) => mendedAverageFieldExcess(n, alpha, flavours),
    [
      [joinParabolas(flavours / 24, 0, alpha), exponentialExcess(1 / flavours)],
      [joinParabolas(0, -flavours / 24, alpha), exponentialExcess(-1 / flavours)],
    ],
    flavours,
    order,
  );
}

/** Of 1/χ. The field follows the total density, so it stays fixed as the gas polarises. */
export function averageFieldSusceptibility(
  alpha: number,
  flavours: number,
  order: number,
): AverageField {
  // A_N has ρ² from the field, and the power N − 2 of each flavour's density. A₂ has the power 2.
  const curvatureOf = (n: number): number => (n === 2 ? 2 : (n - 2) * (n - 3));
  return averageFieldFrom(
    (n) => curvatureOf(n) * mendedAverageFieldExcess(n, alpha, flavours),
    [
      [joinParabolas(1 / 24 / flavours, 0, alpha), cubicExcess(1 / flavours)],
      [joinParabolas(0, -1 / 24 / flavours, alpha), cubicExcess(-1 / flavours)],
    ],
    flavours,
    order,
  );
}

/**
 * The series at each point. Its truncation follows from its distance to the whole sum.
 * All NaN where the series has ended.
 */
export function* averageFieldOf<Quantity extends string>(
  setting: Setting<Quantity>,
  { series, whole }: AverageField,
  points: readonly number[],
): Steps<(quantity: Quantity) => Reading[]> {
  const readingsOf = (point: number, density: number): Record<Quantity, Reading> => {
    const { state } = setting.stateAt(series, point, density);
    const limit = setting.stateAt(whole, point, setting.densityAt(whole, point)).state;
    const readings = {} as Record<Quantity, Reading>;
    for (const quantity of setting.quantities) {
      const value = state[quantity];
      // Both can be infinite, as βμ is at density 0.
      const remainder = value === limit[quantity] ? 0 : Math.abs(value - limit[quantity]);
      readings[quantity] = { value, error: 0, truncation: REMAINDER_FACTOR * remainder };
    }
    return readings;
  };

  const states = yield* mapSteps(points, (point) => {
    const density = setting.densityAt(series, point);
    return { density, readings: readingsOf(point, density) };
  });
  const reliable = yield* plainReliability(states, (density) =>
    readingsOf(setting.pointAt(series, density), density),
  );
  return (quantity) =>
    states.map(({ readings }, k) => (reliable[k] ? readings[quantity] : NO_READING));
}
