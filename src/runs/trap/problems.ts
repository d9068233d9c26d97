// What a run of the trap samples.
import { partitionsOf } from '../../combinatorics/partitions';
import { isExactAlpha } from '../../engine/alphas';
import {
  hasUnknownSwaps,
  variantOf,
  type TrappedProblem,
  type TrapProblem,
} from '../../engine/problem';
import type { Swaps } from '../../engine/trap/record';
import { tunedSwaps } from '../../engine/trap/tuning';
import type { Tally, TrapTally } from '../data';
import type { Sampling, SectorSettings, TrapSettings } from '../settings';
import { coveringAlphas, oneSpeciesOf } from '../statistics/table';
import { holdsStream, streamOf } from '../streams';
import { byVariant, totalSamples } from '../tally';
import { isInReach } from './reach';
import { byTemperature } from './temperatures';

export const NO_SWAPS: Swaps = [0, 0];

/** The α that have no exact result. Two anyons need samples only for their profiles. */
export function inexactAlphas({ system, alpha, profiles }: TrapSettings): number[] {
  return system.particles > 2 || profiles
    ? alpha.filter((own) => !isExactAlpha(system.statistics, own))
    : [];
}

/** The distinct temperatures at which a run can resolve at least one α. */
export function sampledTemperatures(settings: TrapSettings): number[] {
  const alphas = inexactAlphas(settings);
  return [...new Set(settings.temperature)].filter((temperature) =>
    alphas.some((alpha) => isInReach(settings.system, temperature, alpha)),
  );
}

/** Swaps keep only the sum over all permutations, which several flavours weigh unequally. */
function canSwap(estimator: TrappedProblem['estimator'], flavours: number): boolean {
  return estimator === 'smooth' && flavours === 1;
}

export function swapsFor(
  { system, estimator, flavours }: TrapSettings | SectorSettings,
  temperature: number,
  leastAlpha: number,
): Swaps {
  return canSwap(estimator, flavours)
    ? tunedSwaps(system.particles, temperature, leastAlpha)
    : NO_SWAPS;
}

function problemsAt(settings: TrapSettings, temperature: number): TrapProblem[] {
  const { system, estimator, profiles } = settings;
  const alphas = coveringAlphas(system, settings.alpha);
  const swaps = swapsFor(settings, temperature, alphas[0]);
  return partitionsOf(system.particles).map((partition) => ({
    place: 'trap',
    partition,
    statistics: oneSpeciesOf(system),
    temperature,
    profiles,
    swaps,
    estimator,
    alphas,
  }));
}

/**
 * The `tuned` problems of one temperature, in the variant of the `held` tallies that new samples
 * should join. A stream keeps its swaps. Otherwise the tuned swaps are best, unless they would add a
 * variant to those that a merge brought.
 */
export function inVariantToExtend<OwnProblem extends TrappedProblem>(
  settings: Sampling,
  tuned: OwnProblem[],
  held: readonly Tally<OwnProblem>[] = [],
): OwnProblem[] {
  const variants = byVariant(held.filter(({ problem }) => !hasUnknownSwaps(problem)));
  const variant =
    variants.find((own) => own.some((tally) => holdsStream(tally, streamOf(settings)))) ??
    variants.find(([{ problem }]) => variantOf(problem) === variantOf(tuned[0])) ??
    variants.toSorted((a, b) => totalSamples(b) - totalSamples(a)).at(0);
  if (!variant) return tuned;
  return tuned.map(({ partition, alphas }) => ({ ...variant[0].problem, partition, alphas }));
}

export function trapProblemsOf(
  settings: TrapSettings,
  held: readonly TrapTally[] = [],
): TrapProblem[] {
  const heldAt = byTemperature(held);
  return sampledTemperatures(settings).flatMap((temperature) =>
    inVariantToExtend(settings, problemsAt(settings, temperature), heldAt.get(temperature)),
  );
}

/** Why a stored problem cannot have its swaps, if it cannot. */
export function faultOfSwaps(
  { system, flavours }: TrapSettings | SectorSettings,
  { swaps, estimator }: TrappedProblem,
): string | undefined {
  const most = canSwap(estimator, flavours) ? system.particles >> 1 : 0;
  const hasTooMany = typeof swaps === 'string' ? flavours > 1 : Math.max(...swaps) > most;
  return hasTooMany ? 'a tally has more swaps than its settings allow' : undefined;
}
