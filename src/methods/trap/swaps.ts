// The swaps with which a trap is sampled.
import { isDeepStrictEqual } from 'node:util';
import { variantOf, type TrappedProblem } from '../../engine/problem';
import type { Swaps } from '../../engine/trap/record';
import { tunedSwaps } from '../../engine/trap/tuning';
import type { PathSettings } from '../../paths/rules';
import { holdsStream, streamOf } from '../../paths/streams';
import { byVariant, hasAlpha, totalSamples, type Tally } from '../../paths/tally';
import { leastBy } from '../../values/list';
import type { TrappedSettings } from './anyons';

const NO_SWAPS: Swaps = [0, 0];

/** Swaps keep only the sum over all permutations, which several flavours weigh unequally. */
function canSwap(estimator: TrappedProblem['estimator'], flavours: number): boolean {
  return estimator === 'smooth' && flavours === 1;
}

export function swapsFor(
  { particles, estimator, flavours }: TrappedSettings,
  temperature: number,
  leastAlpha: number,
): Swaps {
  return canSwap(estimator, flavours) ? tunedSwaps(particles, temperature, leastAlpha) : NO_SWAPS;
}

/**
 * The `tuned` problems of one temperature, in the variant of the `held` tallies that new samples
 * should join. A stream keeps its swaps. Otherwise the tuned swaps are best, unless they would only
 * add a variant to those that a merge brought.
 */
export function inVariantToExtend<Integral extends TrappedProblem>(
  settings: PathSettings,
  tuned: Integral[],
  held: readonly Tally<Integral>[] = [],
): Integral[] {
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

/** Why a stored problem cannot have its statistics or its swaps, if it cannot. */
export function faultInTrap(
  { system, particles, flavours }: TrappedSettings,
  { statistics, swaps, estimator }: TrappedProblem,
): string | undefined {
  if (!isDeepStrictEqual(statistics, system.statistics))
    return "a tally's statistics is not that of the system";
  const most = canSwap(estimator, flavours) ? particles >> 1 : 0;
  return Math.max(...swaps) > most ? 'a tally has more swaps than its settings allow' : undefined;
}
