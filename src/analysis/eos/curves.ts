// A gas's quantities along a list of densities or fugacities, with their errors.
import { withoutMinusZero } from '../../values/number';
import { errorOf, linearCombination } from '../measured';
import type { Excess } from './excess';
import type { Setting } from './gas';
import type { Sum } from './sums';

/** One quantity, with an entry for each density or fugacity. */
export interface Band {
  value: number[];
  /** From the errors of the virial coefficients. */
  error: number[];
  /** An estimate of what the orders beyond the last would add. */
  truncation: number[];
}

export type Reading = Record<keyof Band, number>;

export function widthOf({ error, truncation }: Reading): number {
  return Math.hypot(error, truncation);
}

export function bandOf(readings: readonly Reading[]): Band {
  const list = (part: keyof Band): number[] =>
    readings.map((reading) => withoutMinusZero(reading[part]));
  return { value: list('value'), error: list('error'), truncation: list('truncation') };
}

export function readingsIn({ value, error, truncation }: Band): Reading[] {
  return value.map((_, k) => ({ value: value[k], error: error[k], truncation: truncation[k] }));
}

/** All NaN where the gas has no stable state. */
export function readingsAt<Quantity extends string>(
  setting: Setting<Quantity>,
  { gas, slopes, truncations }: Sum,
  point: number,
  density = setting.densityAt(gas, point),
): Record<Quantity, Reading> {
  const { quantities } = setting;
  const { state, response } = setting.stateAt(gas, point, density);
  const responseTo = (change: Excess): number[] => {
    const changes = response(change);
    return quantities.map((quantity) => changes[quantity]);
  };
  const gradients = slopes.map(([, slope]) => responseTo(slope));
  const truncation = truncations(responseTo);
  const sources = slopes.map(([coefficient]) => coefficient);
  const entries = quantities.map((quantity, i): [Quantity, Reading] => [
    quantity,
    Number.isNaN(density)
      ? { value: NaN, error: NaN, truncation: NaN }
      : {
          value: state[quantity],
          error: errorOf(
            linearCombination(
              gradients.map((gradient) => gradient[i]),
              sources,
            ),
          ),
          truncation: truncation[i],
        },
  ]);
  return Object.fromEntries(entries) as Record<Quantity, Reading>;
}
