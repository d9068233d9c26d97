// Every fit of one run.
import { errorOf, withFewShifts } from '../../analysis/measured';
import { particleCount } from '../../combinatorics/partitions';
import { coefficientsAt, imaginaryCoefficientsAt } from '../../methods/cluster/coefficients';
import { sampledAlphas } from '../../methods/cluster/observable';
import { warningsOf } from '../../methods/cluster/reliability';
import type { ClusterRun } from '../../methods/cluster/run';
import { byPartition, samplesByBin } from '../../paths/tally';
import { boseVirial } from '../../theory/exclusion';
import { secondOrderVirial, type Point } from '../../theory/second-order';
import { InputError } from '../../values/errors';
import { mapSteps, type Steps } from '../../values/steps';
import { distinctData, fitForm } from './forms';
import type { Datum } from './least-squares';
import { fitAsThePaper } from './paper-method';
import { resolvedAlphas, resolvedData, withRoughness } from './points';
import {
  MAX_TERMS,
  type FitResult,
  type FormFit,
  type PaperMethodFit,
  type PointExpansion,
} from './result';
import { expandAtPoint, reachesSmallAlpha } from './small-alpha';

/** A form with a smaller p counts as rejected. */
export const REJECTED_BELOW = 0.01;

function evenGrid(steps: number): number[] {
  return Array.from({ length: steps - 1 }, (_, k) => (k + 1) / steps);
}

/** A `count` run knows every α, so it is never short of points. */
function fittedAlphas(data: ClusterRun): number[] {
  const grid = data.settings.estimator === 'count' ? evenGrid(16) : [];
  return [...new Set([...sampledAlphas(data).slice(1, -1), ...grid])].sort((a, b) => a - b);
}

/** The highest order at which every bin has samples. With fewer the covariance is not known. */
function fittedOrder({ settings, tallies }: ClusterRun): number {
  if ((settings.order ?? 0) < 3) {
    throw new InputError('a fit needs virial coefficients from a run with an order of 3 or more');
  }
  const short = [...byPartition(tallies).values()].filter((parts) =>
    parts.every((tally) => samplesByBin(tally).includes(0)),
  );
  const order = Math.min(
    settings.order!,
    ...short.map(([{ problem }]) => particleCount(problem.partition) - 1),
  );
  if (order < 3) throw new InputError('the run is too short to fit: run longer');
  return order;
}

function* preparedData(measured: Datum[]): Steps<Datum[]> {
  const rough = yield* withFewShifts(withRoughness(measured).map(({ y }) => y));
  return measured.map(({ x }, i) => ({ x, y: rough[i] }));
}

/** If the odd form is rejected, it comes again with as many terms as the data need. */
function* fitsOf(n: number, measured: Datum[], terms: number): Steps<FormFit[]> {
  const data = yield* preparedData(measured);
  const points = distinctData(n, data).length;
  const free = n === 3 ? Math.ceil(terms / 2) : terms;
  if (points <= free) {
    throw new InputError(
      `fitting A${n} with ${free} free ${free > 1 ? 'terms' : 'term'} needs ${free + 1} distinct values of alpha between 0 and 1, not too close together, and the run has ${points}`,
    );
  }
  const fits = [fitForm(n, data, 'minimal', 0), fitForm(n, data, 'fourier', free)];
  if (n === 3) return fits;
  const odd = fitForm(n, data, 'odd', free);
  let longer = odd;
  const most = Math.min(MAX_TERMS, points - 1);
  for (let length = free + 1; longer.p < REJECTED_BELOW && length <= most; length++) {
    yield;
    longer = fitForm(n, data, 'odd', length);
  }
  return [...fits, ...new Set([odd, longer])];
}

function expansionOf(n: number, data: Datum[], point: Point): PointExpansion {
  const fromPoint = data.map(({ x, y }) => ({
    x: point === 'boson' ? x : Number((1 - x).toFixed(14)),
    y: { ...y, value: y.value - boseVirial(n) },
  }));
  return expandAtPoint(fromPoint, secondOrderVirial(n, point));
}

function* expansionsOf(n: number, measured: Datum[]): Steps<Record<Point, PointExpansion>> {
  const data = yield* preparedData(resolvedData(measured));
  const boson = expansionOf(n, data, 'boson');
  yield;
  return { boson, fermion: expansionOf(n, data, 'fermion') };
}

function* paperMethodOf(data: ClusterRun): Steps<PaperMethodFit> {
  const alpha = evenGrid(40);
  const real = yield* mapSteps(alpha, (at) => coefficientsAt(data, at).A[4].value);
  const imaginary = yield* mapSteps(alpha, (at) => imaginaryCoefficientsAt(data, at).A[4].value);
  return fitAsThePaper(alpha, real, imaginary);
}

/** `terms` is the number of free coefficients. Throws InputError for a run that cannot be fitted. */
export function* fitData(data: ClusterRun, terms = 2): Steps<FitResult> {
  const order = fittedOrder(data);
  const alpha = fittedAlphas(data);
  const virial = yield* mapSteps(alpha, (at) => coefficientsAt(data, at).A);
  function* byOrder<T>(make: (n: number, points: Datum[]) => Steps<T>): Steps<Record<string, T>> {
    const entries: Record<string, T> = {};
    for (let n = 3; n <= order; n++) {
      const points = alpha.map((x, i) => ({ x, y: virial[i][n] }));
      entries[n] = yield* make(n, points);
      yield;
    }
    return entries;
  }
  const warnings = yield* warningsOf(data);
  if (order < data.settings.order!) warnings.push(`the run is too short to fit beyond A${order}`);
  const { flavours } = data.settings;
  if (flavours > 1)
    warnings.push(
      `the run has ${flavours} flavours, but the fitted forms are those of one, and so are these values`,
    );
  return {
    alpha,
    A: yield* byOrder(function* (n, points) {
      const [value, error] = [points.map(({ y }) => y.value), points.map(({ y }) => errorOf(y))];
      return { value, error, fits: yield* fitsOf(n, points, terms) };
    }),
    ...(data.settings.estimator === 'count' &&
      order >= 4 && { paperMethod: yield* paperMethodOf(data) }),
    ...(reachesSmallAlpha(resolvedAlphas(alpha)) && { smallAlpha: yield* byOrder(expansionsOf) }),
    warnings,
  };
}
