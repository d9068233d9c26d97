// The options of thermal paths.
import { MAX_TEMPERATURES } from '../../engine/trap/ideal';
import { InputError, refuse } from '../../values/errors';
import { joinedLists } from '../../values/list';
import { listText } from '../../values/list-text';
import { parseFlag, type Options } from '../../values/options';
import { numberOf, parseList, withoutRounding } from '../../values/parse';
import type { ThermalRequest } from './run';

/** This range holds also where every result is exact. */
const TEMPERATURE_RANGE = [0.01, 1e6];

function fewTemperatures(temperatures: number[]): number[] {
  if (temperatures.length <= MAX_TEMPERATURES) return temperatures;
  throw new InputError(
    `a run has up to ${MAX_TEMPERATURES} temperatures, not ${temperatures.length}`,
  );
}

export function parseTemperatures(value: unknown): number[] {
  const [least, most] = TEMPERATURE_RANGE;
  const all = parseList('temperature', value, numberOf, (number, item) => {
    const temperature = withoutRounding(number);
    return temperature >= least && temperature <= most
      ? temperature
      : refuse('temperature', `from ${least} to ${most.toExponential()}, in ħω/k`, item);
  });
  return fewTemperatures(all);
}

export function joinedTemperatures(lists: readonly number[][]): number[] {
  const joined = joinedLists(lists);
  fewTemperatures([...new Set(joined)]);
  return joined;
}

export const THERMAL_OPTIONS = {
  temperature: {
    value: '<list>',
    help: "the trap's temperatures in ħω/k, such as 0.5,1,2 or 1:4:0.5 (default: one, from 0.5 to 1.5 by N)",
    read: (value) => ({ temperature: parseTemperatures(value) }),
    write: ({ temperature }) => temperature?.slice(),
    text: listText,
  },
  profiles: {
    help: "add the trap's radial density and the distribution of pair distances",
    read: (value) => (parseFlag('profiles', value) ? { profiles: true } : {}),
    write: ({ profiles }: { profiles?: boolean }) => profiles,
  },
} satisfies Options<ThermalRequest>;
