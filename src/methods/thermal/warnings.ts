// Says why a state of a trap is left out or doubtful, and what to do about it.
import { BIN_COUNT, CHUNK_SAMPLES } from '../../engine/bins';
import { someOf } from '../../values/list';
import { exactText, fractionText } from '../../values/number';
import { mapSteps, type Steps } from '../../values/steps';
import { durationText } from '../../values/time';
import { anyonsOf, type Trapped } from '../trap/anyons';
import { isothermsOf, LEAST_BINS } from './isotherm';
import { coldestPractical, TOO_WARM, tooColdText, WARMEST_SAMPLED } from './reach';
import { stateText, verdictOn, type Verdict } from './resolution';
import type { ThermalRun } from './run';
import { inexactAlphas } from './settings';

interface Withheld {
  temperature: number;
  alpha: number;
  seconds: number;
}

const FLAW_WARNINGS: Record<NonNullable<Verdict['flaw']>, (at: string) => string> = {
  unsampled: (at) =>
    `this run has no samples of some states at ${at}: resume it there to fill them in`,
  empty: (at) =>
    `the run was too short for an error at ${at}, so what it samples there is left out: that needs ${LEAST_BINS * CHUNK_SAMPLES} samples of each partition`,
  short: (at) =>
    `the run was too short to estimate the errors at ${at} well: that needs ${BIN_COUNT * CHUNK_SAMPLES} samples of each partition`,
  few: (at) =>
    `a few samples carry the error at ${at} for some alpha, so it may be too small: run longer`,
};

function temperaturesIn(verdicts: readonly Verdict[]): string {
  const temperatures = new Set(verdicts.map(({ isotherm }) => fractionText(isotherm.temperature)));
  return `temperature ${someOf([...temperatures])}`;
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
export function* trapWarningsOf({ settings, ...data }: ThermalRun): Steps<string[]> {
  const temperature = [...new Set(settings.temperature)];
  const alphas = [...new Set(inexactAlphas(settings))];
  const isotherms = isothermsOf({ ...data, settings: { ...settings, temperature } });
  const states = isotherms.flatMap((isotherm) => alphas.map((alpha) => ({ isotherm, alpha })));
  const verdicts = yield* mapSteps(states, ({ isotherm, alpha }) => verdictOn(isotherm, alpha));

  const warnings: string[] = [];
  for (const [flaw, warningOf] of Object.entries(FLAW_WARNINGS)) {
    const affected = verdicts.filter((verdict) => verdict.flaw === flaw);
    if (affected.length > 0) warnings.push(warningOf(temperaturesIn(affected)));
  }

  const withheld = verdicts
    .filter(({ seconds }) => seconds > 0)
    .map(({ isotherm: { temperature }, alpha, seconds }) => ({ temperature, alpha, seconds }));
  const inReach = withheld.filter(({ seconds }) => seconds < Infinity);
  const beyond = withheld.filter(({ seconds }) => seconds === Infinity);
  const tooCold = beyond.filter((state) => state.temperature <= WARMEST_SAMPLED);
  const tooWarm = beyond.filter((state) => state.temperature > WARMEST_SAMPLED);
  if (inReach.length > 0) warnings.push(unresolvedWarning(inReach));
  if (tooCold.length > 0) warnings.push(tooColdWarning(anyonsOf(settings), tooCold));
  if (tooWarm.length > 0) warnings.push(`${subjectOf(tooWarm)}: ${TOO_WARM}`);
  return warnings;
}
