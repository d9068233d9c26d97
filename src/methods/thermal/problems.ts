// What a run of the trap samples.
import { partitionsOf } from '../../combinatorics/partitions';
import { coveringAlphas } from '../../engine/alphas';
import type { TrapProblem } from '../../engine/problem';
import type { TrapTally } from '../../paths/data';
import { isExactAlpha, likeIntegralOf } from '../../systems/statistics/table';
import { anyonsOf, byTemperature } from '../trap/anyons';
import { inVariantToExtend, swapsFor } from '../trap/swaps';
import { isInReach } from './reach';
import type { ThermalSettings } from './run';

/** The α that have no exact result. Two anyons need samples only for their profiles. */
export function inexactAlphas({ system, particles, alpha, profiles }: ThermalSettings): number[] {
  return particles > 2 || profiles
    ? alpha.filter((asked) => !isExactAlpha(system.statistics, asked))
    : [];
}

/** The distinct temperatures at which a run can resolve at least one α. */
function sampledTemperatures(settings: ThermalSettings): number[] {
  const alphas = inexactAlphas(settings);
  return [...new Set(settings.temperature)].filter((temperature) =>
    alphas.some((alpha) => isInReach(anyonsOf(settings), temperature, alpha)),
  );
}

function problemsAt(settings: ThermalSettings, temperature: number): TrapProblem[] {
  const { system, estimator, profiles } = settings;
  const alphas = coveringAlphas(system, settings.alpha);
  const swaps = swapsFor(settings, temperature, alphas[0]);
  return partitionsOf(settings.particles).map((partition) => ({
    method: 'thermal-paths',
    ...likeIntegralOf(system, partition),
    temperature,
    profiles,
    swaps,
    estimator,
    alphas,
  }));
}

export function trapProblemsOf(
  settings: ThermalSettings,
  held: readonly TrapTally[] = [],
): TrapProblem[] {
  const heldAt = byTemperature(held);
  return sampledTemperatures(settings).flatMap((temperature) =>
    inVariantToExtend(settings, problemsAt(settings, temperature), heldAt.get(temperature)),
  );
}
