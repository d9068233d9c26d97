// A gas's quantities along a list of densities or fugacities, with their errors.
import { mapSteps, type Steps } from '../../values/steps';
import { errorOf, linearCombination } from '../measured';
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
  const list = (part: keyof Band): number[] => readings.map((reading) => reading[part] + 0);
  return { value: list('value'), error: list('error'), truncation: list('truncation') };
}

/** All NaN where the gas has no stable state. */
export function readingsAt<Quantity extends string>(
  setting: Setting<Quantity>,
  { gas, slopes, doubts }: Sum,
  point: number,
  density = setting.densityAt(gas, point),
): Record<Quantity, Reading> {
  const { quantities } = setting;
  const [state, response] = [
    setting.stateAt(gas, point, density),
    setting.responseAt(gas, density),
  ];
  const responseTo: Parameters<Sum['doubts']>[0] = (change) => {
    const changes = response(change);
    return quantities.map((quantity) => changes[quantity]);
  };
  const [gradients, changes] = [slopes.map(([, slope]) => responseTo(slope)), doubts(responseTo)];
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
          truncation: Math.hypot(...changes.map((change) => change[i])),
        },
  ]);
  return Object.fromEntries(entries) as Record<Quantity, Reading>;
}

export function* readingsAlong<Quantity extends string>(
  setting: Setting<Quantity>,
  sum: Sum,
  points: readonly number[],
): Steps<Record<Quantity, Reading>[]> {
  return yield* mapSteps(points, (point) => readingsAt(setting, sum, point));
}
