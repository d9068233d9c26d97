/** A value and its error get a power of ten if both are below the first, or the error reaches the second. */
const PLAIN_RANGE = { size: 1e-8, error: 100 };
const SHOWN_DIGITS = 8;
/** Float64 holds so many, and the rest is rounding. */
const SOUND_DIGITS = 15;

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

/** A number that the user chose. It has more than eight digits where those would pass for a shorter number. */
export function labelText(value: number): string {
  const looksShorter = roundedTo(SHOWN_DIGITS, value) === roundedTo(SHOWN_DIGITS - 2, value);
  const isExact = roundedTo(SHOWN_DIGITS, value) === roundedTo(SOUND_DIGITS, value);
  return formatNumber(value, looksShorter && !isExact ? SOUND_DIGITS : SHOWN_DIGITS);
}

/** As `labelText`, with more digits where two numbers would read alike. */
export function labelsOf(values: readonly number[]): string[] {
  const inFull = values.map((value) => formatNumber(value, SOUND_DIGITS));
  const labels = values.map(labelText);
  return new Set(labels).size < new Set(inFull).size ? inFull : labels;
}

function fractionNear(value: number, tolerance: number): [number, number] | undefined {
  for (let denominator = 2; String(value).length > 9 && denominator <= 1024; denominator++) {
    const numerator = Math.round(value * denominator);
    const isNear = Math.abs(numerator / denominator - value) <= tolerance;
    if (isNear && numerator % denominator !== 0) return [numerator, denominator];
  }
  return undefined;
}

/** Exactly the number, as a short fraction where its decimals would be long: 0.25, 1/7. */
export function exactText(value: number): string {
  return fractionNear(value, 0)?.join('/') ?? String(value);
}

/** The same for people to read. It ignores the rounding that a range such as 0:1:1/12 leaves. */
export function fractionText(value: number): string {
  const fraction = fractionNear(value, 1e-14 * Math.abs(value));
  return exactText(fraction ? fraction[0] / fraction[1] : value);
}
