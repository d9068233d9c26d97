// Virial coefficients from A₃ on as Fourier series in θ = πα.
import { boseVirial } from './exclusion';
import { secondOrderVirial } from './second-order';

/** The paper's fitted coefficients. `c3`, that of sin⁴θ in A₃, is from arXiv:hep-th/9602171. */
export const PUBLISHED = Object.freeze({
  c3: Object.freeze({ value: -1.652e-5, error: 0.012e-5 }),
  c4: Object.freeze({ value: -0.0053, error: 0.0003 }),
  d4: Object.freeze({ value: -0.0048, error: 0.0009 }),
});

/** The shortest series that starts as boson × α² and ends as fermion × (1 − α)². */
export function joinParabolas(boson: number, fermion: number, alpha: number): number {
  const theta = Math.PI * alpha;
  const mean = (boson + fermion + (boson - fermion) * Math.cos(theta)) / 2;
  return mean * (Math.sin(Math.PI * Math.min(alpha, 1 - alpha)) / Math.PI) ** 2;
}

/** sin⁴θ, sin⁴θ cos θ, sin⁶θ, sin⁶θ cos θ, … A₃ is even about α = ½, and has no term with cos θ. */
export function fourierTerm(n: number, index: number, alpha: number): number {
  const place = n === 3 ? 2 * index : index;
  const sine = Math.sin(Math.PI * Math.min(alpha, 1 - alpha));
  return sine ** (4 + place - (place % 2)) * Math.cos(Math.PI * alpha) ** (place % 2);
}

/** With no coefficients, the minimal series: the one that second order fixes. */
export function fourierVirial(
  n: number,
  alpha: number,
  coefficients: readonly number[] = [],
): number {
  return coefficients.reduce(
    (sum, coefficient, index) => sum + coefficient * fourierTerm(n, index, alpha),
    boseVirial(n) +
      joinParabolas(secondOrderVirial(n, 'boson'), secondOrderVirial(n, 'fermion'), alpha),
  );
}

/** A₃ or A₄ from the published coefficients, whose errors the paper gives as uncorrelated. */
export function publishedVirial(n: 3 | 4, alpha: number): { value: number; error: number } {
  const terms = n === 3 ? [PUBLISHED.c3] : [PUBLISHED.c4, PUBLISHED.d4];
  const coefficients = terms.map(({ value }) => value);
  return {
    value: fourierVirial(n, alpha, coefficients),
    error: Math.hypot(...terms.map(({ error }, k) => error * fourierTerm(n, k, alpha))),
  };
}
