// Whether a run resolves Z, and what it would take.
import { BIN_COUNT, CHUNK_SAMPLES } from '../../engine/bins';
import { RADIUS_ROWS } from '../../engine/trap/record';
import type { Tally, TrapRun } from '../../runs/data';
import { chunksOf, cpuSecondsOf, samplesByBin } from '../../runs/tally';
import { isWithinSeries, LEAST_RESOLUTION } from '../../runs/trap/reach';
import { roughGas } from '../../theory/trap/exact';
import { foldAlpha } from '../../values/angles';
import { someOf, sumOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { mapSteps, type Steps } from '../../values/steps';
import { durationText } from '../../values/time';
import { errorOf, type Contribution, type Measured } from '../measured';
import { ALLOWANCE_SHIFT, isothermsOf, ratioOf, rowsAt, TRAP_SHIFTS, type Isotherm } from './means';

/** With fewer, the error says too little to judge by. */
const LEAST_BINS = 8;
/** Of 64 bins with normal scatter, about 22 carry the variance. */
const LEAST_CARRYING_BINS = 3;
/** A Z of so many errors tells its size better than a formula does. */
const ROUGHLY_KNOWN = 3;

const filledBins = (tally: Tally): number => samplesByBin(tally).filter((size) => size > 0).length;

export function hasErrors({ tallies }: Isotherm): boolean {
  return tallies.length > 0 && tallies.every((tally) => filledBins(tally) >= LEAST_BINS);
}

export function isResolved(
  { particles, temperature }: Isotherm,
  alpha: number,
  Z: Measured,
): boolean {
  return Z.value > LEAST_RESOLUTION * errorOf(Z) && isWithinSeries(particles, temperature, alpha);
}

function contributionsTo({ shifts }: Measured): Contribution[] {
  return Array.from({ length: shifts.length / TRAP_SHIFTS }, (_, t) => {
    const squares = shifts.slice(t * TRAP_SHIFTS, (t + 1) * TRAP_SHIFTS).map((shift) => shift ** 2);
    return {
      statistical: sumOf(squares.subarray(0, ALLOWANCE_SHIFT)),
      systematic: squares[ALLOWANCE_SHIFT],
    };
  });
}

interface Outlook {
  Z: Measured;
  sign: number;
  R: Measured;
}

/** Z, and R, whose error is the energy's. It has its likely error even while Z is lost in noise. */
function outlookAt(isotherm: Isotherm, alpha: number): Outlook {
  const [Z, first] = rowsAt(isotherm, alpha, RADIUS_ROWS - 1);
  if (Z.value > ROUGHLY_KNOWN * errorOf(Z)) return { Z, sign: Z.value, R: ratioOf(first, Z) };
  const { sign, means } = roughGas(isotherm.ideal, alpha);
  return { Z, sign, R: ratioOf(first, Z, { sign, mean: means[1] }) };
}

/** For the energy at each temperature. */
export function energyVariances(data: TrapRun, alpha: number): Contribution[][] | undefined {
  const isotherms = isothermsOf(data).filter(({ tallies }) => tallies.length > 0);
  if (!isotherms.every(hasErrors)) return undefined;
  if (foldAlpha(alpha) === 0) return [];
  const inReach = isotherms.filter(({ particles, temperature }) =>
    isWithinSeries(particles, temperature, alpha),
  );
  return inReach.map((isotherm) => {
    const own = contributionsTo(outlookAt(isotherm, alpha).R);
    return data.tallies.map(
      (tally) => own[isotherm.tallies.indexOf(tally)] ?? { statistical: 0, systematic: 0 },
    );
  });
}

const stateText = ({ temperature }: Isotherm, alpha: number): string =>
  `temperature ${fractionText(temperature)} with alpha ${fractionText(alpha)}`;

/** The state whose energy has the largest allowance. */
export function leastExactState(data: TrapRun): string {
  const states = isothermsOf(data).flatMap((isotherm) =>
    data.settings.alpha
      .filter((alpha) => foldAlpha(alpha) > 0)
      .filter((alpha) => isWithinSeries(isotherm.particles, isotherm.temperature, alpha))
      .map((alpha) => {
        const parts = contributionsTo(outlookAt(isotherm, alpha).R);
        const variance = sumOf(parts.map(({ systematic }) => systematic));
        return { text: stateText(isotherm, alpha), variance };
      }),
  );
  return states.sort((a, b) => b.variance - a.variance)[0].text;
}

/** The further CPU time that would resolve Z. 0 if it is, and infinite if no run could. */
function secondsToResolve(isotherm: Isotherm, alpha: number, { Z, sign }: Outlook): number {
  if (isResolved(isotherm, alpha, Z)) return 0;
  const parts = contributionsTo(Z);
  const room = (sign / LEAST_RESOLUTION) ** 2 - sumOf(parts.map(({ systematic }) => systematic));
  if (room <= 0 || !isWithinSeries(isotherm.particles, isotherm.temperature, alpha))
    return Infinity;
  const growth = sumOf(parts.map(({ statistical }) => statistical)) / room;
  return Math.max(1, cpuSecondsOf(isotherm.tallies) * (growth - 1));
}

function isCarriedByFew(isotherm: Isotherm, alpha: number, { Z, R }: Outlook): boolean {
  const squares = R.shifts.filter((_, k) => k % TRAP_SHIFTS < BIN_COUNT).map((shift) => shift ** 2);
  return (
    isResolved(isotherm, alpha, Z) &&
    sumOf(squares) ** 2 < LEAST_CARRYING_BINS * sumOf(squares.map((square) => square ** 2))
  );
}

interface Verdict {
  isotherm: Isotherm;
  flaw?: 'empty' | 'short' | 'few';
  /** The α at which Z is not resolved. */
  unresolved: { alpha: number; seconds: number }[];
}

function verdictOn(isotherm: Isotherm, alphas: readonly number[]): Verdict {
  const sampled = alphas.filter((alpha) => foldAlpha(alpha) > 0);
  if (isotherm.tallies.length === 0 || sampled.length === 0) return { isotherm, unresolved: [] };
  if (!hasErrors(isotherm)) return { isotherm, flaw: 'empty', unresolved: [] };
  const outlooks = sampled.map((alpha) => outlookAt(isotherm, alpha));
  const unresolved = sampled
    .map((alpha, k) => ({ alpha, seconds: secondsToResolve(isotherm, alpha, outlooks[k]) }))
    .filter(({ seconds }) => seconds > 0);
  if (isotherm.tallies.some((tally) => filledBins(tally) < BIN_COUNT))
    return { isotherm, flaw: 'short', unresolved };
  return {
    isotherm,
    unresolved,
    ...(sampled.some((alpha, k) => isCarriedByFew(isotherm, alpha, outlooks[k])) && {
      flaw: 'few',
    }),
  };
}

/** Those whose temperature has a doubtful error, or a value still withheld. */
export function doubtfulTrapTallies(data: TrapRun): Tally[] {
  return isothermsOf(data).flatMap((isotherm) => {
    const { flaw, unresolved } = verdictOn(isotherm, data.settings.alpha);
    if (flaw === 'empty' || flaw === 'short')
      return isotherm.tallies.filter((tally) => chunksOf(tally) < BIN_COUNT);
    return flaw || unresolved.some(({ seconds }) => seconds < Infinity) ? isotherm.tallies : [];
  });
}

const temperaturesIn = (verdicts: readonly Verdict[]): string =>
  `temperature ${someOf(verdicts.map(({ isotherm }) => fractionText(isotherm.temperature)))}`;

function unresolvedWarning(verdicts: readonly Verdict[]): string {
  const states = verdicts
    .flatMap(({ isotherm, unresolved }) =>
      unresolved.map(({ alpha, seconds }) => ({ text: stateText(isotherm, alpha), seconds })),
    )
    .sort((a, b) => a.seconds - b.seconds);
  const [easiest] = states;
  const isOne = states.length === 1;
  const withheld = isOne
    ? `Z is not resolved at ${easiest.text}, so that state is left out`
    : `Z is not resolved in ${states.length} states, so they are left out`;
  const inReach = states.filter(({ seconds }) => seconds < Infinity).length;
  if (inReach === 0) return `${withheld}: no run could resolve ${isOne ? 'it' : 'them'}`;

  // The states of one temperature share their samples.
  const total = sumOf(
    verdicts.map(({ unresolved }) =>
      Math.max(0, ...unresolved.map(({ seconds }) => seconds).filter(Number.isFinite)),
    ),
  );
  const beyond = states.length - inReach;
  return [
    `${withheld}: about ${durationText(easiest.seconds)} more of CPU time would resolve ${isOne ? 'it' : easiest.text}`,
    inReach > 1 ? `, and ${durationText(total)} would resolve ${beyond ? inReach : 'all'}` : '',
    beyond ? `; no run could resolve the other${beyond > 1 ? ` ${beyond}` : ''}` : '',
  ].join('');
}

export function* trapWarningsOf(data: TrapRun, alphas: readonly number[]): Steps<string[]> {
  const temperature = [...new Set(data.settings.temperature)];
  const isotherms = isothermsOf({ ...data, settings: { ...data.settings, temperature } });
  const verdicts = yield* mapSteps(isotherms, (isotherm) =>
    verdictOn(isotherm, [...new Set(alphas)]),
  );
  const messages = {
    empty: (at: string) =>
      `the run was too short for an error at ${at}, so what it samples there is left out: that needs ${LEAST_BINS * CHUNK_SAMPLES} samples of each partition`,
    short: (at: string) =>
      `the run was too short to estimate the errors at ${at} well: that needs ${BIN_COUNT * CHUNK_SAMPLES} samples of each partition`,
    few: (at: string) =>
      `a few samples carry the error at ${at} for some alpha, so it may be too small: run longer`,
  };
  const doubts = Object.entries(messages).flatMap(([flaw, message]) => {
    const affected = verdicts.filter((verdict) => verdict.flaw === flaw);
    return affected.length > 0 ? [message(temperaturesIn(affected))] : [];
  });
  const withheld = verdicts.filter(({ unresolved }) => unresolved.length > 0);
  return withheld.length > 0 ? [...doubts, unresolvedWarning(withheld)] : doubts;
}
