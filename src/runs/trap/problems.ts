// What a run of the trap samples.
import { partitionsOf } from '../../combinatorics/partitions';
import { hasUnknownSwaps, variantOf, type TrapProblem } from '../../engine/problem';
import type { Swaps } from '../../engine/trap/record';
import { tunedSwaps } from '../../engine/trap/tuning';
import { isIdeal } from '../../values/angles';
import type { TrapTally } from '../data';
import type { TrapSettings } from '../settings';
import { statisticsOf } from '../statistics/table';
import { holdsStream, streamOf } from '../streams';
import { byVariant, totalSamples } from '../tally';
import { isInReach } from './reach';
import { byTemperature } from './temperatures';

export const NO_SWAPS: Swaps = [0, 0];

/** The α that have no exact result. Two anyons need samples only for their profiles. */
export function inexactAlphas({ system, alpha, profiles }: TrapSettings): number[] {
  return system.particles > 2 || profiles ? alpha.filter((own) => !isIdeal(own)) : [];
}

/** The distinct temperatures at which a run can resolve at least one α. */
export function sampledTemperatures(settings: TrapSettings): number[] {
  const alphas = inexactAlphas(settings);
  return [...new Set(settings.temperature)].filter((temperature) =>
    alphas.some((alpha) => isInReach(settings.system.particles, temperature, alpha)),
  );
}

function problemsAt(settings: TrapSettings, temperature: number): TrapProblem[] {
  const { system, estimator, profiles } = settings;
  const alphas = statisticsOf(system).alphasToSample(settings.alpha);
  const swaps =
    estimator === 'smooth' ? tunedSwaps(system.particles, temperature, alphas[0]) : NO_SWAPS;
  return partitionsOf(system.particles).map((partition) => ({
    place: 'trap',
    partition,
    statistics: { kind: 'single' },
    temperature,
    profiles,
    swaps,
    estimator,
    alphas,
  }));
}

/**
 * The tallies of one temperature that new samples should join, if any. A stream keeps its swaps.
 * Otherwise the tuned swaps are best, unless they would add a variant to those that a merge brought.
 */
function variantToExtend(
  settings: TrapSettings,
  tallies: readonly TrapTally[],
  tuned: TrapProblem,
): TrapTally[] | undefined {
  const variants = byVariant(tallies.filter(({ problem }) => !hasUnknownSwaps(problem)));
  return (
    variants.find((own) => own.some((tally) => holdsStream(tally, streamOf(settings)))) ??
    variants.find(([{ problem }]) => variantOf(problem) === variantOf(tuned)) ??
    variants.toSorted((a, b) => totalSamples(b) - totalSamples(a)).at(0)
  );
}

export function trapProblemsOf(
  settings: TrapSettings,
  held: readonly TrapTally[] = [],
): TrapProblem[] {
  const heldAt = byTemperature(held);
  return sampledTemperatures(settings).flatMap((temperature) => {
    const tuned = problemsAt(settings, temperature);
    const variant = variantToExtend(settings, heldAt.get(temperature) ?? [], tuned[0]);
    return variant
      ? tuned.map((problem) => ({ ...problem, swaps: variant[0].problem.swaps }))
      : tuned;
  });
}
