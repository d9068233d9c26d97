// What a search does next: try a new state, or improve one that could still be the best.
// The plan reads only the search itself, and no clock. So a longer run begins as a shorter one does.
import { leastBy, sumOf } from '../../../values/list';
import { isSolved } from './exact';
import { suggestionsFor, type Suggestion } from './proposals';
import { samplesOf, type Candidate, type Physics, type Search } from './search';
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
/** An exact level is optimised and sampled up to this level, for its profiles. */
const PROFILE_LEVEL = 8;
/** The share of the energy that further steps could gain at most. */
const LARGEST_GAIN = 0.025;
const MOST_FAILURES = 3;

export type Plan = { improve: Candidate } | { start: Suggestion };

const spentOn = ({ measurements }: Candidate): number =>
  sumOf(measurements.map(({ samples }) => samples));

/** From 1 for a state that is level with the leader, down to 0 for one that could not catch up. */
function hopeOf(rival: Standing, leader: Standing): number {
  const noise = Math.hypot(rival.score.error, leader.score.error);
  const behind = rival.score.value - leader.score.value;
  const reach = Math.min(rangeOf(rival), LARGEST_GAIN * leader.score.value);
  return Math.min(1, Math.max(0, 1 - behind / (reach + 3 * noise)));
}

/** Each contender gets samples by its hope, and the leader as many as all the others. */
function contenderToImprove(ranking: readonly Standing[]): Candidate | undefined {
  const [leader] = ranking;
  const contenders = leadingStates(ranking).filter(
    ({ candidate }) => candidate.parameters && candidate.failures < MOST_FAILURES,
  );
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
  if (ranking.length === 0) return false;
  const leader = ranking[0].candidate;
  const { usual, mixedCondensate } = CONVERGED_LEVEL;
  const level = isMixedCondensate(leader.family) ? mixedCondensate : usual;
  const canImprove = leader.exactEnergy === undefined && leader.failures < MOST_FAILURES;
  if (canImprove && leader.level < level) return false;
  for (const suggestion of suggestionsFor(physics, search.candidates, ranking)) {
    if (suggestion.isNew) return !isLikely(physics, search, leader, suggestion);
  }
  return true;
}

/** Whether the best state lacks the profiles that were asked for, and can still get them. */
export function lacksProfiles({ candidates }: Search): boolean {
  const leader = rankingOf(candidates)[0]?.candidate;
  return leader !== undefined && !leader.profiles && leader.failures < MOST_FAILURES;
}

/** Undefined if nothing is left to do. */
export function planOf(physics: Physics, search: Search, wantsProfiles: boolean): Plan | undefined {
  const { candidates, contributions } = search;
  const ranking = rankingOf(candidates);
  const leader = ranking[0]?.candidate;
  if (wantsProfiles && leader && leader.failures < MOST_FAILURES) {
    const isExact = leader.exactEnergy !== undefined && search.isSearched;
    if (!leader.profiles || (isExact && leader.level < PROFILE_LEVEL)) return { improve: leader };
  }
  if (isSolved(physics)) return undefined;

  const [next] = suggestionsFor(physics, candidates, ranking);
  const isPossible = next?.excess <= EXCESS.possible * Math.sqrt(physics.particles);
  const contender = leader && contenderToImprove(ranking);
  if (!contender) return isPossible || (next && !leader) ? { start: next } : undefined;

  const isUrgent = isPossible && !search.isSearched && isLikely(physics, search, leader, next);
  const share = isUrgent ? EXPLORING_SHARE.searching : EXPLORING_SHARE.searched;
  const explored = sumOf(contributions.map(({ exploringSamples }) => exploringSamples));
  const isDue = explored <= share * samplesOf(search) || next?.excess === -Infinity;
  return isPossible && isDue ? { start: next } : { improve: contender };
}
