// Reads the values that users give, as text from the command line or as JavaScript values.
import { inspect } from 'node:util';
import { InputError } from './errors';

/** A number, or text as on the command line: "1/7", "2e7". */
export type Numeric = number | string;
export type NumericList = Numeric | readonly Numeric[];

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MAX_LIST = 4096;

export function refuse(name: string, allowed: string, value: unknown): never {
  const shown = inspect(value, {
    breakLength: Infinity,
    depth: 1,
    maxArrayLength: 9,
    maxStringLength: 60,
  });
  throw new InputError(
    `${name} must be ${allowed}, not ${shown.replace(/\s+/g, ' ').slice(0, 100)}`,
  );
}

/** A number, a decimal or a fraction such as 1/7. NaN for anything else. */
export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') return NaN;
  const parts = value
    .replaceAll('−', '-')
    .split('/')
    .map((part) => part.trim());
  if (parts.length > 2 || !parts.every((part) => DECIMAL.test(part))) return NaN;
  return Number(parts[0]) / Number(parts[1] ?? 1);
}

export function optional<T>(value: unknown, parse: (value: unknown) => T): T | undefined {
  return value === undefined ? undefined : parse(value);
}

export function parseInteger(name: string, value: unknown, least: number, most: number): number {
  const number = numberOf(value);
  if (Number.isInteger(number) && number >= least && number <= most) return number + 0;
  return refuse(name, `a whole number from ${least} to ${most}`, value);
}

export function parsePositive(name: string, value: unknown): number {
  const number = numberOf(value);
  return number > 0 && number < Infinity ? number : refuse(name, 'a finite number above 0', value);
}

export function parseChoice<T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  return choices.includes(value as T)
    ? (value as T)
    : refuse(name, `one of ${choices.join(', ')}`, value);
}

export function parseFlag(name: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'boolean') return value ?? false;
  return refuse(name, 'true or false', value);
}

export function parsePath(name: string, value: unknown): string {
  if (typeof value === 'string' && value !== '' && !value.includes('\0')) return value;
  return refuse(name, 'a path', value);
}

export function parseOptionalPath(name: string, value: unknown): string | undefined {
  return optional(value, (path) => parsePath(name, path));
}

const UNIT_SECONDS: Record<string, number> = { ms: 1e-3, s: 1, m: 60, min: 60, h: 3600, d: 86400 };

/** In seconds, which is also the unit of a bare number. */
export function parseDuration(name: string, value: unknown): number {
  const match = typeof value === 'string' ? /^(.*?)(ms|s|min|m|h|d)$/.exec(value.trim()) : null;
  const seconds = match ? numberOf(match[1]) * UNIT_SECONDS[match[2]] : numberOf(value);
  if (seconds > 0 && seconds < Infinity) return seconds;
  return refuse(name, 'a time above 0 in ms, s, m, h or d, such as 30s', value);
}

/** One value, an array, or text with commas. */
export function parseList<T>(name: string, value: unknown, parseItem: (item: unknown) => T): T[] {
  const items: unknown[] =
    typeof value === 'string' ? value.split(',') : Array.isArray(value) ? value : [value];
  if (items.length === 0 || items.length > MAX_LIST)
    refuse(name, `a list of 1 to ${MAX_LIST} values`, value);
  return Array.from(items, (item) => parseItem(item));
}

export function atMostOne(options: Record<string, unknown>, first: string, second: string): void {
  const given = (name: string): boolean => options[name] !== undefined && options[name] !== false;
  if (given(first) && given(second)) throw new InputError(`give ${first} or ${second}, not both`);
}

/** Takes 2+1+1, 211, 2,1,1 and [1, 1, 2]. */
export function parsePartition(value: unknown, least: number, most: number): number[] {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  const parts: unknown[] = Array.isArray(value)
    ? value.slice(0, most + 1)
    : text.split(/[+,]/.test(text) ? /[+,]/ : '');
  const partition = Array.from(parts, numberOf).sort((a, b) => b - a);
  const particles = partition.reduce((sum, length) => sum + length, 0);
  if (
    partition.every((length) => Number.isInteger(length) && length >= 1) &&
    particles >= least &&
    particles <= most
  ) {
    return partition;
  }
  return refuse(
    'partition',
    `cycle lengths of 1 or more that add up to ${least} to ${most}, such as 2+1+1`,
    value,
  );
}

/** Returns the options as a plain record, or names one that is not among the `known`. */
export function checkOptions(options: unknown, known: readonly string[]): Record<string, unknown> {
  if (options === undefined) return {};
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    refuse('the options', 'an object', options);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InputError(
      `unknown option ${JSON.stringify(unknown)}; the options are ${known.join(', ')}`,
    );
  }
  return options as Record<string, unknown>;
}
