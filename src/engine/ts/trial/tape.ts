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

// An operation has the arguments a and b, and a stretch of `numbers` that starts at its `Value`.
// These are the places in that stretch. A complex number takes two.
const VALUE = 0;
const BY_A = 2;
const BY_B = 4;
const BY_A_TWICE = 6;
/** The derivative of the output in this operation. */
const ADJOINT = 8;
/** The derivatives of this operation in one z, and in that z̄. */
const BY_Z = 10;
const BY_Z_BAR = 12;
const STRETCH = 14;

/** An operation's kind is the index of its parameter, or one of these. */
const LINEAR = -1;
const PRODUCT = -2;
const FUNCTION = -3;

const tape = {
  numbers: new Float64Array(1024 * STRETCH),
  /** Each operation's a, b and kind. */
  links: new Int32Array(1024 * 3),
  operations: 0,
  parameters: new Float64Array() as Float64Array,
};

export const ZERO = 0 as Value;
export const ONE = STRETCH as Value;

function makeRoom(): void {
  const { numbers, links } = tape;
  tape.numbers = new Float64Array(2 * numbers.length);
  tape.links = new Int32Array(2 * links.length);
  tape.numbers.set(numbers);
  tape.links.set(links);
}

const reOf = (place: number): number => tape.numbers[place];
const imOf = (place: number): number => tape.numbers[place + 1];

const complexAt = (place: number): Complex => ({ re: reOf(place), im: imOf(place) });

function set(place: number, re: number, im: number): void {
  tape.numbers[place] = re;
  tape.numbers[place + 1] = im;
}

/** The complex number at one place grows by the product of those at two others. */
function addProduct(numbers: Float64Array, to: number, x: number, y: number): void {
  numbers[to] += numbers[x] * numbers[y] - numbers[x + 1] * numbers[y + 1];
  numbers[to + 1] += numbers[x] * numbers[y + 1] + numbers[x + 1] * numbers[y];
}

function record(kind: number, a: number, b: number, re: number, im: number): Value {
  if (3 * tape.operations === tape.links.length) makeRoom();
  const { numbers, links } = tape;
  const operation = tape.operations++;
  links[3 * operation] = a;
  links[3 * operation + 1] = b;
  links[3 * operation + 2] = kind;
  numbers[operation * STRETCH + VALUE] = re;
  numbers[operation * STRETCH + VALUE + 1] = im;
  return (operation * STRETCH) as Value;
}

/** A number that depends on no other. The derivatives in it can be read afterwards. */
export function input(re: number, im = 0): Value {
  return record(LINEAR, ZERO, ZERO, re, im);
}

export function startTape(parameters: Float64Array): void {
  tape.numbers.fill(0, 0, tape.operations * STRETCH);
  tape.operations = 0;
  tape.parameters = parameters;
  input(0);
  input(1);
}

export function valueOf(x: Value): Complex {
  return complexAt(x + VALUE);
}

/** a + factor × b. The kind tells whether the factor is a parameter. */
export function plus(a: Value, b: Value, factor = 1, kind = LINEAR): Value {
  const sum = record(kind, a, b, reOf(a) + factor * reOf(b), imOf(a) + factor * imOf(b));
  tape.numbers[sum + BY_A] = 1;
  tape.numbers[sum + BY_B] = factor;
  return sum;
}

export const minus = (a: Value, b: Value): Value => plus(a, b, -1);
export const scaled = (a: Value, factor: number): Value => plus(ZERO, a, factor);
export const sum = (terms: readonly Value[]): Value => terms.reduce((a, b) => plus(a, b), ZERO);

/** a + b × the parameter with this index. */
export function plusParameter(a: Value, b: Value, index: number): Value {
  return plus(a, b, tape.parameters[index], index);
}

export function times(a: Value, b: Value): Value {
  const product = record(PRODUCT, a, b, 0, 0);
  addProduct(tape.numbers, product, a, b);
  set(product + BY_A, reOf(b), imOf(b));
  set(product + BY_B, reOf(a), imOf(a));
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
  set(result + BY_A, im * im - re * re, -2 * re * im);
  set(result + BY_A_TWICE, 2 * re * (re * re - 3 * im * im), 2 * im * (3 * re * re - im * im));
  return result;
}

