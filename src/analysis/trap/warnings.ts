// Says why a state of a trap is left out or doubtful, and what to do about it.
import { BIN_COUNT, CHUNK_SAMPLES } from '../../engine/bins';
import { hasUnknownSwaps } from '../../engine/problem';
import type { TrapRun } from '../../runs/data';
import { inexactAlphas } from '../../runs/trap/problems';
import {
  coldestPractical,
  TOO_WARM,
  tooColdText,
  WARMEST_SAMPLED,
  type Trapped,
} from '../../runs/trap/reach';
import { someOf } from '../../values/list';
import { exactText, fractionText } from '../../values/number';
import { mapSteps, type Steps } from '../../values/steps';
import { durationText } from '../../values/time';
import { isothermsOf, LEAST_BINS } from './isotherm';
import { stateText, verdictOn, type Verdict } from './resolution';

interface Withheld {
  temperature: number;
  alpha: number;
  seconds: number;
}

const FLAW_WARNINGS: Record<NonNullable<Verdict['flaw']>, (at: string) => string> = {
  unsampled: (at) => `this run has no samples at ${at}: resume it to fill in those states`,
  empty: (at) =>
    `the run was too short for an error at ${at}, so what it samples there is left out: that needs ${LEAST_BINS * CHUNK_SAMPLES} samples of each partition`,
  short: (at) =>
    `the run was too short to estimate the errors at ${at} well: that needs ${BIN_COUNT * CHUNK_SAMPLES} samples of each partition`,
  few: (at) =>
    `a few samples carry the error at ${at} for some alpha, so it may be too small: run longer`,
};

function spoiledWarning(at: string): string {
  return (
    `release 0.3.0 merged the samples at ${at}. If the merged files had different lists of alpha, ` +
    'the values are wrong by far more than their errors: merge those files again'
  );
}

function temperaturesIn(verdicts: readonly Verdict[]): string {
  return `temperature ${someOf(verdicts.map(({ isotherm }) => fractionText(isotherm.temperature)))}`;
}

function subjectOf(states: readonly Withheld[]): string {
  const [{ temperature, alpha }] = states;
  const temperatures = [...new Set(states.map((state) => fractionText(state.temperature)))];
  return states.length === 1
    ? `the state at ${stateText(temperature, alpha)} is left out`
    : `${states.length} states at temperature ${someOf(temperatures)} are left out`;
}

function adviceOn({ temperature, alpha, seconds }: Withheld): string {
  const option = `--temperature ${exactText(temperature)}`;
  return `up to ${durationText(seconds)} more of CPU time with ${option} would resolve alpha ${fractionText(alpha)}`;
}

/** A resumed run gives its time to the temperatures that it names, so the advice names one. */
function unresolvedWarning(states: readonly Withheld[]): string {
  const byTime = states.toSorted((a, b) => a.seconds - b.seconds);
  const [easiest, hardest] = [byTime[0], byTime.at(-1)!];
  const advice = states.length === 1 ? [easiest] : [easiest, hardest];
  return `${subjectOf(states)}, as Z is not resolved yet: ${advice.map(adviceOn).join(', and ')}`;
}

/** Names the α that needs the highest temperature. */
function tooColdWarning(trapped: Trapped, states: readonly Withheld[]): string {
  const [hardest] = states
    .map(({ alpha, temperature }) => ({
      alpha,
      coldest: coldestPractical(trapped, alpha, temperature),
    }))
    .sort((a, b) => b.coldest - a.coldest);
  return `${subjectOf(states)}, as no run could resolve so cold a state: ${tooColdText(hardest.alpha, hardest.coldest)}`;
}

/** For the temperatures and α of the run's settings. */
export function* trapWarningsOf({ settings, ...data }: TrapRun): Steps<string[]> {
  const temperature = [...new Set(settings.temperature)];
  const alphas = [...new Set(inexactAlphas(settings))];
  const isotherms = isothermsOf({ ...data, settings: { ...settings, temperature } });
  const verdicts = yield* mapSteps(isotherms, (isotherm) => verdictOn(isotherm, alphas));

  const warnings: string[] = [];
  const suspect = verdicts.filter(({ isotherm }) =>
    isotherm.tallies.some(({ problem }) => hasUnknownSwaps(problem)),
  );
  if (suspect.length > 0 && alphas.length > 0)
    warnings.push(spoiledWarning(temperaturesIn(suspect)));
  for (const [flaw, warningOf] of Object.entries(FLAW_WARNINGS)) {
    const affected = verdicts.filter((verdict) => verdict.flaw === flaw);
    if (affected.length > 0) warnings.push(warningOf(temperaturesIn(affected)));
  }

  const withheld = verdicts.flatMap(({ isotherm, unresolved }) =>
    unresolved.map((state) => ({ ...state, temperature: isotherm.temperature })),
  );
  const inReach = withheld.filter(({ seconds }) => seconds < Infinity);
  const beyond = withheld.filter(({ seconds }) => seconds === Infinity);
  const tooCold = beyond.filter((state) => state.temperature <= WARMEST_SAMPLED);
  const tooWarm = beyond.filter((state) => state.temperature > WARMEST_SAMPLED);
  if (inReach.length > 0) warnings.push(unresolvedWarning(inReach));
  if (tooCold.length > 0) warnings.push(tooColdWarning(settings.system, tooCold));
  if (tooWarm.length > 0) warnings.push(`${subjectOf(tooWarm)}: ${TOO_WARM}`);
  return warnings;
}
