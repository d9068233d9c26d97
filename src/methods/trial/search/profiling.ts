// Steps that only add profiles: for an exact level, or for a state that was optimised without them.
// They count as no steps of the search, so asking for profiles changes no energy.
import { trialJobOf } from '../../../engine/trial/job';
import type { TrialEngine } from '../../../engine/trial/walk';
import { measureProfiles, pooledProfiles } from '../profiles';
import { startingParameters } from '../start';
import { Walkers } from '../walkers';
import { boutSizeOf, runBout } from './bout';
import { MOST_FAILURES, trialStateOf, type Candidate, type Physics, type Search } from './search';
import { rankingOf } from './standing';

/** An exact level has a trial state that can become exact. It is optimised and sampled up to this level. */
const EXACT_LEVEL = 6;

/** The best state, if its profiles need a step. */
export function needingProfiles({ candidates, isSearched }: Search): Candidate | undefined {
  const leader = rankingOf(candidates)[0]?.candidate;
  if (!leader || leader.failures >= MOST_FAILURES) return undefined;
  if (leader.exactEnergy === undefined)
    return leader.parameters && !leader.profiles ? leader : undefined;
  // Before its first look, a search has only the exact level.
  if (!isSearched && candidates.length === 1) return undefined;
  return leader.level < (isSearched ? EXACT_LEVEL : 1) ? leader : undefined;
}

export async function withProfiles(
  engine: TrialEngine,
  physics: Physics,
  candidate: Candidate,
  seed: number,
): Promise<Candidate> {
  const { family, level, failures } = candidate;
  const job = trialJobOf(trialStateOf(physics, family));
  const size = boutSizeOf(family, level);
  const parameters = candidate.parameters ?? startingParameters(job, { seed });
  if (candidate.exactEnergy === undefined) {
    const walkers = new Walkers(engine, job, { count: size.walkers, seed, stream: 1 });
    return { ...candidate, profiles: await measureProfiles(walkers, parameters, size.samples) };
  }
  const bout = { job, parameters, size, seed, isNearMinimum: level > 0, wantsProfiles: true };
  const result = await runBout(engine, bout);
  if (!result) return { ...candidate, failures: failures + 1 };
  // The first step leaves the state too rough to count.
  const profiles = pooledProfiles(level > 1 ? candidate.profiles : undefined, result.profiles!);
  return { ...candidate, level: level + 1, parameters: result.parameters, profiles };
}
