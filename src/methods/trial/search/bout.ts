// The sampling of one step: optimises a trial state with new walkers, and then measures it.
import type { TrialJob } from '../../../engine/trial/job';
import { particlesOf, type Family } from '../../../engine/trial/state';
import { GAP_LAGS, type TrialEngine } from '../../../engine/trial/walk';
import { sumOf } from '../../../values/list';
import { measureBound, measureGap } from '../measure';
import { optimise, UnstableStateError, type Pace } from '../optimise';
import { measureProfiles, type Profiles } from '../profiles';
import { Walkers } from '../walkers';
import type { Measurement } from './search';
import { isMixedCondensate } from './shapes';

const MOST_WALKERS = 1024;
/** Each of these first walks `GAP_LAGS` moves for nothing, so they are few. */
const GAP_WALKERS = 64;

/** Relative to the energy. Sound states stay far below it, and a walker that has passed through a pocket goes far above. */
const LARGEST_ERROR = 0.05;

export interface BoutSize {
  walkers: number;
  rounds: number;
  /** Of each walker, for the energy. */
  samples: number;
}

/** The very first step of a search gives a bound soon. */
export const FIRST_LOOK: BoutSize = { walkers: 64, rounds: 25, samples: 12 };

/** The walkers double at every second level. A converged state spends more on its measurement. */
export function boutSizeOf(family: Family, level: number): BoutSize {
  if (isMixedCondensate(family)) {
    // It needs many rounds more than it needs many walkers.
    const walkers = Math.min(MOST_WALKERS, 256 * 2 ** Math.floor(level / 4));
    const rounds = Math.min(150, 20 * (particlesOf({ family }) - 1));
    return { walkers, rounds, samples: 10 + Math.ceil(rounds / 6) };
  }
  const walkers = Math.min(MOST_WALKERS, 128 * 2 ** Math.floor(level / 2));
  return { walkers, rounds: level === 0 ? 60 : 50, samples: Math.min(30 + 10 * level, 120) };
}

const gapSamplesOf = ({ walkers, samples }: BoutSize): number =>
  Math.ceil((walkers * samples) / (2 * GAP_WALKERS));

/** The local energies that it takes. */
export function samplesIn(size: BoutSize): number {
  const forGap = GAP_WALKERS * (GAP_LAGS + gapSamplesOf(size));
  return size.walkers * (size.rounds + size.samples) + forGap;
}

/** More walkers know the soft directions better, and need less damping. */
function paceOf({ family, populations }: TrialJob, walkers: number): Pace {
  if (family.kind === 'condensates' && populations.length > 1) {
    // The noise of its steps heats a large mixed condensate.
    const reach = Math.max(0.025, 0.08 * Math.min(1, (12 / sumOf(populations)) ** 2));
    return { rate: 0.07, reach, damping: 2.5 / walkers, clipping: 3.5 };
  }
  return {
    rate: family.kind === 'determinants' ? 0.04 : 0.06,
    reach: 0.15,
    damping: Math.min(1e-3, 0.25 / walkers),
    // Only the nearly exact states of a few anyons show the bias of clipping.
    clipping: walkers >= 512 && sumOf(populations) <= 8 ? 20 : 6,
  };
}

export interface Bout {
  job: TrialJob;
  parameters: Float64Array;
  isNearMinimum: boolean;
  size: BoutSize;
  wantsProfiles: boolean;
  /** Of this bout alone. */
  seed: number;
}

export interface BoutResult {
  parameters: Float64Array;
  measurement: Measurement;
  profiles?: Profiles;
}

async function sampled(engine: TrialEngine, bout: Bout): Promise<BoutResult> {
  const { job, size, isNearMinimum, seed } = bout;
  const walkers = new Walkers(engine, job, { count: size.walkers, seed, stream: 1 });
  const pace = paceOf(job, size.walkers);
  const { rounds, samples } = size;
  const { parameters } = await optimise(walkers, bout.parameters, { rounds, pace, isNearMinimum });
  const { value, error, halves } = await measureBound(walkers, parameters, samples);
  if (!(error < LARGEST_ERROR * value)) throw new UnstableStateError('the energy is only noise');
  const gap = await measureGap(walkers.some(GAP_WALKERS, 2), parameters, value, gapSamplesOf(size));
  const measurement = { samples: samplesIn(size), score: halves[0], bound: halves[1], gap };
  if (!bout.wantsProfiles) return { parameters, measurement };
  return { parameters, measurement, profiles: await measureProfiles(walkers, parameters, samples) };
}

/** Undefined if the state proves unstable. */
export async function runBout(engine: TrialEngine, bout: Bout): Promise<BoutResult | undefined> {
  try {
    return await sampled(engine, bout);
  } catch (error) {
    if (error instanceof UnstableStateError) return undefined;
    throw error;
  }
}
