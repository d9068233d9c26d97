// The search for the ground state of one case, as plain data. A step gives a new search, and leaves the old one as it is.
import { TRIAL_LIMITS } from '../../../engine/trial/safety';
import type { Family, TrialState } from '../../../engine/trial/state';
import { sumOf } from '../../../values/list';
import type { Estimate } from '../measure';
import type { Profiles } from '../profiles';
import type { Vortices } from '../start';

/** A state is given up after so many steps in which it was unstable. */
export const MOST_FAILURES = 3;

export interface Case {
  particles: number;
  alpha: number;
  coulomb: number;
}

/** A case as the search sees it. Its α is not negative, since −α is the mirror image. */
export interface Physics extends Case {
  flavours: number;
}

/** A trial state before it has parameters. */
export interface Shape {
  family: Family;
  /** Those from which a condensate of one flavour started. */
  vortices?: Vortices;
}

/** Of fixed parameters. */
export interface Measurement {
  /** Those of its whole step. They are its weight in a mean. */
  samples: number;
  /** The energy from half of the walkers. Every choice between states reads this one. */
  score: Estimate;
  /** The energy from the other half. It is printed, and no choice reads it. */
  bound: Estimate;
  /** The D of `measureGap`. */
  gap: Estimate;
}

export interface Candidate extends Shape {
  /** Of an exact level, which is sampled only for its profiles. */
  exactEnergy?: number;
  /** It rises with each step but the first look, and sets the size of the next one. */
  level: number;
  /** The steps in which the state proved unstable. */
  failures: number;
  measurements: Measurement[];
  /** The optimised ones. A candidate that was dropped has none. */
  parameters?: Float64Array;
  profiles?: Profiles;
}

/** What one random stream has added to a search. */
export interface Contribution {
  seed: number;
  stream: number;
  steps: number;
  samples: number;
  /** Those samples that went to the first steps of candidates. */
  exploringSamples: number;
  cpuSeconds: number;
}

export interface Search extends Case {
  /** In the order in which they were first tried. */
  candidates: Candidate[];
  /** Whether every likely sector has been tried, and the best state has converged enough for an estimate. */
  isSearched: boolean;
  contributions: Contribution[];
}

export function physicsOf({ particles, alpha, coulomb }: Case, flavours: number): Physics {
  return { particles, alpha: Math.abs(alpha), coulomb, flavours };
}

export function trialStateOf({ alpha, coulomb }: Physics, family: Family): TrialState {
  return { alpha, coulomb, family, threeBodyOrders: TRIAL_LIMITS.threeBodyOrders };
}

export function samplesOf({ contributions }: Search): number {
  return sumOf(contributions.map(({ samples }) => samples));
}

export function cpuSecondsOf({ contributions }: Search): number {
  return sumOf(contributions.map(({ cpuSeconds }) => cpuSeconds));
}

export const caseKey = ({ particles, alpha, coulomb }: Case): string =>
  `${particles} ${alpha} ${coulomb}`;
