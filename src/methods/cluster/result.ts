// From the bins of a cluster expansion to its result.
import { CovarianceMatrix, errorOf, type Measured } from '../../analysis/measured';
import { connectedDiagrams } from '../../combinatorics/diagrams';
import { particleCount } from '../../combinatorics/partitions';
import { weighingOf } from '../../engine/weighing/table';
import { provenanceOf } from '../../paths/provenance';
import { sampledParts } from '../../paths/tally';
import type { View } from '../../runs/run';
import { checkFlavourScope } from '../../runs/scope';
import { withoutMinusZero } from '../../values/number';
import { atOnce, mapSteps, type Steps } from '../../values/steps';
import { treatmentOf } from '../statistics/table';
import { imaginaryCoefficientsAt, type Coefficients } from './coefficients';
import { integralsOf } from './integrals';
import { diagramInterpolator, interpolator, isBetweenSamples } from './interpolation/run';
import { imaginaryAt } from './observable';
import { warningsOf } from './reliability';
import type { ClusterRun } from './run';
import type { Estimate, RepeatOptions, Result } from './types';

/** Gathers one quantity's estimate, α by α. */
class Column {
  private readonly lists: Estimate = { value: [], error: [] };
  private readonly matrix?: CovarianceMatrix;

  constructor(covariance: boolean) {
    if (covariance) this.matrix = new CovarianceMatrix();
  }

  add(real: Measured, imaginary?: Measured): void {
    this.lists.value.push(withoutMinusZero(real.value));
    this.lists.error.push(errorOf(real));
    if (imaginary) (this.lists.imaginary ??= []).push(withoutMinusZero(imaginary.value));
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
  const columnOf = (name: keyof typeof groups, key: string): Column =>
    (groups[name][key] ??= new Column(covariance));
  for (const at of alpha) {
    const [real, imaginary] = [realAt(at), imaginaryPartAt?.(at)];
    for (const [label, G] of real.G) {
      const isOneParticle = /^1\D?$/.test(label);
      if (!isOneParticle) columnOf('G', label).add(G, imaginary?.G.get(label));
    }
    real.numbers.forEach((numbers, n) => {
      if (particleCount(numbers) < 2) return;
      for (const name of ['b', 'A'] as const)
        columnOf(name, numbers.join()).add(real[name][n], imaginary?.[name][n]);
    });
    yield;
  }
  const G = yield* estimatesIn(groups.G);
  const b = yield* estimatesIn(groups.b);
  const A = yield* estimatesIn(groups.A);
  return Object.keys(A).length > 0 ? { G, b, A } : { G };
}

function* diagramEstimates(
  data: ClusterRun,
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

export function controlNoteOf({ settings, tallies }: ClusterRun): Pick<Result, 'controlVariate'> {
  return tallies.some(treatmentOf(settings.system).usesRecord) ? { controlVariate: 'record' } : {};
}

export function* resultSteps(data: ClusterRun, view: View = {}): Steps<Result> {
  const { system, integrand, estimator, partition } = data.settings;
  const hasImaginary =
    estimator === 'count' && weighingOf(system).histogramParts.includes('imaginary');
  const { settings } = data;
  const { alpha = settings.alpha, flavours = settings.flavours, covariance = false } = view;
  checkFlavourScope(system, flavours);
  const interpolated = alpha.filter((at) => isBetweenSamples(data, at));
  const coefficientsAt = yield* interpolator(data, covariance, interpolated);
  const estimates = yield* estimatesOf(
    alpha,
    (at) => coefficientsAt(at, flavours),
    covariance,
    hasImaginary ? (at) => imaginaryCoefficientsAt(data, at, flavours) : undefined,
  );
  const [{ label, exact }] = integralsOf(data.settings);
  if (partition && exact && estimates.G[label] && (integrand !== 'line' || label === '11')) {
    estimates.G[label].exact = alpha.map((at) => withoutMinusZero(exact(at)));
  }
  return {
    alpha: [...alpha],
    ...(interpolated.length > 0 && { interpolated }),
    ...(integrand === 'line' ? { G: {}, line: estimates.G } : estimates),
    ...(integrand === 'diagrams' && { diagrams: yield* diagramEstimates(data, alpha, covariance) }),
    ...controlNoteOf(data),
    ...provenanceOf<RepeatOptions>(
      data,
      interpolated.length > 0 ? { flavours } : { alpha, flavours },
    ),
    warnings: yield* warningsOf(data, alpha),
  };
}

export function resultOf(data: ClusterRun, view?: View): Result {
  return atOnce(resultSteps(data, view));
}
