// What a run of the trap samples.
import { partitionsOf } from '../../combinatorics/partitions';
import type { Problem } from '../../engine/problem';
import { hasUnknownSwaps, variantOf } from '../../engine/systems';
import type { Swaps } from '../../engine/trap/record';
import { tunedSwaps } from '../../engine/trap/tuning';
import { foldAlpha, foldedAlphas } from '../../values/angles';
import type { Tally } from '../data';
import type { TrapSettings } from '../settings';
import { holdsStream, streamOf } from '../streams';
import { byVariant, totalSamples } from '../tally';
import { isInReach } from './reach';
import { byTemperature } from './temperatures';

/** A problem has these fields too, which mean nothing in a trap. */
export const UNPLACED = { integrand: 'connected', placement: 'tree', area: null } as const;

export const NO_SWAPS: Swaps = [0, 0];

/** The α that have no exact result. Two anyons need samples only for their profiles. */
export function inexactAlphas({ system, alpha, profiles }: TrapSettings): number[] {
  return system.particles > 2 || profiles ? alpha.filter((own) => foldAlpha(own) > 0) : [];
}

/** The distinct temperatures at which a run can resolve at least one α. */
export function sampledTemperatures(settings: TrapSettings): number[] {
  const alphas = inexactAlphas(settings);
  return [...new Set(settings.temperature)].filter((temperature) =>
    alphas.some((alpha) => isInReach(settings.system.particles, temperature, alpha)),
  );
}

function problemsAt(settings: TrapSettings, temperature: number): Problem[] {
  const { system, estimator, profiles } = settings;
  const alphas = foldedAlphas(settings.alpha);
  const swaps =
    estimator === 'smooth' ? tunedSwaps(system.particles, temperature, alphas[0]) : NO_SWAPS;
  return partitionsOf(system.particles).map((partition) => ({
    partition,
    system: { kind: 'trap', temperature, profiles, swaps },
    ...UNPLACED,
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
  tallies: readonly Tally[],
  tuned: Problem,
): Tally[] | undefined {
  const variants = byVariant(tallies.filter(({ problem }) => !hasUnknownSwaps(problem)));
  return (
    variants.find((own) => own.some((tally) => holdsStream(tally, streamOf(settings)))) ??
    variants.find(([{ problem }]) => variantOf(problem) === variantOf(tuned)) ??
    variants.toSorted((a, b) => totalSamples(b) - totalSamples(a)).at(0)
  );
}

export function trapProblemsOf(settings: TrapSettings, held: readonly Tally[] = []): Problem[] {
  const heldAt = byTemperature(held);
  return sampledTemperatures(settings).flatMap((temperature) => {
    const tuned = problemsAt(settings, temperature);
    const variant = variantToExtend(settings, heldAt.get(temperature) ?? [], tuned[0]);
    return variant
      ? tuned.map((problem) => ({ ...problem, system: variant[0].problem.system }))
      : tuned;
  });
}
