// A run's estimates on the finest grid of α that it allows, ready to be drawn and compared.
import { sampledAlphas } from '../methods/cluster/observable';
import { resultOf } from '../methods/cluster/result';
import type { ClusterRun } from '../methods/cluster/run';
import type { Estimate, Result } from '../methods/cluster/types';
import type { Point } from './chart/chart';

export interface Study {
  data: ClusterRun;
  result: Result;
  /** The source of imaginary parts: the run itself under `count`, or a `count` run beside it. */
  noise?: Result;
}

/** Picks one quantity, such as A₄, out of any result. */
export type Picker = (result: Result) => Estimate | undefined;

/** From 0 to `end`, in so many equal steps. */
export function evenGrid(steps: number, end = 1): number[] {
  return Array.from({ length: steps + 1 }, (_, k) => (end * k) / steps);
}

/** `count` is exact on this grid, which holds the sixteenths. */
const COUNT_ALPHAS = evenGrid(112);

function finestResult(data: ClusterRun): Result {
  const alpha = data.settings.estimator === 'count' ? COUNT_ALPHAS : sampledAlphas(data);
  // The formulae that it is drawn beside are those of one flavour.
  return resultOf(data, { alpha, flavours: 1 });
}

export function studyOf(data: ClusterRun, countRun?: ClusterRun): Study {
  const result = finestResult(data);
  const noise = data.settings.estimator === 'count' ? result : countRun && finestResult(countRun);
  return { data, result, noise };
}

/** Empty where the run has no samples of the quantity. */
export function estimatePoints(result: Result, pick: Picker): Required<Point>[] {
  const estimate = pick(result);
  if (!estimate) return [];
  return result.alpha.map((x, k) => ({ x, y: estimate.value[k], error: estimate.error[k] }));
}

/** For each target, the nearest point that no symmetry fixes. None comes twice. */
export function pointsNear(points: Required<Point>[], targets: number[]): Required<Point>[] {
  const measured = points.filter(({ error }) => error > 0);
  const nearest = targets.flatMap((target) => {
    const exact = points.find(({ x, error }) => x === target && error === 0);
    if (exact || measured.length === 0) return [];
    return measured.reduce((a, b) => (Math.abs(b.x - target) < Math.abs(a.x - target) ? b : a));
  });
  return [...new Set(nearest)];
}

/** The N of the A_N that a result holds, ascending. */
export function ordersIn({ A = {} }: Result): number[] {
  return Object.keys(A).map(Number);
}
