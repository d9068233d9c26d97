// The range, ticks and title of an axis.
import { formatNumber, roundedTo } from '../../values/number';
import { superscript, withMinus } from '../symbols';
import type { Axis } from './chart';

export interface AxisLayout {
  title: string;
  domain: Range;
  /** The room at each end of the domain, in pixels. */
  padding: number;
  /** Null where vega picks them. */
  ticks: number[] | null;
  labels: string[] | null;
}

type Range = [low: number, high: number];

/** An axis has this part of its range as room at each end. */
const PADDING = 0.03;
/** A range below this part of its values is rounding, and below the next it is given as a difference. */
const CONSTANT = 1e-13;
const NARROW = 1e-3;
/** Ticks outside this range get a power of ten in the title. */
const PLAIN_TICKS: Range = [0.01, 1e4];
const LEAST_LOGARITHMIC_RATIO = 100;

function rangeOf(values: readonly number[]): Range {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** Whether a linear axis would crowd half of these values into its first tenth. */
export function isSpreadOverDecades(values: readonly number[]): boolean {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const [low, median, high] = [sorted[0], sorted[(sorted.length - 1) >> 1], sorted.at(-1)!];
  return low > 0 && high >= LEAST_LOGARITHMIC_RATIO * low && median <= high / 10;
}

function paddedRange(values: readonly number[]): Range {
  const [low, high] = rangeOf(values);
  const size = Math.max(Math.abs(low), Math.abs(high));
  const isConstant = high - low <= CONSTANT * size;
  const padding = isConstant ? size / 10 || 1 : PADDING * (high - low);
  return [low - padding, high + padding];
}

/** 1, 2 or 5 times a power of ten. */
function stepOf(width: number, count: number): number {
  const power = 10 ** Math.floor(Math.log10(width / count));
  const rest = width / count / power;
  const multiple = [1, 2, 5].find((_, k) => rest < Math.sqrt([2, 10, 50][k])) ?? 10;
  return multiple * power;
}

/** A round number near a narrow range, and otherwise 0. */
function offsetOf([low, high]: Range): number {
  const middle = (low + high) / 2;
  if (high - low >= NARROW * Math.abs(middle)) return 0;
  const unit = 10 ** Math.ceil(Math.log10(high - low) + 0.3);
  return roundedTo(15, Math.round(middle / unit) * unit);
}

function powerOfTen(exponent: number): string {
  return exponent === 0 || exponent === 1 ? String(10 ** exponent) : `10${superscript(exponent)}`;
}

/** What would make the ticks long or alike moves into the title: "C − 1 [10⁻⁸]". */
function linearAxis(
  { title, domain: given, isWhole }: Axis,
  values: readonly number[],
  count: number,
): AxisLayout {
  const domain = given ?? paddedRange(values);
  const offset = offsetOf(domain);
  const [low, high] = domain.map((end) => end - offset);
  const step = Math.max(stepOf(high - low, count), isWhole ? 1 : 0);
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  const ticks = Array.from({ length }, (_, k) => (first + k) * step);
  const largest = Math.max(...ticks.map(Math.abs));
  const isPlain = largest >= PLAIN_TICKS[0] && largest < PLAIN_TICKS[1];
  const exponent = isPlain ? 0 : Math.floor(Math.log10(largest) + 1e-9);
  const less =
    offset === 0
      ? ''
      : ` ${offset > 0 ? '−' : '+'} ${withMinus(formatNumber(Math.abs(offset), 15))}`;
  // "α = θ/π − 0.5" would be false.
  const named = less ? title.replace(/ = .*/, '') : title;
  return {
    title: `${named}${less}${isPlain ? '' : `\u2003[${powerOfTen(exponent)}]`}`,
    domain,
    padding: 0,
    ticks: ticks.map((tick) => Math.min(domain[1], Math.max(domain[0], tick + offset))),
    labels: ticks.map((tick) => withMinus(formatNumber(tick / 10 ** exponent))),
  };
}

/** Over a few decades vega's own ticks are a thicket, and it labels them 1e−5. */
function decadeTicks(
  values: readonly number[],
  count: number,
): Pick<AxisLayout, 'ticks' | 'labels'> {
  const [least, most] = rangeOf(values);
  const [low, high] = [Math.ceil(Math.log10(least)), Math.floor(Math.log10(most))];
  if (high - low < 1) return { ticks: null, labels: null };
  const step = Math.ceil((high - low + 1) / count);
  const length = Math.floor((high - low) / step) + 1;
  const exponents = Array.from({ length }, (_, k) => high - k * step);
  return {
    ticks: exponents.map((exponent) => Number(`1e${exponent}`)),
    labels: exponents.map(powerOfTen),
  };
}

/** The axis holds all the `values`, and has about `count` ticks. */
export function axisLayoutOf(axis: Axis, values: readonly number[], count: number): AxisLayout {
  if (!axis.log) return linearAxis(axis, values, count);
  return {
    title: axis.title,
    domain: axis.domain ?? rangeOf(values),
    padding: axis.domain ? 0 : 10,
    ...decadeTicks(values, count + 2),
  };
}
