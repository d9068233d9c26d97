// What a run of the trap samples.
import { isDeepStrictEqual } from 'node:util';
import { partitionsOf } from '../../combinatorics/partitions';
import { isExactAlpha, joinedAlphas, SampledAlphas } from '../../engine/alphas';
import { variantOf, type TrappedProblem, type TrapProblem } from '../../engine/problem';
import type { Swaps } from '../../engine/trap/record';
import { tunedSwaps } from '../../engine/trap/tuning';
import { leastBy } from '../../values/list';
import type { Tally, TrapTally } from '../data';
import type { Sampling, SectorSettings, TrapSettings } from '../settings';
import { coveringAlphas, oneSpeciesOf } from '../statistics/table';
import { holdsStream, streamOf } from '../streams';
import { byVariant, hasAlpha, totalSamples } from '../tally';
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
 * should join. A stream keeps its swaps. Otherwise the tuned swaps are best, unless they would only
 * add a variant to those that a merge brought.
 */
export function inVariantToExtend<Trapped extends TrappedProblem>(
  settings: Sampling,
  tuned: Trapped[],
  held: readonly Tally<Trapped>[] = [],
): Trapped[] {
  const [{ alphas }] = tuned;
  const open = held.filter(({ problem }) => !problem.sealed);
  const hasNewAlpha = alphas.some((alpha) => !open.some((tally) => hasAlpha(tally, alpha)));
  if (hasNewAlpha) return tuned;
  const variants = byVariant(open);
  const isGrowing = (tally: Tally): boolean =>
    holdsStream(tally, streamOf(settings)) && isDeepStrictEqual(tally.problem.alphas, alphas);
  const [{ problem }] =
    variants.find((variant) => variant.some(isGrowing)) ??
    variants.find(([first]) => variantOf(first.problem) === variantOf(tuned[0])) ??
    leastBy(variants, (variant) => -totalSamples(variant));
  return tuned.map(({ partition }) => ({ ...problem, partition, alphas }));
}

/** The α of a file, with the `given` ones if it has not sampled them all. */
export function widenedAlphas(
  { system, alpha }: TrapSettings | SectorSettings,
  given: readonly number[] = [],
): number[] {
  const sampled = SampledAlphas.covering(system.statistics, alpha);
  if (given.every((asked) => sampled.gives(asked))) return alpha;
  return joinedAlphas([alpha, given]);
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
  return Math.max(...swaps) > most ? 'a tally has more swaps than its settings allow' : undefined;
}
