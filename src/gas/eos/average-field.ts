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

/** The mended average field to all orders. From A₃ on, each of its two expansions is an exponential series. */
function wholeAverageField(alpha: number, flavours: number): Gas {
  const terms: [weight: number, excess: Excess][] = [
    [mendedAverageFieldExcess(2, alpha, flavours), virialTerm(2)],
    [joinParabolas(flavours / 24, 0, alpha), exponentialExcess(1 / flavours)],
    [joinParabolas(0, -flavours / 24, alpha), exponentialExcess(-1 / flavours)],
  ];
  // In a dense gas the exponential overflows, and a weight of 0 would make that NaN.
  return { flavours, excess: combined(terms.filter(([weight]) => weight !== 0)) };
}

/**
 * The mended average field up to A_N with N = `order`, at each point. Its truncation follows from its
 * distance to the whole sum. All NaN where the series has ended.
 */
export function* averageFieldOf<Quantity extends string>(
  setting: Setting<Quantity>,
  { alpha, flavours, order }: { alpha: number; flavours: number; order: number },
  points: readonly number[],
): Steps<(quantity: Quantity) => Reading[]> {
  const coefficients = Array.from({ length: order + 1 }, (_, n) =>
    n < 2 ? 0 : mendedAverageFieldExcess(n, alpha, flavours),
  );
  const series = { flavours, excess: polynomialExcess(coefficients) };
  const whole = wholeAverageField(alpha, flavours);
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
