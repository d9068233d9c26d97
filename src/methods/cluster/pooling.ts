// One value from the tallies of one partition. Samples of different estimators have very different
// variances, so they are never added bin to bin.
import { covarianceOf, linearCombination, type Measured } from '../../analysis/measured';
import type { PlaneTally } from '../../paths/tally';
import { sumOf } from '../../values/list';
import { observableAt } from './observable';
import type { ClusterRun } from './run';

/** Each part's weight at this α, by its precision. All diagrams share it, so that they add up. */
export function weightsAt(data: ClusterRun, parts: readonly PlaneTally[], alpha: number): number[] {
  if (parts.length === 1) return [1];
  const precisions = parts.map((tally) => {
    const whole = observableAt({ ...data, tallies: [tally] }, tally, 'all', alpha);
    // Where symmetry fixes the value, every part has it exactly.
    return 1 / (covarianceOf(whole, whole) || 1);
  });
  const total = sumOf(precisions);
  return precisions.map((precision) => precision / total);
}

/** As `observableAt`, for one or more tallies that hold samples. */
export function pooledAt(
  data: ClusterRun,
  parts: readonly PlaneTally[],
  observable: number | 'all',
  alpha: number,
): Measured {
  const values = parts.map((tally) => observableAt(data, tally, observable, alpha));
  return parts.length === 1 ? values[0] : linearCombination(weightsAt(data, parts, alpha), values);
}
