// The statistics angle: α in [0, 1], and θ = πα. For the levels α has a sign, and for non-abelian anyons it is any number.
import { attempt, InputError, refuse } from './errors';
import { withoutMinusZero } from './number';
import { numberOf, parseList, parseNumber, ROUNDING, simpleFractionNear } from './parse';
import { remembered } from './remembered';

/** |θ|/π, continued with period 2π. */
export function alphaOf(theta: number): number {
  const halfTurns = Math.abs(theta / Math.PI) % 2;
  return Math.min(halfTurns, 2 - halfTurns);
}

/** θ/π, reduced into (−1, 1]. */
function signedAlphaOf(theta: number): number {
  const size = alphaOf(theta);
  const isFermion = 1 - size < 1e-14 * Math.max(1, Math.abs(theta));
  return Math.sin(theta) < 0 && !isFermion ? -size : size;
}

/** The analysis asks about each α once for each integral, and rounding through text is slow. */
const KEPT_ANGLES = 4096;

/** The distance of α from the nearer of 0 and 1. It is rounded, so that 1/3 and 1 − 2/3 are the same. */
export const foldAlpha = remembered(
  (alpha: number): number => Number(Math.min(alpha, 1 - alpha).toFixed(14)),
  (alpha) => alpha,
  KEPT_ANGLES,
);

/** Whether the anyons of this α are bosons or fermions. */
export function isIdeal(alpha: number): boolean {
  return foldAlpha(alpha) === 0;
}

function findCoupledAlpha(coupling: number, alpha: number): number {
  // From the α that is sampled, so that α and 1 − α are rounded alike.
  const halfTurns = Math.abs(coupling * foldAlpha(alpha)) % 2;
  const coupled = nearestFraction(Math.min(halfTurns, 2 - halfTurns), Math.abs(coupling) * 1e-14);
  return alpha > 0.5 && coupling % 2 !== 0 ? 1 - coupled : coupled;
}

const coupledBy = remembered((coupling: number) =>
  remembered(
    (alpha: number) => findCoupledAlpha(coupling, alpha),
    (alpha) => alpha,
    KEPT_ANGLES,
  ),
);

/** The α in [0, 1] at which the coupling 1 acts as this whole coupling does at `alpha`. */
export function coupledAlpha(coupling: number, alpha: number): number {
  return Math.abs(coupling) === 1 ? alpha : coupledBy(coupling)(alpha);
}

/** Whether cα is a whole number, so that a whole turn has no phase. */
export function isWhole(coupling: number, alpha: number): boolean {
  return isIdeal(coupledAlpha(coupling, alpha));
}

function nearestFraction(alpha: number, within: number): number {
  const fraction = simpleFractionNear(alpha);
  return Math.abs(fraction - alpha) < within ? fraction : Number(alpha.toFixed(14));
}

const ALPHA_RANGE = 'a number or fraction from 0 to 1 (theta takes any angle)';

function isAlpha(number: number): boolean {
  return number >= -ROUNDING && number <= 1 + ROUNDING;
}

function clampedAlpha(alpha: number): number {
  return Math.min(1, Math.max(0, alpha));
}

function checkAlpha(alpha: number, item: unknown): number {
  return isAlpha(alpha) ? clampedAlpha(alpha) : refuse('alpha', ALPHA_RANGE, item);
}

function checkSignedAlpha(alpha: number, item: unknown): number {
  const size = Math.abs(alpha);
  if (!isAlpha(size))
    refuse('alpha', 'a number or fraction from -1 to 1 (theta takes any angle)', item);
  return withoutMinusZero(Math.sign(alpha) * clampedAlpha(size));
}

export function parseAlpha(value: unknown): number {
  return clampedAlpha(parseNumber('alpha', value, numberOf, isAlpha, ALPHA_RANGE));
}

/** An angle such as 1.2, -pi/3, 2pi/5 or 60deg. NaN for anything else. */
function radiansOf(value: unknown): number {
  if (typeof value !== 'string') return numberOf(value);
  const text = value.trim().toLowerCase();
  const degrees = /^(.*?)(°|º|deg(rees?)?)$/.exec(text);
  if (degrees) return (Math.PI * numberOf(degrees[1])) / 180;
  const bare = text.replace(/\s*rad(ians?)?$/, '');
  const match = /^([^*×·]*?)\s*[*×·]?\s*(?:pi|π)\s*(\/[^/]*)?$/.exec(bare);
  if (!match) return numberOf(bare);
  const factor = /^[+−-]?$/.test(match[1]) ? numberOf(`${match[1]}1`) : numberOf(match[1]);
  return (Math.PI * factor) / numberOf(match[2]?.slice(1) ?? 1);
}

function checkTheta(theta: number, item: unknown): number {
  if (Math.abs(theta) <= 1e6) return theta;
  return refuse('theta', 'an angle within ±1e6', item);
}

/** Any finite angle, in radians. */
export function parseRadians(value: unknown): number {
  const allowed = 'a finite number or an angle such as 60deg';
  return parseNumber('theta', value, radiansOf, Number.isFinite, allowed);
}

export function parseAlphas(value: unknown, check = checkAlpha): number[] {
  const item = 'a number or fraction such as 0.25 or 1/4 (theta takes angles)';
  return parseList('alpha', value, numberOf, check, { item });
}

/** Gives α, without the rounding of π, so that 3pi is exactly the fermion point and pi/3 is 1/3. */
export function parseThetas(value: unknown, toAlpha = alphaOf): number[] {
  const item = 'an angle such as 1.2, -pi/3 or 60deg';
  return parseList('theta', value, radiansOf, checkTheta, { item, unit: Math.PI }).map((angle) =>
    nearestFraction(toAlpha(angle), 1e-14),
  );
}

/** Beyond it, the rounding of α would show in its remainder modulo 2. */
export const LARGEST_PHASE = 1e6;

function checkPhase(alpha: number, item: unknown): number {
  if (!(Math.abs(alpha) <= LARGEST_PHASE)) refuse('alpha', 'a number within ±1e6', item);
  const fraction = simpleFractionNear(alpha);
  return withoutMinusZero(Math.abs(fraction - alpha) < ROUNDING ? fraction : alpha);
}

/**
 * What a user has given as alpha or theta, read in each of three ways. Which one applies may not be known until a run file is read.
 * Each field holds its list, or the reason to refuse it.
 */
export interface Angles {
  abelian: number[] | InputError;
  /** From −1 to 1, for results that tell a clockwise phase from a counterclockwise one. */
  signed: number[] | InputError;
  /** As the extra phase of non-abelian anyons, which keeps its sign and its whole part. */
  phase: number[] | InputError;
}

export function anglesOfAlpha(value: unknown): Angles {
  return {
    abelian: attempt(() => parseAlphas(value)),
    signed: attempt(() => parseAlphas(value, checkSignedAlpha)),
    phase: attempt(() => parseAlphas(value, checkPhase)),
  };
}

export function anglesOfTheta(value: unknown): Angles {
  return {
    abelian: attempt(() => parseThetas(value)),
    signed: attempt(() => parseThetas(value, signedAlphaOf).map(withoutMinusZero)),
    phase: attempt(() => parseThetas(value, (theta) => theta / Math.PI).map(withoutMinusZero)),
  };
}
