// A gas's quantities along a list of densities or fugacities, with their errors.
import { withoutMinusZero } from '../../values/number';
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

export const NO_READING: Reading = { value: NaN, error: NaN, truncation: NaN };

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
  { gas, errors, truncations }: Sum,
  point: number,
  density = setting.densityAt(gas, point),
): Record<Quantity, Reading> {
  const { state, response } = setting.stateAt(gas, point, density);
  const error = errors(response);
  const truncation = truncations(response);
  const readings = {} as Record<Quantity, Reading>;
  setting.quantities.forEach((quantity, i) => {
    readings[quantity] = Number.isNaN(density)
      ? NO_READING
      : { value: state[quantity], error: error[i] ?? 0, truncation: truncation[i] };
  });
  return readings;
}
