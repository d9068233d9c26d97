// The cluster expansion: the virial coefficients of a gas, from its connected path integrals.
import type { PlaneProblem } from '../../engine/problem';
import { pathMethod } from '../../paths/method';
import type { View } from '../../runs/run';
import { statisticsOf } from '../../systems/statistics/table';
import { InputError } from '../../values/errors';
import { inOneStep } from '../../values/steps';
import { headlineVariances } from './coefficients';
import { CLUSTER_MERGING } from './merging';
import { CLUSTER_OPTIONS } from './options';
import { doubtfulTallies } from './reliability';
import { resultSteps } from './result';
import type { ClusterRun, ClusterSettings } from './run';
import { CLUSTER_SAMPLING } from './settings';
import type { Result } from './types';

function checkView(_: ClusterRun, view: View): void {
  const name = (['temperature', 'quantities', 'against'] as const).find((option) => view[option]);
  if (name)
    throw new InputError(
      `${name} is for the run of a trap, and this run is a gas in the plane: eos gives its thermodynamics`,
    );
}

export const CLUSTER_EXPANSION = pathMethod<ClusterSettings, PlaneProblem, Result>({
  name: 'cluster-expansion',
  command: 'run',
  noun: 'the plane',
  systems: [
    { confinement: 'plane', statistics: 'single' },
    { confinement: 'plane', statistics: 'mixture' },
    { confinement: 'plane', statistics: 'model' },
  ],
  keepsSignOfAlpha: false,
  options: CLUSTER_OPTIONS,
  confinementOptions: [],
  describe: ({ system }) => statisticsOf(system).describe(system.statistics),
  ...CLUSTER_SAMPLING,
  ...CLUSTER_MERGING,
  headlineVariances: inOneStep(headlineVariances),
  doubtfulTallies,
  groupOf: () => '',
  checkView,
  resultSteps,
});
