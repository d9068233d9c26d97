// Complex arithmetic that remembers each operation, so that the stages need only write down ln Ψ.
// Its derivatives then follow from the rules beside each operation here. The C++ kernel has closed
// rules in their place, which are N times cheaper for the Laplacian.
//
// A thread has one tape, and `startTape` makes all its earlier values void.

/** A complex number on the tape. */
export type Value = number & { readonly isOnTape: true };

export interface Complex {
  re: number;
  im: number;
}

// An operation has the arguments a and b. These are the places of its complex numbers: its value,
// its derivatives, the derivative of the output in it, and its derivatives in one z and in that z̄.
const [VALUE, BY_A, BY_B, BY_A_TWICE, ADJOINT, BY_Z, BY_Z_BAR] = [0, 2, 4, 6, 8, 10, 12];
const NUMBERS = 14;
// These are the places of its integers. The kind is the index of a parameter, or one of those below.
const [A, B, KIND] = [0, 1, 2];
const INTEGERS = 3;
const [LINEAR, PRODUCT, FUNCTION] = [-1, -2, -3];

let numbers = new Float64Array(1024 * NUMBERS);
let integers = new Int32Array(1024 * INTEGERS);
let length = 0;
let parameters: Float64Array;

export const ZERO = 0 as Value;
export const ONE = 1 as Value;

function makeRoom(): void {
  const [oldNumbers, oldIntegers] = [numbers, integers];
  numbers = new Float64Array(2 * numbers.length);
  integers = new Int32Array(2 * integers.length);
  numbers.set(oldNumbers);
  integers.set(oldIntegers);
}

function set(x: number, place: number, re: number, im: number): void {
  numbers[x * NUMBERS + place] = re;
  numbers[x * NUMBERS + place + 1] = im;
}

const reOf = (x: number, place = VALUE): number => numbers[x * NUMBERS + place];
const imOf = (x: number, place = VALUE): number => numbers[x * NUMBERS + place + 1];

/** One complex number on the tape grows by the product of two others. */
function addProduct(
  to: number,
  place: number,
  x: number,
  ofX: number,
  y: number,
  ofY: number,
): void {
  numbers[to * NUMBERS + place] += reOf(x, ofX) * reOf(y, ofY) - imOf(x, ofX) * imOf(y, ofY);
  numbers[to * NUMBERS + place + 1] += reOf(x, ofX) * imOf(y, ofY) + imOf(x, ofX) * reOf(y, ofY);
}

function record(kind: number, a: Value, b: Value, re: number, im: number): Value {
  if (length * INTEGERS === integers.length) makeRoom();
  integers[length * INTEGERS + A] = a;
  integers[length * INTEGERS + B] = b;
  integers[length * INTEGERS + KIND] = kind;
  set(length, VALUE, re, im);
  set(length, BY_A, 0, 0);
  set(length, BY_B, 0, 0);
  set(length, ADJOINT, 0, 0);
  return length++ as Value;
}

/** A number that depends on no other. The derivatives in it can be read afterwards. */
export function input(re: number, im = 0): Value {
  return record(LINEAR, ZERO, ZERO, re, im);
}

export function startTape(values: Float64Array): void {
  parameters = values;
  length = 0;
  input(0);
  input(1);
}

export function valueOf(x: Value): Complex {
  return { re: reOf(x), im: imOf(x) };
}

/** a + factor × b. */
export function plus(a: Value, b: Value, factor = 1): Value {
  const sum = record(LINEAR, a, b, reOf(a) + factor * reOf(b), imOf(a) + factor * imOf(b));
  set(sum, BY_A, 1, 0);
  set(sum, BY_B, factor, 0);
  return sum;
}

export const minus = (a: Value, b: Value): Value => plus(a, b, -1);
export const scaled = (a: Value, factor: number): Value => plus(ZERO, a, factor);
export const sum = (terms: readonly Value[]): Value => terms.reduce((a, b) => plus(a, b), ZERO);

/** a + b × the parameter with this index. */
export function plusParameter(a: Value, b: Value, index: number): Value {
  const sum = plus(a, b, parameters[index]);
  integers[sum * INTEGERS + KIND] = index;
  return sum;
}

export function times(a: Value, b: Value): Value {
  const product = record(PRODUCT, a, b, 0, 0);
  addProduct(product, VALUE, a, VALUE, b, VALUE);
  set(product, BY_A, reOf(b), imOf(b));
  set(product, BY_B, reOf(a), imOf(a));
  return product;
}

