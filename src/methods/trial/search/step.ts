// One step of a search. It needs only the search and the run's random stream, so any thread can take
// it, and a resumed run goes on as if it had never stopped.
import { createHash } from 'node:crypto';
import { trialJobOf } from '../../../engine/trial/job';
import type { TrialEngine } from '../../../engine/trial/walk';
import { streamKey } from '../../../runs/streams';
import { withFunctionsOf, withPolynomialsOf } from '../inherit';
import { pooledProfiles } from '../profiles';
import { startingParameters } from '../start';
import { boutSizeOf, FIRST_LOOK, runBout, samplesIn, type Bout, type BoutResult } from './bout';
import { grown } from './condensates';
import { isSearched, planOf, type Plan } from './plan';
import { needingProfiles, withProfiles } from './profiling';
import {
  physicsOf,
  samplesOf,
  trialStateOf,
  type Candidate,
  type Measurement,
  type Physics,
  type Search,
} from './search';
import { isMixedCondensate } from './shapes';
import { pooled, rankingOf, standingOf, withoutLosers } from './standing';

/** Older ones are pooled, so that a run file does not grow with the time. */
const MOST_MEASUREMENTS = 12;

/** The highest level that a mixed condensate takes over from its parent. */
const INHERITED_LEVEL = 2;

export interface StepSettings {
  flavours: number;
  profiles: boolean;
  seed: number;
  stream: number;
}

/** No two steps of any case, seed or stream share their random numbers. */
function seedOfStep(
  physics: Physics,
  { seed, stream }: StepSettings,
  step: number | string,
): number {
  const { particles, alpha, coulomb, flavours } = physics;
  const name = [seed, stream, particles, alpha, coulomb, flavours, step].join(' ');
  return createHash('sha256').update(name).digest().readUIntLE(0, 6);
}

/** The candidate as it enters the step, and the one whose parameters it starts from. */
function entrantOf(plan: Plan): { entrant: Candidate; parent?: Candidate } {
  if ('improve' in plan) {
    const { family, level, parameters } = plan.improve;
    const larger = family.kind === 'condensates' && parameters ? grown(family, level) : family;
    return { entrant: { ...plan.improve, family: larger }, parent: plan.improve };
  }
  const { family, vortices, parent } = plan.start;
  const level = parent && isMixedCondensate(family) ? Math.min(parent.level, INHERITED_LEVEL) : 0;
  const entrant = { family, ...(vortices && { vortices }), level, failures: 0, measurements: [] };
  return { entrant, parent };
}

function startOf(
  physics: Physics,
  entrant: Candidate,
  parent: Candidate | undefined,
  seed: number,
): Pick<Bout, 'job' | 'parameters' | 'isNearMinimum'> {
  const { family, vortices } = entrant;
  const job = trialJobOf(trialStateOf(physics, family));
  const fresh = startingParameters(job, { seed, vortices });
  if (!parent?.parameters) return { job, parameters: fresh, isNearMinimum: false };
  const from = {
    job: trialJobOf(trialStateOf(physics, parent.family)),
    parameters: parent.parameters,
  };
  const isNearMinimum = entrant.level > 0;
  const hasPolynomials =
    family.kind === 'condensates' && (isMixedCondensate(family) || entrant.parameters);
  const parameters = hasPolynomials
    ? withPolynomialsOf(from, job, seed)
    : withFunctionsOf(from, job, fresh);
  return { job, parameters, isNearMinimum };
}

/** Whether a bout has clearly made the state worse. Its D must show that too, or one lucky score could stop all progress. */
function hasSpoilt(before: Candidate, { score, gap }: Measurement): boolean {
  const earlier = standingOf(before);
  if (!earlier || gap.value <= earlier.gap.value) return false;
  const noise = Math.hypot(score.error, earlier.score.error);
  return score.value > earlier.score.value + earlier.gap.value / 2 + 4 * noise;
}

/** The candidate after a bout. If that has gone wrong, its state stays as it was. */
function afterBout(before: Candidate, entrant: Candidate, result?: BoutResult): Candidate {
  if (!result) return { ...before, failures: before.failures + 1 };
  const { parameters, measurement } = result;
  const level = entrant.level + 1;
  if (hasSpoilt(before, measurement)) return { ...before, level };
  const all = [...before.measurements, measurement];
  const isTooMany = all.length > MOST_MEASUREMENTS;
  const measurements = isTooMany ? [pooled(all.slice(0, 2)), ...all.slice(2)] : all;
  const profiles = result.profiles && pooledProfiles(before.profiles, result.profiles);
  return { ...entrant, level, measurements, parameters, ...(profiles && { profiles }) };
}

/** The candidates after the planned step, and the samples that it took. */
async function carryOut(
  engine: TrialEngine,
  search: Search,
  plan: Plan,
  settings: StepSettings,
  seed: number,
): Promise<{ candidates: Candidate[]; samples: number }> {
  const physics = physicsOf(search, settings.flavours);
  const { entrant, parent } = entrantOf(plan);
  const isFirstLook = samplesOf(search) === 0;
  const size = isFirstLook ? FIRST_LOOK : boutSizeOf(entrant.family, entrant.level);
  const bout = { size, seed, wantsProfiles: settings.profiles };
  const from = (start?: Candidate): Promise<BoutResult | undefined> =>
    runBout(engine, { ...bout, ...startOf(physics, entrant, start, seed) });
  let result = await from(parent);
  const samples = samplesIn(size);
  if ('improve' in plan) {
    const place = search.candidates.indexOf(plan.improve);
    const improved = afterBout(plan.improve, entrant, result);
    return { candidates: search.candidates.with(place, improved), samples };
  }
  // A parent's functions may not suit a new state.
  if (!result && parent) result = await from(undefined);
  const tried = afterBout(entrant, entrant, result);
  return {
    candidates: [...search.candidates, isFirstLook ? { ...tried, level: 0 } : tried],
    samples,
  };
}

/** The search after its next step, or undefined if it has none. `cpuSeconds` tells what the step has taken so far. */
export async function stepOf(
  engine: TrialEngine,
  search: Search,
  settings: StepSettings,
  cpuSeconds: () => number,
): Promise<Search | undefined> {
  const physics = physicsOf(search, settings.flavours);
  const { seed, stream } = settings;
  const others = search.contributions.filter((each) => streamKey(each) !== streamKey(settings));
  const sofar = search.contributions.find((each) => !others.includes(each));
  const mine = { seed, stream, steps: 0, samples: 0, exploringSamples: 0, cpuSeconds: 0, ...sofar };

  let candidates: Candidate[];
  const unprofiled = settings.profiles && needingProfiles(search);
  if (unprofiled) {
    const ofStep = seedOfStep(physics, settings, `profiles ${unprofiled.level}`);
    const profiled = await withProfiles(engine, physics, unprofiled, ofStep);
    candidates = search.candidates.with(search.candidates.indexOf(unprofiled), profiled);
  } else {
    const plan = planOf(physics, search);
    if (!plan) {
      // Every other sector lies above the exact level.
      const isDecided = !search.isSearched && rankingOf(search.candidates).length > 0;
      return isDecided ? { ...search, isSearched: true } : undefined;
    }
    const ofStep = seedOfStep(physics, settings, mine.steps++);
    const done = await carryOut(engine, search, plan, settings, ofStep);
    candidates = withoutLosers(done.candidates);
    mine.samples += done.samples;
    if ('start' in plan) mine.exploringSamples += done.samples;
  }
  mine.cpuSeconds += cpuSeconds();
  const next = { ...search, candidates, contributions: [...others, mine] };
  return { ...next, isSearched: isSearched(physics, next) };
}
