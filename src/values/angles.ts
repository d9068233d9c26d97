// The statistics angle: α in [0, 1], and θ = πα.
import { atMostOne, numberOf, parseList, refuse } from './parse';

/** |θ|/π, continued with period 2π. */
export function alphaOf(theta: number): number {
  const turns = Math.abs(theta / Math.PI) % 2;
  return Math.min(turns, 2 - turns);
}

/** The α in [0, ½] that is sampled for this one. Rounded, so that 1/3 and 1 − 2/3 are the same. */
export function foldAlpha(alpha: number): number {
  return Number(Math.min(alpha, 1 - alpha).toFixed(14));
}

export function parseAlpha(value: unknown): number {
  const alpha = numberOf(value);
  if (alpha >= 0 && alpha <= 1) return alpha + 0;
  return refuse('alpha', 'a number or fraction from 0 to 1 (theta takes any angle)', value);
}

/** The α of an angle in radians, such as 1.2, -pi/3 or 2pi/5. */
function parseTheta(value: unknown): number {
  const match =
    typeof value === 'string'
      ? /^([^*]*?)\*?(?:pi|π)(\/[^/]*)?$/i.exec(value.replace(/\s/g, ''))
      : null;
  const factor = match && (/^[+−-]?$/.test(match[1]) ? 1 : numberOf(match[1]));
  const theta = match ? (Math.PI * factor!) / numberOf(match[2]?.slice(1) ?? 1) : numberOf(value);
  if (!(Math.abs(theta) <= 1e6))
    refuse('theta', 'an angle within ±1e6, such as 1.2 or -pi/3', value);
  // Without the rounding of π, so that 3pi is exactly the fermion point.
  return Number(alphaOf(theta).toFixed(14));
}

/** The α that `alpha` or `theta` ask for, if either does. */
export function parseAngles({
  alpha,
  theta,
}: {
  alpha?: unknown;
  theta?: unknown;
}): number[] | undefined {
  atMostOne({ alpha, theta }, 'alpha', 'theta');
  if (alpha !== undefined) return parseList('alpha', alpha, parseAlpha);
  return theta === undefined ? undefined : parseList('theta', theta, parseTheta);
}
