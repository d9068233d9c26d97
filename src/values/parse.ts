// Reads numbers as people type them, as text from the command line or as JavaScript values.
import { types } from 'node:util';
import { attempt, InputError, refuse, shown } from './errors';
import { withoutFloat32Rounding } from './float32';
import { sumOf } from './list';
import { roundedTo, withoutMinusZero } from './number';

/** A number, or text as on the command line: "1/7", "2e7", "10k". */
export type Numeric = number | bigint | string;
export type NumericList = Numeric | readonly Numeric[] | NumberArray;
type NumberArray = ArrayBufferView & ArrayLike<number | bigint>;

/** Gives NaN for what it cannot read. */
type Reader = (value: unknown) => number;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const VULGAR_FRACTION = /^([+-]?)(\d*)\s*([¼-¾⅐-⅞])$/;
/** A whole number, a space and a fraction, anywhere in a list. */
const MIXED_NUMBER = /(?<=^|[\s:])([+−-]?)([1-9]\d*)\s+(\d+[/⁄]\d+(?![\d.])|[¼-¾⅐-⅞])/g;
const POWER = /^(?:(.+?)\s*[*×·x]\s*)?(\d+)(?:\^|\*\*)([+-]?\d+)$/;
const GROUPED_DIGITS = /^[1-9]\d{0,2}([,'’\s])\d{3}(\1\d{3})*$/;
const MAX_LIST = 4096;
/** A range reaches an end that it misses by no more than this part of a step. */
const STEP_ROUNDING = 1e-9;

/** A number that arithmetic has left this close to another, relative to 1, stands for it. */
export const ROUNDING = 1e-12;

/** The common denominator of all fractions up to sixteenths. */
const COMMON_DENOMINATOR = 720720;

export function simpleFractionNear(number: number): number {
  return Math.round(number * COMMON_DENOMINATOR) / COMMON_DENOMINATOR;
}

/** The simple fraction or short decimal that arithmetic has missed by a few last bits, if there is one. */
export function withoutRounding(number: number): number {
  const plain = [simpleFractionNear(number), roundedTo(12, number)];
  return plain.find((near) => Math.abs(near - number) <= 4e-15 * Math.abs(number)) ?? number;
}

/** The sum, without the rounding that `shift` has. */
export function roundedSum(shift: number, whole: number): number {
  const sum = shift + whole;
  const rounding = 4e-15 * (Math.abs(shift) + Math.abs(sum));
  const plain = [simpleFractionNear(sum), Number(sum.toFixed(13))];
  return withoutMinusZero(plain.find((near) => Math.abs(near - sum) <= rounding) ?? sum);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

function termOf(text: string): number {
  const power = POWER.exec(text);
  if (power) {
    const [, factor = '1', base, exponent] = power;
    if (!DECIMAL.test(factor)) return NaN;
    return base === '10'
      ? Number(`${factor}e${exponent}`)
      : Number(factor) * Number(base) ** Number(exponent);
  }
  const vulgar = VULGAR_FRACTION.exec(text);
  if (!vulgar) return DECIMAL.test(text) ? Number(text) : NaN;
  const [over, under] = vulgar[3].normalize('NFKC').split('⁄').map(Number);
  return (vulgar[1] === '-' ? -1 : 1) * (Number(vulgar[2]) + over / under);
}

/** A number, or text such as 0.25, 1/7, ½, 1_000 or 2×10^7. NaN for anything else. */
export function numberOf(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  if (typeof value !== 'string') return NaN;
  const parts = value
    .replace(/[⁻⁰¹²³⁴-⁹]+$/, (exponent) => `^${exponent.normalize('NFKC')}`)
    .replace(/[−–]/g, '-')
    .replace(/(?<=\d)_(?=\d)/g, '')
    .split(/[/⁄]/)
    .map((part) => termOf(part.trim()));
  return parts.length > 2 ? NaN : parts[0] / (parts[1] ?? 1);
}

function refuseDecimalComma(name: string, value: unknown): never {
  return refuse(name, 'written with a decimal point and no decimal comma', value);
}

function withDecimalPoints(text: string): string {
  return text.replace(/(\d+),(\d+)/g, '$1.$2');
}

function holdsSeveral(value: unknown): boolean {
  if (isList(value)) return value.length > 1;
  return typeof value === 'string' && /\w\s*[,;]\s*[-+.]?\w/.test(value);
}

/** The one number that `read` gives, if `isAllowed` takes it. `allowed` says in words what it takes. */
export function parseNumber(
  name: string,
  value: unknown,
  read: Reader,
  isAllowed: (number: number) => boolean,
  allowed: string,
): number {
  const number = read(value);
  if (isAllowed(number)) return number;
  // A comma is blamed only if a point in its place would do.
  if (typeof value === 'string' && isAllowed(read(withDecimalPoints(value))))
    refuseDecimalComma(name, value);
  return refuse(name, Number.isNaN(number) && holdsSeveral(value) ? 'one value' : allowed, value);
}

/** The whole number that differs from this one only by rounding. NaN if there is none. */
export function wholeNumberOf(number: number): number {
  const whole = withoutMinusZero(Math.round(number));
  const allowed = Math.min(1e-3, ROUNDING * Math.max(1, Math.abs(whole)));
  return Math.abs(number - whole) <= allowed ? whole : NaN;
}

/** A whole number, also in the forms that only a count has: 1,000,000, 1 000, 10k, 2.5M and 1G. */
function countOf(value: unknown): number {
  const text = typeof value === 'string' ? value.trim() : '';
  if (GROUPED_DIGITS.test(text)) return wholeNumberOf(Number(text.replace(/\D/g, '')));
  const [, digits, prefix] = /^([\d.]+)\s*([kmg])$/i.exec(text) ?? [];
  if (!prefix) return wholeNumberOf(numberOf(value));
  const exponent = 3 + 3 * 'kmg'.indexOf(prefix.toLowerCase());
  return wholeNumberOf(numberOf(`${digits}e${exponent}`));
}

export function parseInteger(name: string, value: unknown, least: number, most: number): number {
  const isAllowed = (whole: number): boolean => whole >= least && whole <= most;
  return parseNumber(name, value, countOf, isAllowed, `a whole number from ${least} to ${most}`);
}

export function isPositive(number: number): boolean {
  return number > 0 && number < Infinity;
}

export function parsePositive(name: string, value: unknown): number {
  return parseNumber(name, value, numberOf, isPositive, 'a finite number above 0');
}

function risingRange(from: number, to: number, step: number, length: number): number[] {
  return Array.from({ length }, (_, k) => {
    const [exact, short] = [from + k * step, roundedTo(10, from + k * step)];
    return Math.abs(short - exact) <= 1e-14 * Math.max(Math.abs(from), Math.abs(to))
      ? short
      : exact;
  });
}

function rangeOf(name: string, text: string, read: Reader): number[] {
  const parts = text.split(':');
  const allowed = `a range from:to:step of 2 to ${MAX_LIST} values, such as 1:2:0.5 or 2:1:-0.5`;
  if (parts.length !== 3 || parts.includes('')) refuse(name, allowed, text);
  const [from, to, step] = parts.map(read);
  const steps = (to - from) / step;
  const length = Math.floor(steps + STEP_ROUNDING) + 1;
  // A step beyond the end is most likely from:step:to.
  if (!(length <= MAX_LIST && (length > 1 || to === from))) refuse(name, allowed, text);
  if (step > 0) return risingRange(from, to, step, length);
  // A falling range is counted up from its end, so that it has the same last bits as the rising one.
  const reachesEnd = steps - (length - 1) <= STEP_ROUNDING;
  const lowest = reachesEnd ? to : from + (length - 1) * step;
  return risingRange(lowest, from, -step, length).reverse();
}

/** Splits a text at its spaces, unless it is one value: "0.25 0.5" is two values, and "2 pi" is one. */
function wordsOf(piece: string, read: Reader): string[] {
  // Nobody writes ½ as "0 ½".
  const isOneValue = !Number.isNaN(read(piece)) && !/^0\s+[¼-¾⅐-⅞]/.test(piece);
  return isOneValue ? [piece] : piece.split(/\s+/);
}

/**
 * "1 1/2" may be 1.5, or 1 and 0.5. The words pass as a list only if `mayBeMixed` rules out 1.5, or
 * if they are three or more and fall throughout, as "2 1 1/2" does.
 */
function refuseMixedNumber(
  name: string,
  words: string[],
  read: Reader,
  mayBeMixed: (number: number) => boolean,
): void {
  const numbers = words.map(read);
  const falls = numbers.slice(1).every((number, k) => number < numbers[k]);
  if (words.length === 1 || (words.length > 2 && falls)) return;
  for (const [text, sign, whole, fraction] of words.join(' ').matchAll(MIXED_NUMBER)) {
    const [over, under] = fraction.normalize('NFKC').split(/[/⁄]/).map(Number);
    const asOne = `${sign}${Number(whole) * under + over}/${under}`;
    if (over < under && mayBeMixed(numberOf(asOne))) {
      throw new InputError(
        `${shown(text)} in ${name} could be one number or two: write ${asOne} for one, or put commas between all values`,
      );
    }
  }
}

function itemsOf(
  name: string,
  whole: string,
  read: Reader,
  mayBeMixed: (number: number) => boolean,
): string[] {
  const text = whole
    .trim()
    .replace(/^\[(.*)\]$/s, '$1')
    .replace(/\s*([:/])\s*/g, '$1');
  const pieces = text
    .replace(/[,;]\s*$/, '')
    .split(/[,;]/)
    .map((piece) => wordsOf(piece.trim(), read));
  for (const words of pieces) refuseMixedNumber(name, words, read, mayBeMixed);
  const items = pieces.flat();
  const otherSeparators = text.includes(';') || items.length > pieces.length;
  // Beside another separator, a comma between digits may be a decimal comma.
  if (otherSeparators && /\d,\d/.test(text))
    refuse(name, 'a list with one kind of separator', whole);
  return items;
}

/** Parses one text of a list. If it is refused, and would do with points for its commas, the message adds that. */
function parseWithAdvice(text: string, parse: (text: string) => number[]): number[] {
  const parsed = attempt(() => parse(text));
  if (!(parsed instanceof InputError)) return parsed;
  const pointed = withDecimalPoints(text);
  // 0,25,0,5 may be 0.25 and 0.5, but 0,1,2,3 is a list of whole numbers.
  const mayBeDecimals = pointed !== text && !/\d,[1-9]/.test(pointed);
  if (!mayBeDecimals || attempt(() => parse(pointed)) instanceof InputError) throw parsed;
  throw new InputError(
    `${parsed.message} (a comma separates values: for decimals, write ${shown(pointed)})`,
  );
}

interface ListForm {
  /** What an item must be, for the message about one that `read` cannot read. */
  item?: string;
  /** Simple items are fractions of this: π for angles, and otherwise 1. */
  unit?: number;
  /** Whether the caller checks the number of items, so that "1 1/2" cannot pass for 1.5 unnoticed. */
  isCounted?: boolean;
}

/**
 * One value, an array, or text with commas, semicolons or spaces. Each item may be a range
 * from:to:step. `check` gets each number that `read` finds, and refuses one that is out of range.
 */
export function parseList(
  name: string,
  value: unknown,
  read: Reader,
  check: (number: number, item: unknown) => number,
  form: ListForm = {},
): number[] {
  const refuseLength = (): never => refuse(name, `a list of 1 to ${MAX_LIST} values`, value);
  const readOrRefuse = (item: unknown): number => {
    const number = read(item);
    if (!Number.isNaN(number)) return number;
    return refuse(name, form.item ?? 'a number such as 0.25 or 1/4', item);
  };
  const parseItem = (item: unknown): number[] => {
    const isRange = typeof item === 'string' && item.includes(':');
    const numbers = isRange ? rangeOf(name, item, readOrRefuse) : [readOrRefuse(item)];
    return numbers.map((number) => check(number, item));
  };
  const joined = <Part>(parts: Part[], parse: (part: Part) => number[]): number[] => {
    const numbers: number[] = [];
    for (const part of parts) {
      numbers.push(...parse(part));
      if (numbers.length > MAX_LIST) refuseLength();
    }
    return numbers;
  };
  const mayBeMixed = (number: number): boolean =>
    !form.isCounted && !(attempt(() => check(number, number)) instanceof InputError);
  const parseText = (text: string): number[] =>
    joined(itemsOf(name, text, read, mayBeMixed), parseItem);
  const parsePart = (part: unknown): number[] => {
    if (typeof part !== 'string') return parseItem(part);
    // No item starts with a zero and another digit, so 0,001 is not a list.
    if (/\d,0\d/.test(part)) refuseDecimalComma(name, part);
    return parseWithAdvice(part, parseText);
  };

  if (isList(value) && (value.length === 0 || value.length > MAX_LIST)) refuseLength();
  if (types.isFloat32Array(value)) {
    const meant = Array.from(value, (stored) => withoutFloat32Rounding(stored, form.unit ?? 1));
    return joined(meant, parseItem);
  }
  return joined(isList(value) ? Array.from(value) : [value], parsePart);
}

/** Takes 2+1+1, 211, "2 1 1", (2,1,1) and [1, 1, 2]. */
export function parsePartition(value: unknown, least: number, most: number): number[] {
  const given = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  const text = given
    .trim()
    .replace(/^[[(](.*)[\])]$/, '$1')
    .trim();
  const parts: unknown[] = isList(value)
    ? Array.from({ length: Math.min(value.length, most + 1) }, (_, i) => value[i])
    : text.split(/[+,\s]/.test(text) ? /\s*[+,]\s*|\s+/ : '');
  const partition = parts.map(numberOf).sort((a, b) => b - a);
  const areLengths = partition.every((length) => Number.isInteger(length) && length >= 1);
  if (areLengths && sumOf(partition) >= least && sumOf(partition) <= most) return partition;
  const allowed = `cycle lengths of 1 or more that add up to ${least} to ${most}, such as 2+1+1`;
  return refuse('partition', allowed, value);
}
