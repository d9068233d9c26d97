// The public formulae. Each checks its arguments and calls the file that holds the mathematics.
import { partitionLabel, type Partition } from '../combinatorics/partitions';
import * as averageField from '../theory/average-field';
import { EMPIRICAL_FITS, type EmpiricalFitName } from '../theory/empirical';
import * as exact from '../theory/exact';
import * as exclusion from '../theory/exclusion';
import * as finiteArea from '../theory/finite-area';
import * as fourier from '../theory/fourier';
import type { Point } from '../theory/second-order';
import * as secondOrder from '../theory/second-order';
import { alphaOf, parseAlpha, parseRadians } from '../values/angles';
import { InputError, refuse } from '../values/errors';
import { withoutMinusZero } from '../values/number';
import { parseChoice } from '../values/options';
import {
  numberOf,
  parseInteger,
  parseNumber,
  parsePartition,
  parsePositive,
  type Numeric,
  type NumericList,
} from '../values/parse';

const MAX_IN_PRODUCT = 64;
/** Inverting a longer series loses too many digits. */
const MAX_IN_SERIES = 12;
/** A label such as "211" has one digit for each cycle. */
const MAX_IN_LABEL = 9;

/** Values by partition, { "211": … }, or by order, { 2: … }. */
type Values = Readonly<Record<string, number>>;

const cycles = (value: unknown, most = MAX_IN_PRODUCT): Partition => parsePartition(value, 1, most);
const order = (value: unknown, least = 1, most = MAX_IN_SERIES): number =>
  parseInteger('the order', value, least, most);
const pointOf = (value: unknown): Point => parseChoice('the point', value, secondOrder.POINTS);
const areaOf = (value: unknown): number => parsePositive('area', value);

function finite(name: string, value: unknown): number {
  return parseNumber(name, value, numberOf, Number.isFinite, 'a finite number');
}

function entryOf(symbol: string, values: Values, key: string | number): number {
  if (typeof values !== 'object' || values === null) refuse(symbol, 'an object of numbers', values);
  return finite(`${symbol}${key}`, values[key]);
}

function byPartition(symbol: string, values: Values): (partition: Partition) => number {
  return (partition) => {
    const label = partitionLabel(partition);
    return label === '1' ? 1 : entryOf(symbol, values, label);
  };
}

/**
 * The formulae of arXiv:cond-mat/9711169, in units of λ = β = 1.
 * @example
 * theory.exactA2('1/2'); // 0.125
 */
