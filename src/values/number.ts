/** A value and its error get a power of ten if both are below `size`, or if the error reaches `error`. */
const PLAIN_RANGE = { size: 1e-8, error: 99.5 };
const SHOWN_DIGITS = 8;
/** Float64 holds this many digits, and the rest is rounding. */
const SOUND_DIGITS = 15;
/** A number that ends within so many digits was typed as a decimal. */
const TYPED_DIGITS = 12;
/** From here on, eight digits would say too little of an α modulo 2. */
const LARGE_LABEL = 1000;
const LARGEST_DENOMINATOR = 1024;
/** Decimals of up to so many characters read better than a fraction. */
const SHORT_DECIMAL = 9;

function withBrackets(value: number, error: number): string {
  const [digits, exponent] = error.toExponential(1).split('e').map(Number);
  const decimals = Math.min(100, Math.max(0, (digits < 1.95 ? 1 : 0) - exponent));
  const digitsOfValue = value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
  return `${digitsOfValue}(${Math.round(error * 10 ** decimals)})`;
}

/** 0.00123(4), or -5.8(5)e23. An error that starts with 1 gets two digits. */
export function formatMeasured(value: number, error: number): string {
  // An error in digits that float64 does not hold could not be written.
  if (error <= Math.abs(value) * 10 ** -SOUND_DIGITS) return formatNumber(value);
  const size = Math.max(Math.abs(value), error);
  if (size >= PLAIN_RANGE.size && error < PLAIN_RANGE.error) return withBrackets(value, error);
  const power = Math.floor(Math.log10(size));
  return `${withBrackets(value / 10 ** power, error / 10 ** power)}e${power}`;
}

/** So that a value equals what its JSON gives back. */
export function withoutMinusZero(value: number): number {
  return value === 0 ? 0 : value;
}

export function roundedTo(digits: number, value: number): number {
  return Number(value.toPrecision(digits));
}

/** Up to eight digits. */
export function formatNumber(value: number, digits = SHOWN_DIGITS): string {
  const rounded = roundedTo(digits, value);
  // Written out, a larger number would end in zeros that are no digits of it.
  const text = Math.abs(rounded) >= 10 ** digits ? rounded.toExponential() : String(rounded);
  return text.replace('e+', 'e');
}

/** A number that the user chose. It has more than eight digits where those would pass for another number. */
export function labelText(value: number): string {
  const endsWithin = (digits: number): boolean =>
    roundedTo(digits, value) === roundedTo(SOUND_DIGITS, value);
  if (endsWithin(SHOWN_DIGITS)) return formatNumber(value);
  const looksShorter = roundedTo(SHOWN_DIGITS, value) === roundedTo(SHOWN_DIGITS - 2, value);
  const needsAll = looksShorter || endsWithin(TYPED_DIGITS) || Math.abs(value) >= LARGE_LABEL;
  return formatNumber(value, needsAll ? SOUND_DIGITS : SHOWN_DIGITS);
}

/** As `labelText`, with more digits where two numbers would read alike. */
export function labelsOf(values: readonly number[]): string[] {
  const inFull = values.map((value) => formatNumber(value, SOUND_DIGITS));
  const labels = values.map(labelText);
  return new Set(labels).size < new Set(inFull).size ? inFull : labels;
}

/** The fraction within `tolerance` that has the least denominator, which is 1 for a whole number. */
function fractionNear(
  value: number,
  tolerance: number,
  largestDenominator = LARGEST_DENOMINATOR,
): [numerator: number, denominator: number] | undefined {
  for (let denominator = 1; denominator <= largestDenominator; denominator++) {
    const numerator = Math.round(value * denominator);
    if (Math.abs(numerator / denominator - value) <= tolerance) return [numerator, denominator];
  }
  return undefined;
}

/** Exactly the number, as a short fraction where its decimals would be long: 0.25, 1/7. */
export function exactText(value: number): string {
  const decimal = String(value);
  if (decimal.length <= SHORT_DECIMAL || Number.isInteger(value)) return decimal;
  return fractionNear(value, 0)?.join('/') ?? decimal;
}

/** The same for people to read. It ignores the rounding that a range such as 0:1:1/12 leaves. */
export function fractionText(value: number): string {
  const [numerator, denominator] = fractionNear(value, 1e-14 * Math.abs(value)) ?? [value, 1];
  // A whole α is special, so a number that misses one must not pass for it.
  return exactText(denominator > 1 ? numerator / denominator : value);
}

/** A fraction even where a decimal is short, such as a spin of 1/2. The value may be rounded to 13 decimals. */
export function ratioText(value: number, largestDenominator?: number): string {
  const [numerator, denominator] = fractionNear(value, 1e-13, largestDenominator) ?? [value, 1];
  return denominator > 1 ? `${numerator}/${denominator}` : String(numerator);
}
