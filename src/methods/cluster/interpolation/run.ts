// The coefficients of a run at any α that its samples enclose.
import { errorOf, type Measured } from '../../../analysis/measured';
import { sampledAlphasOf } from '../../../engine/alphas';
import type { PlaneProblem } from '../../../engine/problem';
import { isFixedBySymmetry } from '../../../engine/symmetry';
import { chunksOf, labelOf, sampledParts, type PlaneTally } from '../../../paths/tally';
import { InputError } from '../../../values/errors';
import { fractionText } from '../../../values/number';
import { mapSteps, type Steps } from '../../../values/steps';
import { assemble, coefficientsAt, collect, type Coefficients } from '../coefficients';
import { CondensedShifts } from '../condensed';
import { multiplesOf } from '../integrals';
import { TALLY_SHIFTS } from '../observable';
import { pooledAt } from '../pooling';
import type { ClusterRun } from '../run';
import { alphasToSample } from '../settings';
import { integralCurve } from './integral';
import type { CurvePoint } from './polynomial';

function holdsAlpha(problem: PlaneProblem, alpha: number): boolean {
  if (problem.estimator === 'count') return true;
  return sampledAlphasOf(problem).gives(alpha) || isFixedBySymmetry(problem, alpha);
}

/** Whether a run must interpolate to give this α. */
export function isBetweenSamples({ settings, tallies }: ClusterRun, alpha: number): boolean {
  const lacksAlpha = ({ problem }: PlaneTally): boolean =>
    alphasToSample(settings, problem, [alpha]).some((needed) => !holdsAlpha(problem, needed));
  return tallies.some((tally) => chunksOf(tally) > 0 && lacksAlpha(tally));
}

function refuseCoarseGrid(alpha: number): never {
  const text = fractionText(alpha);
  throw new InputError(
    `this run did not sample alpha ${text}, and has too few values around it to interpolate: sample it in a new run, with --alpha ${text}`,
  );
}

/** As `integralCurve`, but it takes a sampled α from the bins. */
function pointsOf(
  data: ClusterRun,
  parts: PlaneTally[],
  observable: number | 'all',
): (alpha: number) => CurvePoint | undefined {
  const curve = integralCurve(data, parts, observable);
  return (alpha) => {
    if (!parts.every(({ problem }) => holdsAlpha(problem, alpha))) return curve(alpha);
    const measured = pooledAt({ ...data, tallies: parts }, parts, observable, alpha);
    const variance = errorOf(measured) ** 2;
    return { value: measured.value, truncation: 0, variance, measured: () => measured };
  };
}

/** The point, with its shifts where the whole run has them. The truncations come after those of all tallies. */
function withinRun(
  data: ClusterRun,
  parts: PlaneTally[],
  point: CurvePoint,
  truncationIndex: number,
): Measured {
  const local = point.measured();
  const truncationPlace = data.tallies.length * TALLY_SHIFTS + truncationIndex;
  const shifts = new Float64Array(truncationPlace + 1);
  parts.forEach((tally, i) => {
    const ofTally = local.shifts.subarray(i * TALLY_SHIFTS, (i + 1) * TALLY_SHIFTS);
    shifts.set(ofTally, data.tallies.indexOf(tally) * TALLY_SHIFTS);
  });
  shifts[truncationPlace] = point.truncation;
  return { ...local, shifts };
}

/** The point, with one shift for its whole error, which is far quicker to carry along. */
function withOneShift(
  data: ClusterRun,
  parts: PlaneTally[],
  { value, variance }: CurvePoint,
): Measured {
  const place = data.tallies.indexOf(parts[0]);
  const shifts = new Float64Array(place + 1);
  shifts[place] = Math.sqrt(variance);
  return { value, shifts };
}

/** One diagram of a run's partition. */
export function diagramInterpolator(
  data: ClusterRun,
  parts: PlaneTally[],
  diagram: number,
): (alpha: number) => Measured {
  const pointAt = pointsOf(data, parts, diagram);
  return (alpha) => withinRun(data, parts, pointAt(alpha) ?? refuseCoarseGrid(alpha), 0);
}

/** As `coefficientsAt`, for the α in `alphas`, or for any. */
export function* interpolator(
  data: ClusterRun,
  correlated = true,
  alphas?: readonly number[],
): Steps<(alpha: number, flavours?: number) => Coefficients> {
  const { settings, tallies } = data;
  const isNeeded = alphas?.some((alpha) => isBetweenSamples(data, alpha)) ?? true;
  const curves = new Map(
    yield* mapSteps(
      isNeeded ? sampledParts(tallies) : [],
      ([label, parts]) => [label, pointsOf(data, parts, 'all')] as const,
    ),
  );
  // The values of one integral at several multiples of α are correlated only in part.
  const keepsBins =
    correlated || tallies.some(({ problem }) => multiplesOf(settings.system, problem).length > 1);
  const shortShifts = correlated ? undefined : new CondensedShifts(data);
  const truncationIndices = new Map<string, number>();

  return (alpha, flavours = 1) => {
    if (!isBetweenSamples(data, alpha)) return coefficientsAt(data, alpha, flavours, shortShifts);
    const G = collect(data, alpha, (parts, scaledAlpha, multiple) => {
      const label = labelOf(parts[0]);
      const point = curves.get(label)!(scaledAlpha) ?? refuseCoarseGrid(alpha);
      if (!keepsBins) return withOneShift(data, parts, point);
      const key = `${label} ${multiple}`;
      if (!truncationIndices.has(key)) truncationIndices.set(key, truncationIndices.size);
      return withinRun(data, parts, point, truncationIndices.get(key)!);
    });
    return assemble(G, settings, alpha, flavours);
  };
}
