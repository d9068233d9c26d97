// Writes a list of numbers so that an option reads back exactly the same ones.
import { isDeepStrictEqual } from 'node:util';
import { exactText, roundedTo } from './number';
import { numberOf, parseList, simpleFractionNear } from './parse';

/** A shorter list is easier to read as it is. */
const LEAST_RANGE = 8;

/** As from:to:step, where that gives these very numbers. */
export function listText(values: readonly number[]): string {
  const plain = values.map(exactText).join();
  const [from, to] = [values[0], values.at(-1)!];
  const step = (to - from) / (values.length - 1);
  if (values.length < LEAST_RANGE || !(step > 1e-9)) return plain;
  const ranges = [roundedTo(10, step), simpleFractionNear(step)]
    .filter((rounded) => Math.abs(rounded - step) < 1e-9 * step)
    .map((rounded) => [from, to, rounded].map(exactText).join(':'));
  const isExact = (range: string): boolean =>
    isDeepStrictEqual(parseList('a list', range, numberOf, Number), values);
  return ranges.find(isExact) ?? plain;
}
