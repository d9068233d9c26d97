// What the measurements say of each candidate, and of the ground state.
import { groupedBy, sumOf } from '../../../values/list';
import type { Estimate } from '../measure';
import { floorOf } from './exact';
import type { Candidate, Measurement, Physics } from './search';
import { groupKey, isMixedCondensate, nameOf, sectorKey } from './shapes';

/** A state's energy lies at most so many D above the lowest level of its sector. */
const GAP_RANGE = { usual: 4, mixedCondensate: 5 };
/** It usually lies so many D above it. */
const USUAL_GAP = 2;
/** Relative to the energy. A larger D shows only that a rival is poor, and not where its level lies. */
const LARGEST_GAP = 0.005;
/** D is blind to the shortest distances, which can cost this share of the energy. */
const UNSEEN_GAP = 4e-5;
/** So many of the best states of each group go on, and suggest their neighbours. */
const LEADING_STATES = 5;

export interface Standing extends Measurement {
  candidate: Candidate;
}

/** A mean of bounds with fixed weights is a bound too, though each is of other parameters. */
export function pooled(measurements: readonly Measurement[]): Measurement {
  const samples = sumOf(measurements.map((each) => each.samples));
  const meanOf = (name: 'score' | 'bound' | 'gap'): Estimate => ({
    value: sumOf(measurements.map((each) => (each.samples / samples) * each[name].value)),
    error: Math.hypot(...measurements.map((each) => (each.samples / samples) * each[name].error)),
  });
  return { samples, score: meanOf('score'), bound: meanOf('bound'), gap: meanOf('gap') };
}

/** A state must be well measured to come first, and not only lucky. */
export const cautiousScore = ({ score }: Measurement): number => score.value + 2 * score.error;

/** Leaves out the early steps, in which the state was clearly worse than later. Undefined without an energy. */
export function standingOf(candidate: Candidate): Standing | undefined {
  const { exactEnergy, measurements } = candidate;
  if (exactEnergy !== undefined) {
    const exact = { value: exactEnergy, error: 0 };
    return { candidate, samples: 0, score: exact, bound: exact, gap: { value: 0, error: 0 } };
  }
  if (measurements.length === 0) return undefined;
  const since = (later: Measurement, earlier: Measurement): Measurement => {
    const noise = Math.hypot(later.score.error, earlier.score.error);
    return earlier.score.value > later.score.value + 1.5 * noise ? later : pooled([earlier, later]);
  };
  return { candidate, ...measurements.reduceRight(since) };
}

/** The best first. */
export function rankingOf(candidates: readonly Candidate[]): Standing[] {
  const standings = candidates.flatMap((candidate) => standingOf(candidate) ?? []);
  return standings.sort((a, b) => cautiousScore(a) - cautiousScore(b));
}

/** The first of the `ranking` with each key. */
export function bestOfEach(
  ranking: readonly Standing[],
  keyOf: (candidate: Candidate) => string,
): Standing[] {
  const keys = ranking.map(({ candidate }) => keyOf(candidate));
  return ranking.filter((_, place) => keys.indexOf(keys[place]) === place);
}

/** The states that keep their parameters, and that others start from. */
export function leadingStates(ranking: readonly Standing[]): Standing[] {
  const sampled = ranking.filter(({ candidate }) => candidate.exactEnergy === undefined);
  const distinct = bestOfEach(sampled, nameOf);
  const groups = groupedBy(distinct, ({ candidate }) => groupKey(candidate));
  const leading = [...groups.values()].flatMap((group) => group.slice(0, LEADING_STATES));
  return distinct.filter((standing) => leading.includes(standing));
}

/** Only the leading states keep what they need to go on. Of the others, the energy is enough. */
export function withoutLosers(candidates: readonly Candidate[]): Candidate[] {
  const ranking = rankingOf(candidates);
  const kept = new Set(leadingStates(ranking).map(({ candidate }) => candidate));
  return candidates.map((candidate) => {
    if (kept.has(candidate) || candidate.exactEnergy !== undefined) return candidate;
    const { family, vortices, level, failures } = candidate;
    const standing = standingOf(candidate);
    const measurements = standing ? [pooled([standing])] : [];
    return { family, ...(vortices && { vortices }), level, failures, measurements };
  });
}

/** How far below the state's energy the lowest level of its sector may lie. */
export function rangeOf({ candidate, score, gap }: Standing): number {
  if (candidate.exactEnergy !== undefined) return 0;
  const ratio = isMixedCondensate(candidate.family) ? GAP_RANGE.mixedCondensate : GAP_RANGE.usual;
  return ratio * Math.max(gap.value, gap.error) + UNSEEN_GAP * score.value;
}

/** The likeliest energy of the lowest level in the state's sector. */
export function likelyLevelOf({ score, gap }: Standing): number {
  return score.value - USUAL_GAP * Math.min(Math.max(gap.value, 0), LARGEST_GAP * score.value);
}

/** The middle and the half width of the range in which the ground state lies, if its sector was tried. */
export function groundStateEnergy(physics: Physics, ranking: readonly Standing[]): Estimate {
  const [leader, ...rivals] = bestOfEach(ranking, sectorKey);
  const { value: highest, error: noise } = leader.bound;
  const lowestOfRival = (rival: Standing, place: number): number => {
    // The lowest of many rivals counts, so their whole ranges would widen the estimate too much.
    // Behind an exact level, the first of them is the only one that may have converged.
    const isBestSampled = place === 0 && leader.candidate.exactEnergy !== undefined;
    const level = isBestSampled ? rival.score.value - rangeOf(rival) : likelyLevelOf(rival);
    return Math.max(level - 2 * rival.score.error, floorOf(physics, rival.candidate.family));
  };
  const lowest = Math.min(highest - rangeOf(leader), ...rivals.map(lowestOfRival));
  return { value: (highest + lowest) / 2, error: Math.hypot((highest - lowest) / 2, 2 * noise) };
}
