import { connectedDiagrams } from '../combinatorics/diagrams';
import { particleCount } from '../combinatorics/partitions';
import type { RunData } from '../samples/data';
import { integralsOf } from '../samples/integrals';
import { checkFlavours } from '../samples/mixture';
import { sampledParts } from '../samples/tally';
import { atOnce, mapSteps, type Steps } from '../values/steps';
import { imaginaryCoefficientsAt, type Coefficients } from './coefficients';
import { diagramInterpolator, interpolator, isBetweenSamples } from './interpolation/run';
import { CovarianceMatrix, errorOf, type Measured } from './measured';
import { imaginaryAt } from './observable';
import { provenanceOf, type Provenance } from './provenance';
import { warningsOf } from './reliability';

/** One quantity, with an entry for each α. */
export interface Estimate {
  value: number[];
  /** One standard deviation. 0 only where symmetry or an exact formula fixes the value. */
  error: number[];
  /** Under `count`: 0 but for noise. */
  imaginary?: number[];
  /** Under `partition`, where a formula is known. */
  exact?: number[];
  /** Across α, on request. */
  covariance?: number[][];
}

export interface Result extends Provenance {
  alpha: number[];
  /** Those of them that were not sampled, if any. Their errors include the interpolation's. */
  interpolated?: number[];
  /** By partition: "211", or in a mixture "2a1a1b". */
  G: Record<string, Estimate>;
  /** By order, from "2" on, or in a mixture by particle numbers: "2,1". Left out under `partition`. */
  b?: Record<string, Estimate>;
  A?: Record<string, Estimate>;
  /** Under `diagrams`: by label, each times its number of labellings. */
  diagrams?: Record<string, Estimate>;
  /** Under `line`, in place of G. */
  line?: Record<string, Estimate>;
  /** Reasons to doubt the error bars. */
  warnings: string[];
}

export interface View {
  alpha?: number[];
  flavours?: number;
  covariance?: boolean;
}

/** Gathers one quantity's estimate, α by α. */
class Column {
  private readonly lists: Estimate = { value: [], error: [] };
  private readonly matrix?: CovarianceMatrix;

  constructor(covariance: boolean) {
    if (covariance) this.matrix = new CovarianceMatrix();
  }

  add(real: Measured, imaginary?: Measured): void {
    // Adding 0 turns −0 into 0, as JSON would.
    this.lists.value.push(real.value + 0);
    this.lists.error.push(errorOf(real));
    if (imaginary) (this.lists.imaginary ??= []).push(imaginary.value + 0);
    this.matrix?.add(real);
  }

  *estimate(): Steps<Estimate> {
    const { lists, matrix } = this;
    return matrix ? { ...lists, covariance: yield* matrix.rows() } : lists;
  }
}

function* estimatesIn(columns: Record<string, Column>): Steps<Record<string, Estimate>> {
  const estimates: Record<string, Estimate> = {};
  for (const [key, column] of Object.entries(columns)) estimates[key] = yield* column.estimate();
  return estimates;
}

/** G, b and A from the coefficients at each α. Without `covariance` no α's shifts are kept for long. */
function* estimatesOf(
  alpha: readonly number[],
  realAt: (alpha: number) => Coefficients,
  covariance: boolean,
  imaginaryPartAt?: (alpha: number) => Coefficients,
): Steps<Pick<Result, 'G' | 'b' | 'A'>> {
  const groups: Record<'G' | 'b' | 'A', Record<string, Column>> = { G: {}, b: {}, A: {} };
  for (const at of alpha) {
    const [real, imaginary] = [realAt(at), imaginaryPartAt?.(at)];
    for (const [label, G] of real.G) {
      if (!/^1\D?$/.test(label))
        (groups.G[label] ??= new Column(covariance)).add(G, imaginary?.G.get(label));
    }
    for (const name of ['b', 'A'] as const) {
      real.numbers.forEach((numbers, n) => {
        if (particleCount(numbers) < 2) return;
        (groups[name][numbers.join()] ??= new Column(covariance)).add(
          real[name][n],
          imaginary?.[name][n],
        );
      });
    }
    yield;
  }
  const G = yield* estimatesIn(groups.G);
  const b = yield* estimatesIn(groups.b);
  const A = yield* estimatesIn(groups.A);
  return Object.keys(A).length > 0 ? { G, b, A } : { G };
}

function* diagramEstimates(
  data: RunData,
  alpha: number[],
  covariance: boolean,
): Steps<Record<string, Estimate>> {
  const { partition, estimator } = data.settings;
  const parts = sampledParts(data.tallies).get(partition!.join(''));
  if (!parts) return {};
  const columns: Record<string, Column> = {};
  for (const [index, { label }] of connectedDiagrams(partition!).entries()) {
    columns[label] = new Column(covariance);
    const realAt = diagramInterpolator(data, parts, index);
    yield* mapSteps(alpha, (at) => {
      const imaginary = estimator === 'count' ? imaginaryAt(data, parts[0], index, at) : undefined;
      columns[label].add(realAt(at), imaginary);
    });
  }
  return yield* estimatesIn(columns);
}

export function* resultSteps(data: RunData, view: View = {}): Steps<Result> {
  const { integrand, estimator, partition } = data.settings;
  const {
    alpha = data.settings.alpha,
    flavours = data.settings.flavours,
    covariance = false,
  } = view;
  checkFlavours(data.settings, flavours);
  const interpolated = alpha.filter((at) => isBetweenSamples(data, at));
  const coefficientsAt = yield* interpolator(data, covariance, interpolated);
  const estimates = yield* estimatesOf(
    alpha,
    (at) => coefficientsAt(at, flavours),
    covariance,
    estimator === 'count' ? (at) => imaginaryCoefficientsAt(data, at, flavours) : undefined,
  );
  const [{ label, exact }] = integralsOf(data.settings);
  if (partition && exact && estimates.G[label] && (integrand !== 'line' || label === '11')) {
    estimates.G[label].exact = alpha.map((at) => exact(at) + 0);
  }
  return {
    alpha: [...alpha],
    ...(interpolated.length > 0 && { interpolated }),
    ...(integrand === 'line' ? { G: {}, line: estimates.G } : estimates),
    ...(integrand === 'diagrams' && { diagrams: yield* diagramEstimates(data, alpha, covariance) }),
    ...provenanceOf(data, interpolated.length > 0 ? data.settings.alpha : alpha, flavours),
    warnings: yield* warningsOf(data, alpha),
  };
}

export function resultOf(data: RunData, view?: View): Result {
  return atOnce(resultSteps(data, view));
}