/** x⁰ to x^highest. */
export function powersOf(x: Value, highest: number): Value[] {
  const powers = [ONE];
  for (let k = 1; k <= highest; k++) powers.push(times(powers[k - 1], x));
  return powers;
}

export function inverse(a: Value): Value {
  const square = reOf(a) ** 2 + imOf(a) ** 2;
  const re = reOf(a) / square;
  const im = -imOf(a) / square;
  const result = record(FUNCTION, a, ZERO, re, im);
  set(result, BY_A, im * im - re * re, -2 * re * im);
  set(result, BY_A_TWICE, 2 * re * (re * re - 3 * im * im), 2 * im * (3 * re * re - im * im));
  return result;
}

export function log(a: Value): Value {
  const square = reOf(a) ** 2 + imOf(a) ** 2;
  const re = reOf(a) / square;
  const im = -imOf(a) / square;
  const result = record(FUNCTION, a, ZERO, Math.log(square) / 2, Math.atan2(imOf(a), reOf(a)));
  set(result, BY_A, re, im);
  set(result, BY_A_TWICE, im * im - re * re, -2 * re * im);
  return result;
}

/** Of a number whose value is real. */
export function exp(a: Value): Value {
  const value = Math.exp(reOf(a));
  const result = record(FUNCTION, a, ZERO, value, 0);
  set(result, BY_A, value, 0);
  set(result, BY_A_TWICE, value, 0);
  return result;
}

/** Of a number whose value is positive. */
export function power(a: Value, exponent: number): Value {
  const base = reOf(a);
  const value = base ** exponent;
  const result = record(FUNCTION, a, ZERO, value, 0);
  set(result, BY_A, (exponent * value) / base, 0);
  set(result, BY_A_TWICE, (exponent * (exponent - 1) * value) / base ** 2, 0);
  return result;
}

/** Runs the chain rule backwards. Call it once, before any of the functions below. */
export function differentiate(output: Value): void {
  set(output, ADJOINT, 1, 0);
  for (let x: number = output; x > ONE; x--) {
    addProduct(integers[x * INTEGERS + A], ADJOINT, x, ADJOINT, x, BY_A);
    addProduct(integers[x * INTEGERS + B], ADJOINT, x, ADJOINT, x, BY_B);
  }
}

/** The derivative of the output in x. */
export function adjointOf(x: Value): Complex {
  return { re: reOf(x, ADJOINT), im: imOf(x, ADJOINT) };
}

export function product(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** The derivatives of the output in the parameters. */
export function parameterSlopes(): Complex[] {
  const slopes = Array.from(parameters, () => ({ re: 0, im: 0 }));
  for (let x = 0; x < length; x++) {
    const index = integers[x * INTEGERS + KIND];
    if (index < 0) continue;
    const slope = product(adjointOf(x as Value), valueOf(integers[x * INTEGERS + B] as Value));
    slopes[index].re += slope.re;
    slopes[index].im += slope.im;
  }
  return slopes;
}

/**
 * ∂∂̄ of the output, in two inputs z and z̄. Each operation that is not linear adds its second
 * derivative along them, times the derivative of the output in that operation.
 */
export function mixedDerivative(z: Value, zBar: Value): Complex {
  const [total, second] = [input(0), input(0)];
  for (let x = 0; x < total; x++) {
    const a = integers[x * INTEGERS + A];
    const b = integers[x * INTEGERS + B];
    const kind = integers[x * INTEGERS + KIND];
    set(x, BY_Z, x === z ? 1 : 0, 0);
    set(x, BY_Z_BAR, x === zBar ? 1 : 0, 0);
    addProduct(x, BY_Z, x, BY_A, a, BY_Z);
    addProduct(x, BY_Z, x, BY_B, b, BY_Z);
    addProduct(x, BY_Z_BAR, x, BY_A, a, BY_Z_BAR);
    addProduct(x, BY_Z_BAR, x, BY_B, b, BY_Z_BAR);
    if (kind !== PRODUCT && kind !== FUNCTION) continue;

    set(second, VALUE, 0, 0);
    if (kind === PRODUCT) {
      addProduct(second, VALUE, a, BY_Z, b, BY_Z_BAR);
      addProduct(second, VALUE, a, BY_Z_BAR, b, BY_Z);
    } else {
      set(second, BY_Z, 0, 0);
      addProduct(second, BY_Z, x, BY_A_TWICE, a, BY_Z);
      addProduct(second, VALUE, second, BY_Z, a, BY_Z_BAR);
    }
    addProduct(total, VALUE, x, ADJOINT, second, VALUE);
  }
  return valueOf(total);
}
