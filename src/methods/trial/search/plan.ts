// What a search does next: try a new state, or improve one that could still be the best.
// The plan reads only the search itself, and no clock. So a longer run begins as a shorter one does.
import { leastBy, sumOf } from '../../../values/list';
import { isSolved } from './exact';
import { suggestionsFor, type Suggestion } from './proposals';
import { MOST_FAILURES, samplesOf, type Candidate, type Physics, type Search } from './search';
import { isMixedCondensate } from './shapes';
import { leadingStates, rangeOf, rankingOf, type Standing } from './standing';

/** In units of √N. A search must try the states whose guessed excess is below the first, and may go up to the second. */
const EXCESS = { likely: 0.11, possible: 0.35 };
/** Once so many states in a row have lost, no other counts as likely. */
const PATIENCE = 12;
/** The share of the samples that goes to new states. */
const EXPLORING_SHARE = { searching: 0.6, searched: 0.3 };
/** The level that the best state needs for an estimate. */
const CONVERGED_LEVEL = { usual: 3, mixedCondensate: 4 };
/** A rival with more hope than this needs a second step before there is an estimate. */
const SERIOUS_HOPE = 0.4;
/** The share of the energy that further steps could gain at most. */
const LARGEST_GAIN = 0.025;

export type Plan = { improve: Candidate } | { start: Suggestion };

const spentOn = ({ measurements }: Candidate): number =>
  sumOf(measurements.map(({ samples }) => samples));

/** From 1 for a state that is level with the leader, down to 0 for one that could not catch up. */
function hopeOf(rival: Standing, leader: Standing): number {
  const noise = Math.hypot(rival.score.error, leader.score.error);
  const behind = rival.score.value - leader.score.value;
  // D misses the slowest modes, which a single step leaves unconverged.
  const range = (rival.candidate.level < 2 ? 1.5 : 1) * rangeOf(rival);
  const reach = Math.min(range, LARGEST_GAIN * leader.score.value);
  return Math.min(1, Math.max(0, 1 - behind / (reach + 3 * noise)));
}

function improvable(ranking: readonly Standing[]): Standing[] {
  return leadingStates(ranking).filter(
    ({ candidate }) => candidate.parameters && candidate.failures < MOST_FAILURES,
  );
}

/** A state whose energy is still too rough to judge it by. That holds for the best sampled one even behind an exact level. */
function unconverged(ranking: readonly Standing[]): Candidate | undefined {
  const { usual, mixedCondensate } = CONVERGED_LEVEL;
  return improvable(ranking).find((standing, place) => {
    const { level, family } = standing.candidate;
    if (place === 0) return level < (isMixedCondensate(family) ? mixedCondensate : usual);
    return level < 2 && hopeOf(standing, ranking[0]) > SERIOUS_HOPE;
  })?.candidate;
}

/** Each contender gets samples by its hope, and the leader as many as all the others. */
function contenderToImprove(ranking: readonly Standing[]): Candidate | undefined {
  const [leader] = ranking;
  const contenders = improvable(ranking);
  const weights = contenders.map((each) => (each === leader ? 0 : hopeOf(each, leader) ** 3));
  if (contenders[0] === leader) weights[0] = Math.max(1, sumOf(weights));
  if (sumOf(weights) === 0) return undefined;
  return leastBy(contenders, ({ candidate }, k) => spentOn(candidate) / weights[k]).candidate;
}

function isLikely(physics: Physics, search: Search, leader: Candidate, next: Suggestion): boolean {
  const losers = search.candidates.length - 1 - search.candidates.indexOf(leader);
  if (next.excess === -Infinity) return true;
  return losers < PATIENCE && next.excess <= EXCESS.likely * Math.sqrt(physics.particles);
}

/** Whether the search has come far enough to estimate the ground state. */
export function isSearched(physics: Physics, search: Search): boolean {
  if (search.isSearched) return true;
  const ranking = rankingOf(search.candidates);
  if (ranking.length === 0 || unconverged(ranking)) return false;
  const leader = ranking[0].candidate;
  for (const suggestion of suggestionsFor(physics, search.candidates, ranking)) {
    if (suggestion.isNew) return !isLikely(physics, search, leader, suggestion);
  }
  return true;
}

/** Undefined if nothing is left to do. */
export function planOf(physics: Physics, search: Search): Plan | undefined {
  if (isSolved(physics)) return undefined;
  const { candidates, contributions } = search;
  const ranking = rankingOf(candidates);
  const glimpsed = improvable(ranking).find(({ candidate }) => candidate.level === 0);
  if (glimpsed) return { improve: glimpsed.candidate };

  const [next] = suggestionsFor(physics, candidates, ranking);
  if (ranking.length === 0) return next && { start: next };
  const isPossible = next?.excess <= EXCESS.possible * Math.sqrt(physics.particles);
  const contender = unconverged(ranking) ?? contenderToImprove(ranking);
  if (!contender) return isPossible ? { start: next } : undefined;

  const isUrgent =
    isPossible && !search.isSearched && isLikely(physics, search, ranking[0].candidate, next);
  const share = isUrgent ? EXPLORING_SHARE.searching : EXPLORING_SHARE.searched;
  const explored = sumOf(contributions.map(({ exploringSamples }) => exploringSamples));
  const isDue = explored <= share * samplesOf(search) || next?.excess === -Infinity;
  return isPossible && isDue ? { start: next } : { improve: contender };
}
