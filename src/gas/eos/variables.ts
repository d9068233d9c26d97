// The variables of the approximants. Each is a u that goes from 0 to 1 as the density x goes from 0 to ∞.
import { times } from '../../theory/numerics';
import { remembered } from '../../values/remembered';

interface Mapping {
  /** u and its first two derivatives, at y = x/scale. */
  at(y: number): [number, number, number];
  /** The coefficient of uⁿ in y, for n ≥ 1. */
  inverse(n: number): number;
}

const RATIO: Mapping = {
  at: (y) => [y / (1 + y), 1 / ((1 + y) * (1 + y)), -2 / ((1 + y) * (1 + y) * (1 + y))],
  inverse: () => 1,
};

const EXPONENTIAL: Mapping = {
  at(y) {
    const rest = Math.exp(-y);
    return [-Math.expm1(-y), rest, -rest];
  },
  inverse: (n) => 1 / n,
};

/** y/√(1 + y²). */
const SINE: Mapping = {
  at(y) {
    const root = Math.sqrt(1 + y * y);
    const slope = 1 / (root * root * root);
    return [y / root, slope, (-3 * y * slope) / (root * root)];
  },
  inverse: (n) => (n > 2 ? (SINE.inverse(n - 2) * (n - 2)) / (n - 1) : n % 2),
};

/** y/(1 + √(1 + y²)), which maps the plane, cut along the imaginary axis, to a disc. */
const CONFORMAL: Mapping = {
  at(y) {
    const root = Math.sqrt(1 + y * y);
    const slope = 1 / (root * (1 + root));
    return [y / (1 + root), slope, (-slope * slope * y * (1 + 2 * root)) / root];
  },
  inverse: (n) => 2 * (n % 2),
};

/** The series of the anyon gas converges up to x of 2 or 3, and that of the Bose gas up to 2π. */
const SCALES = [2, 4, 8];

/** A mapping at one scale. Many approximants read it at one density, so it keeps its values there. */
export class Variable {
  u = 0;
  /** x du/dx and x² d²u/dx². */
  slope = 0;
  curvature = 0;
  private density = 0;

  /** As [k − 1][n]: the coefficient of uⁿ in x^k, for k and n up to `terms`. */
  readonly powers = remembered((terms: number): number[][] => {
    const x = Array.from({ length: terms + 1 }, (_, n) =>
      n === 0 ? 0 : this.scale * this.mapping.inverse(n),
    );
    const powers = [x];
    while (powers.length < terms) powers.push(times(powers.at(-1)!, x));
    return powers;
  });

  constructor(
    private readonly mapping: Mapping,
    private readonly scale: number,
  ) {}

  moveTo(x: number): void {
    if (x === this.density) return;
    const y = x / this.scale;
    const [u, du, ddu] = this.mapping.at(y);
    this.density = x;
    this.u = u;
    this.slope = y * du;
    this.curvature = y * y * ddu;
  }
}

/** The first is the plainest. */
export const VARIABLES = [RATIO, EXPONENTIAL, SINE, CONFORMAL].flatMap((mapping) =>
  SCALES.map((scale) => new Variable(mapping, scale)),
);