export const theory = Object.freeze({
  /** α(θ) = |θ|/π, continued with period 2π. */
  alpha: (theta: Numeric): number => alphaOf(parseRadians(theta)),

  /** G₁₁, G₂₁ and the single cycles F_L. Undefined for a partition with no exact formula. */
  exactG: (partition: NumericList, alpha: Numeric): number | undefined =>
    exact.exactG(cycles(partition), parseAlpha(alpha)),
  exactB2: (alpha: Numeric): number => exclusion.polynomialCluster(2, parseAlpha(alpha)),
  exactA2: (alpha: Numeric): number => exclusion.exclusionVirial(2, parseAlpha(alpha)),

  /** The coefficients of sin⁴θ in A₃ (c3) and A₄ (c4), and of sin⁴θ cos θ in A₄ (d4). */
  published: fourier.PUBLISHED,
  publishedA3: (alpha: Numeric): number => fourier.publishedVirial(3, parseAlpha(alpha)).value,
  /** The paper's Fourier form with the published c₄ and d₄. */
  publishedA4: (alpha: Numeric): number => fourier.publishedVirial(4, parseAlpha(alpha)).value,
  /** The minimal series plus c sin⁴θ + d sin⁴θ cos θ + e sin⁶θ + …. A₃ has no terms with cos θ. */
  fourierA: (n: number, alpha: Numeric, coefficients: readonly number[] = []): number => {
    if (!Array.isArray(coefficients)) refuse('the coefficients', 'an array', coefficients);
    const checked = Array.from(coefficients, (value) => finite('a coefficient', value));
    return fourier.fourierVirial(order(n, 3), parseAlpha(alpha), checked);
  },

  /** The coefficient of α² or (1 − α)² in G_P − G̃_P. Derived for this project, not rigorously. */
  secondOrderG: (partition: NumericList, point: Point): number =>
    secondOrder.secondOrderG(cycles(partition), pointOf(point)),
  /** The same in b_N − b̃_N. Beyond N = 4 it is derived for this project, not rigorously. */
  secondOrderB: (n: number, point: Point): number =>
    secondOrder.secondOrderCluster(order(n), pointOf(point)),
  /** The same in A_N. Beyond N = 4 it is derived for this project, not rigorously. */
  secondOrderA: (n: number, point: Point): number =>
    secondOrder.secondOrderVirial(order(n, 3), pointOf(point)),

  /** G̃_P. */
  polynomialG: (partition: NumericList, alpha: Numeric): number =>
    exclusion.polynomialG(cycles(partition), parseAlpha(alpha)),
  /** b̃_N, the cluster coefficient of exclusion statistics. */
  polynomialB: (n: number, alpha: Numeric): number =>
    exclusion.polynomialCluster(order(n, 1, MAX_IN_PRODUCT), parseAlpha(alpha)),
  /** g = 1 − (1 − α)². */
  exclusionParameter: (alpha: Numeric): number => exclusion.exclusionParameter(parseAlpha(alpha)),
  /** The exact A₂, and every other A_N at its Bose value. */
  exclusionA: (n: number, alpha: Numeric): number =>
    exclusion.exclusionVirial(order(n), parseAlpha(alpha)),
  /** The x = ρλ² that solves βμ = ln(1 − e^(−x)) + gx. */
  exclusionDensity: (betaMu: Numeric, alpha: Numeric): number => {
    const g = exclusion.exclusionParameter(parseAlpha(alpha));
    const potential = finite('betaMu', betaMu);
    if (g === 0 && potential >= 0) throw new InputError('bosons need a betaMu below 0');
    return exclusion.exclusionDensity(g, potential);
  },

  /** A_N of bosons or fermions in the average field. */
  averageFieldA: (n: number, alpha: Numeric, point: Point): number =>
    averageField.averageFieldVirial(order(n), parseAlpha(alpha), pointOf(point)),
  /** The minimal Fourier series that joins the two average-field expansions. */
  mendedAverageFieldA: (n: number, alpha: Numeric): number =>
    averageField.mendedAverageFieldVirial(order(n), parseAlpha(alpha)),

  /** Z₁ in a periodic square, with its finite-area terms. */
  oneParticleZ: (area: Numeric): number => finiteArea.oneParticleZ(areaOf(area)),
  /** F_P from the G of every subset of its cycles, with Z₁ = area. */
  fFromG: (partition: NumericList, area: Numeric, G: Values): number =>
    finiteArea.fAtArea(cycles(partition, MAX_IN_LABEL), areaOf(area), byPartition('G', G)),
  /** The inverse of `fFromG`. */
  gFromF: (partition: NumericList, area: Numeric, F: Values): number =>
    finiteArea.gAtArea(cycles(partition, MAX_IN_LABEL), areaOf(area), byPartition('F', F)),
  /** Z_N from the G of every partition of up to N particles, with Z₁ = area. */
  zFromG: (n: number, area: Numeric, G: Values): number =>
    finiteArea.zAtArea(order(n, 1, MAX_IN_LABEL), areaOf(area), byPartition('G', G)),
  /** b_N from Z₁ … Z_N. */
  bFromZ: (n: number, area: Numeric, Z: Values): number =>
    finiteArea.clusterAtArea(order(n), areaOf(area), (k) => entryOf('Z', Z, k)),

  /** A curve that the paper's figures call "fit", with the sign of G31 corrected. */
  empiricalFit: (name: EmpiricalFitName, alpha: Numeric): number => {
    const names = Object.keys(EMPIRICAL_FITS) as EmpiricalFitName[];
    return withoutMinusZero(
      EMPIRICAL_FITS[parseChoice('the name', name, names)](parseAlpha(alpha)),
    );
  },
});
