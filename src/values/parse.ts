// Reads numbers as people type them, as text from the command line or as JavaScript values.
import { InputError, refuse } from './errors';
import { roundedTo, withoutMinusZero } from './number';

/** A number, or text as on the command line: "1/7", "2e7", "10k". */
export type Numeric = number | bigint | string;
export type NumericList = Numeric | readonly Numeric[] | NumberArray;
type NumberArray = ArrayBufferView & ArrayLike<number | bigint>;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const VULGAR_FRACTION = /^([+-]?)(\d*)\s*([¼-¾⅐-⅞])$/;
const POWER = /^(?:(.+?)\s*[*×·x]\s*)?(\d+)(?:\^|\*\*)([+-]?\d+)$/;
const MAX_LIST = 4096;

/** A number that arithmetic has left this close to another, relative to 1, stands for it. */
export const ROUNDING = 1e-12;

/** Of all fractions up to sixteenths. */
const COMMON_DENOMINATOR = 720720;

export function simpleFractionNear(number: number): number {
  return Math.round(number * COMMON_DENOMINATOR) / COMMON_DENOMINATOR;
}

/** The simple fraction or short decimal that arithmetic has missed by a few last bits, if there is one. */
export function withoutRounding(number: number): number {
  const plain = [simpleFractionNear(number), roundedTo(12, number)];
  return plain.find((near) => Math.abs(near - number) <= 4e-15 * Math.abs(number)) ?? number;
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

/** As `refuse`, for what should be one number. */
export function refuseNumber(name: string, allowed: string, value: unknown): never {
  if (typeof value === 'string' && /^[^,]*\d,\d[^,]*$/.test(value)) refuseDecimalComma(name, value);
  return refuse(name, allowed, value);
}

/** The whole number that this one is but for rounding. NaN if there is none. */
export function wholeNumberOf(number: number): number {
  const whole = withoutMinusZero(Math.round(number));
  const allowed = Math.min(1e-3, ROUNDING * Math.max(1, Math.abs(whole)));
  return Math.abs(number - whole) <= allowed ? whole : NaN;
}

/** Also takes what only a count can be: 1,000,000, 1 000, 10k, 2.5M and 1G. */
export function parseInteger(name: string, value: unknown, least: number, most: number): number {
  const text = typeof value === 'string' ? value.trim() : undefined;
  const grouped =
    text && /^[1-9]\d{0,2}([,'’\s])\d{3}(\1\d{3})*$/.test(text) && text.replace(/\D/g, '');
  const short = text && /^([\d.]+)\s*([kmg])$/i.exec(text);
  const number = numberOf(
    grouped || (short && `${short[1]}e${3 + 3 * 'kmg'.indexOf(short[2].toLowerCase())}`) || value,
  );
  const whole = wholeNumberOf(number);
  if (whole >= least && whole <= most) return whole;
  return refuseNumber(name, `a whole number from ${least} to ${most}`, value);
}

export function parsePositive(name: string, value: unknown): number {
  const number = numberOf(value);
  return number > 0 && number < Infinity
    ? number
    : refuseNumber(name, 'a finite number above 0', value);
}

function rangeOf(name: string, text: string, read: (item: unknown) => number): number[] {
  const parts = text.split(':');
  const [from, to, step] = parts.map(read);
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  // A step beyond the end is most likely from:step:to.
  if (parts.length !== 3 || !(step > 0 && length <= MAX_LIST && (length > 1 || to === from))) {
    refuse(name, `a rising range from:to:step of 2 to ${MAX_LIST} values`, text);
  }
  return Array.from({ length }, (_, k) => {
    const [exact, short] = [from + k * step, roundedTo(10, from + k * step)];
    return Math.abs(short - exact) <= 1e-14 * Math.max(Math.abs(from), Math.abs(to))
      ? short
      : exact;
  });
}

function itemsOf(name: string, whole: string, read: (item: unknown) => number): string[] {
  const text = whole
    .trim()
    .replace(/^\[(.*)\]$/s, '$1')
    .replace(/\s*([:/])\s*/g, '$1');
  const pieces = text
    .replace(/[,;]\s*$/, '')
    .split(/[,;]/)
    .map((piece) => piece.trim());
  // "2 pi" is one value, and "0.25 0.5" is two.
  const items = pieces.flatMap((piece) => (Number.isNaN(read(piece)) ? piece.split(/\s+/) : piece));
  const otherSeparators = text.includes(';') || items.length > pieces.length;
  if (/\d,0\d/.test(text) || (otherSeparators && /\d,\d/.test(text)))
    refuseDecimalComma(name, whole);
  return items;
}

/**
 * One value, an array, or text with commas, semicolons or spaces. Each item may be a range
 * from:to:step. `read` gives NaN for what is no value, and `check` refuses that.
 */
export function parseList(
  name: string,
  value: unknown,
  read: (item: unknown) => number,
  check: (number: number, item: unknown) => number,
): number[] {
  const refuseLength = (): never => refuse(name, `a list of 1 to ${MAX_LIST} values`, value);
  if (isList(value) && value.length > MAX_LIST) refuseLength();
  const numbers: number[] = [];
  for (const part of isList(value) ? Array.from(value) : [value]) {
    try {
      for (const item of typeof part === 'string' ? itemsOf(name, part, read) : [part]) {
        const isRange = typeof item === 'string' && item.includes(':');
        for (const number of isRange ? rangeOf(name, item, read) : [read(item)]) {
          numbers.push(check(number, item));
        }
        if (numbers.length > MAX_LIST) refuseLength();
      }
    } catch (error) {
      const mayBeDecimal =
        typeof part === 'string' && /(^|[\s,:;])0,\d+($|[,:;])/.test(part) && !part.includes('.');
      if (error instanceof InputError && mayBeDecimal) refuseDecimalComma(name, part);
      throw error;
    }
  }
  return numbers.length > 0 ? numbers : refuseLength();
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
