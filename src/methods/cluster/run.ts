import type { Partition } from '../../combinatorics/partitions';
import type { Integrand } from '../../combinatorics/terms';
import type { Placement, PlaneProblem } from '../../engine/problem';
import type { PathRequest, PathRun, PathSettings } from '../../paths/rules';
import type { Run } from '../../runs/run';
import { InputError } from '../../values/errors';

/** The cluster expansion of a gas that fills the plane. */
export interface ClusterSettings extends PathSettings {
  /** Exactly one of `order` and `partition` is null. */
  order: number | null;
  partition: Partition | null;
  /** In a mixture, the species of each cycle of `partition`. */
  species?: readonly number[];
  integrand: Integrand;
  placement: Placement;
  /** Null under `tree`, and under `box` where each partition has its default area. */
  area: number | null;
}

export type ClusterRequest = PathRequest<ClusterSettings>;
export type ClusterRun = PathRun<ClusterSettings, PlaneProblem>;

/** For a command of this `name` that reads virial coefficients. It gives the `advice` for any other run. */
export function asClusterRun(
  run: Run,
  name = 'order',
  advice = 'it has no virial coefficients',
): ClusterRun {
  const { method } = run.settings;
  if (method.name === 'cluster-expansion') return run as ClusterRun;
  throw new InputError(`${name} cannot serve ${method.noun}: ${advice}`);
}
