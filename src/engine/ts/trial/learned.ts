// A learned function is a sum of basis functions, each times a parameter. A pair's functions read a
// squared distance t, through x = 1/(1 + t), which falls from 1 to 0, and y = 1 − x.
import { DENSITY_BASIS_SIZE, PAIR_BASIS_SIZE, RADIUS_BASIS_SIZE } from '../../trial/layout';
import {
  exp,
  inverse,
  log,
  minus,
  ONE,
  plus,
  plusParameter,
  power,
  scaled,
  times,
  ZERO,
  type Value,
} from './tape';

export type Basis = readonly Value[];

export interface Fractions {
  x: Value;
  y: Value;
}

export function fractionsOf(t: Value): Fractions {
  const x = inverse(plus(ONE, t));
  return { x, y: times(t, x) };
}

/** start × (1 − 2 falling)ᵏ, for k below `count`. */
function polynomials(count: number, start: Value, falling: Value): Value[] {
  const factor = plus(ONE, falling, -2);
  const basis = [start];
  while (basis.length < count) basis.push(times(basis[basis.length - 1], factor));
  return basis;
}

/**
 * It levels off just outside a large cloud, whose rim is near |z|² = 2. Polynomials that went on
 * changing where no walker goes would open false pockets of Ψ there.
 */
export function radiusBasis(square: Value): Basis {
  const inside = exp(plus(scaled(square, -1 / 2), times(square, square), -1 / 6));
  return polynomials(RADIUS_BASIS_SIZE, ONE, inside);
}

export function densityBasis({ x }: Fractions): Basis {
  return polynomials(DENSITY_BASIS_SIZE, x, x);
}

/** The last function but one goes as a given power of t at contact. The last one has a long range. */
export function pairBasis({ x, y }: Fractions, contactPower: number): Basis {
  const smooth = polynomials(PAIR_BASIS_SIZE - 2, x, x);
  return [...smooth, minus(power(y, contactPower), ONE), log(x)];
}

/** Functions of one kind lie one after the other from the parameter `first`, and `which` counts them. */
export function learned(basis: Basis, first: number, which = 0): Value {
  const index = first + which * basis.length;
  let sum = ZERO;
  for (let k = 0; k < basis.length; k++) sum = plusParameter(sum, basis[k], index + k);
  return sum;
}