export function log(a: Value): Value {
  const square = reOf(a) ** 2 + imOf(a) ** 2;
  const re = reOf(a) / square;
  const im = -imOf(a) / square;
  const result = record(FUNCTION, a, ZERO, Math.log(square) / 2, Math.atan2(imOf(a), reOf(a)));
  set(result + BY_A, re, im);
  set(result + BY_A_TWICE, im * im - re * re, -2 * re * im);
  return result;
}

/** Of a number whose value is real. */
export function exp(a: Value): Value {
  const value = Math.exp(reOf(a));
  const result = record(FUNCTION, a, ZERO, value, 0);
  set(result + BY_A, value, 0);
  set(result + BY_A_TWICE, value, 0);
  return result;
}

/** Of a number whose value is positive. */
export function power(a: Value, exponent: number): Value {
  const base = reOf(a);
  const value = base ** exponent;
  const result = record(FUNCTION, a, ZERO, value, 0);
  set(result + BY_A, (exponent * value) / base, 0);
  set(result + BY_A_TWICE, (exponent * (exponent - 1) * value) / base ** 2, 0);
  return result;
}

/** Runs the chain rule backwards. Call it once, before any of the functions below. */
export function differentiate(output: Value): void {
  const { numbers, links } = tape;
  set(output + ADJOINT, 1, 0);
  for (let operation = tape.operations - 1; operation > 0; operation--) {
    const x = operation * STRETCH;
    addProduct(numbers, links[3 * operation] + ADJOINT, x + ADJOINT, x + BY_A);
    addProduct(numbers, links[3 * operation + 1] + ADJOINT, x + ADJOINT, x + BY_B);
  }
}

/** The derivative of the output in x. */
export function adjointOf(x: Value): Complex {
  return complexAt(x + ADJOINT);
}

export function product(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** The derivatives of the output in the parameters. */
export function parameterSlopes(): Complex[] {
  const { links, parameters } = tape;
  const slopes = Array.from(parameters, () => ({ re: 0, im: 0 }));
  for (let operation = 0; operation < tape.operations; operation++) {
    const index = links[3 * operation + 2];
    if (index < 0) continue;
    const b = links[3 * operation + 1] as Value;
    const slope = product(adjointOf((operation * STRETCH) as Value), valueOf(b));
    slopes[index].re += slope.re;
    slopes[index].im += slope.im;
  }
  return slopes;
}

/** Runs the chain rule forwards, for the derivative of each later operation in one input. */
function carryForwards(from: Value, place: number): void {
  const { numbers, links } = tape;
  for (let operation = 0; operation < tape.operations; operation++) {
    const x = operation * STRETCH;
    set(x + place, x === from ? 1 : 0, 0);
    addProduct(numbers, x + place, x + BY_A, links[3 * operation] + place);
    addProduct(numbers, x + place, x + BY_B, links[3 * operation + 1] + place);
  }
}

/** The complex numbers at three places, multiplied and added to `total`. */
function addTripleProduct(total: Complex, x: number, y: number, z: number): void {
  const { numbers } = tape;
  const re = numbers[x] * numbers[y] - numbers[x + 1] * numbers[y + 1];
  const im = numbers[x] * numbers[y + 1] + numbers[x + 1] * numbers[y];
  total.re += re * numbers[z] - im * numbers[z + 1];
  total.im += re * numbers[z + 1] + im * numbers[z];
}

/**
 * ∂∂̄ of the output, in two inputs z and z̄. Each operation that is not linear adds its second
 * derivative along them, times the derivative of the output in that operation.
 */
export function mixedDerivative(z: Value, zBar: Value): Complex {
  carryForwards(z, BY_Z);
  carryForwards(zBar, BY_Z_BAR);
  const { links } = tape;
  const total = { re: 0, im: 0 };
  for (let operation = 0; operation < tape.operations; operation++) {
    const x = operation * STRETCH;
    const a = links[3 * operation];
    const b = links[3 * operation + 1];
    const kind = links[3 * operation + 2];
    if (kind === PRODUCT) {
      addTripleProduct(total, x + ADJOINT, a + BY_Z, b + BY_Z_BAR);
      addTripleProduct(total, x + ADJOINT, a + BY_Z_BAR, b + BY_Z);
    } else if (kind === FUNCTION) {
      const weight = product(complexAt(x + ADJOINT), complexAt(x + BY_A_TWICE));
      const term = product(weight, product(complexAt(a + BY_Z), complexAt(a + BY_Z_BAR)));
      total.re += term.re;
      total.im += term.im;
    }
  }
  return total;
}
