// Whether a run resolves Z, and what it would take.
import { isCarriedByFewBins } from '../../analysis/bins';
import { errorOf, type Contribution, type Measured } from '../../analysis/measured';
import { BIN_COUNT } from '../../engine/bins';
import { RADIUS_ROWS } from '../../engine/trap/record';
import {
  byPartition,
  chunksOf,
  cpuSecondsOf,
  filledBins,
  hasAlpha,
  type Tally,
} from '../../paths/tally';
import { abelianAlphaOf, isExactAlpha } from '../../systems/statistics/table';
import { leastBy, sumOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { LEAST_RESOLUTION } from '../statistics/kind';
import { treatmentOf } from '../statistics/table';
import {
  hasErrorsAt,
  isothermsOf,
  isSampledAt,
  roughGasAt,
  variantsAt,
  type Isotherm,
} from './isotherm';
import { ALLOWANCE_SHIFT, partitionLabelsOf, ratioOf, rowsAt, TRAP_SHIFTS } from './means';
import { isInReach } from './reach';
import type { ThermalRun } from './run';
import { inexactAlphas } from './settings';

/** A Z of so many errors tells its size better than a formula does. */
const ROUGHLY_KNOWN = 3;
/** Advice on the time must come true. So it allows for a larger variance, and for the start of a run. */
const CAUTION = { variance: 1.25, startSeconds: 1 };
/** The true Z has been seen to fall to this part of the rough one, near α = ½. */
const LEAST_PART_OF_ROUGH = 0.25;

export function isResolved(isotherm: Isotherm, alpha: number, Z: Measured): boolean {
  return (
    Z.value > LEAST_RESOLUTION * errorOf(Z) &&
    treatmentOf(isotherm).isWithinSeries(isotherm, isotherm.temperature, alpha)
  );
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
  /** The likely value of Z. */
  sign: number;
  R: Measured;
}

/** Z, and R, whose error is the energy's. It has its likely error even while Z is lost in noise. */
function outlookAt(isotherm: Isotherm, alpha: number): Outlook {
  const [Z, first] = rowsAt(isotherm, alpha, RADIUS_ROWS - 1);
  if (Z.value > ROUGHLY_KNOWN * errorOf(Z)) return { Z, sign: Z.value, R: ratioOf(first, Z) };
  const { sign, means } = roughGasAt(isotherm, alpha);
  return { Z, sign, R: ratioOf(first, Z, { sign, mean: means[1] }) };
}

/** The outlook of a state that is resolved, or that a long run could resolve. */
function hopefulOutlookAt(isotherm: Isotherm, alpha: number): Outlook | undefined {
  const outlook = outlookAt(isotherm, alpha);
  const isHopeful =
    isInReach(isotherm, isotherm.temperature, alpha) || isResolved(isotherm, alpha, outlook.Z);
  return isHopeful ? outlook : undefined;
}

function isothermsSampledAt(data: ThermalRun, alpha: number): Isotherm[] {
  return isothermsOf(data).filter((isotherm) => isSampledAt(isotherm, alpha));
}

/** The variance that each tally adds to the energy, at each temperature. The variance of a partition is credited to its longest tally. */
export function energyVariances(data: ThermalRun, alpha: number): Contribution[][] | undefined {
  if (isExactAlpha(data.settings.system.statistics, alpha)) return [];
  const isotherms = isothermsSampledAt(data, alpha);
  if (!isotherms.every((isotherm) => hasErrorsAt(isotherm, alpha))) return undefined;
  return isotherms.flatMap((isotherm) => {
    const outlook = hopefulOutlookAt(isotherm, alpha);
    if (!outlook) return [];
    const parts = byPartition(variantsAt(isotherm, alpha).flat());
    const longest = partitionLabelsOf(isotherm).map((label) =>
      leastBy(parts.get(label)!, (tally) => -chunksOf(tally)),
    );
    const contributions = contributionsTo(outlook.R);
    const none = { statistical: 0, systematic: 0 };
    return [data.tallies.map((tally) => contributions[longest.indexOf(tally)] ?? none)];
  });
}

export function stateText(temperature: number, alpha: number): string {
  return `temperature ${fractionText(temperature)} with alpha ${fractionText(alpha)}`;
}

/** The state whose energy has the largest allowance. */
export function leastExactState(data: ThermalRun): string {
  const states = inexactAlphas(data.settings).flatMap((alpha) =>
    isothermsSampledAt(data, alpha).flatMap((isotherm) => {
      const outlook = hopefulOutlookAt(isotherm, alpha);
      if (!outlook) return [];
      const variance = sumOf(contributionsTo(outlook.R).map(({ systematic }) => systematic));
      return [{ text: stateText(isotherm.temperature, alpha), variance }];
    }),
  );
  return states.sort((a, b) => b.variance - a.variance)[0].text;
}

/** The least that Z is likely to be: by the samples, or by the rough gas unless they contradict it. */
function cautiousSignAt(isotherm: Isotherm, alpha: number, Z: Measured): number {
  const error = errorOf(Z);
  const abelian = abelianAlphaOf(isotherm, alpha);
  const nearnessToHalf = 4 * abelian * (1 - abelian);
  const rough = roughGasAt(isotherm, alpha).sign * LEAST_PART_OF_ROUGH ** nearnessToHalf;
  const plausible = Math.max(Z.value - error, error);
  return Math.max(Z.value - 2 * error, Math.min(rough, plausible));
}

/** The further CPU time at this temperature that would resolve Z. 0 if it is, and infinite if no run could. */
function secondsToResolve(isotherm: Isotherm, alpha: number, { Z, sign }: Outlook): number {
  if (isResolved(isotherm, alpha, Z)) return 0;
  const parts = contributionsTo(Z);
  const systematic = sumOf(parts.map((part) => part.systematic));
  const room = (sign / LEAST_RESOLUTION) ** 2 - systematic;
  if (room <= 0 || !isInReach(isotherm, isotherm.temperature, alpha)) return Infinity;
  const variance = CAUTION.variance * sumOf(parts.map(({ statistical }) => statistical));
  const growth = (variance / room) * (sign / cautiousSignAt(isotherm, alpha, Z)) ** 2;
  return Math.ceil(cpuSecondsOf(isotherm.tallies) * Math.max(0, growth - 1) + CAUTION.startSeconds);
}

function isCarriedByFew(isotherm: Isotherm, alpha: number, { Z, R }: Outlook): boolean {
  const ofBins = R.shifts.filter((_, k) => k % TRAP_SHIFTS < BIN_COUNT);
  const squares = Array.from(ofBins, (shift) => shift ** 2);
  return isResolved(isotherm, alpha, Z) && isCarriedByFewBins(squares);
}

export interface Verdict {
  isotherm: Isotherm;
  alpha: number;
  flaw?: 'unsampled' | 'empty' | 'short' | 'few';
  /** The further CPU time that would resolve Z: 0 if it is resolved or has no error yet, and infinite if no run could. */
  seconds: number;
}

/** Judges the samples of one state. Its α has no exact result. */
export function verdictOn(isotherm: Isotherm, alpha: number): Verdict {
  const state = { isotherm, alpha };
  const tallies = variantsAt(isotherm, alpha).flat();
  if (tallies.length === 0) {
    if (!isInReach(isotherm, isotherm.temperature, alpha)) return { ...state, seconds: Infinity };
    return { ...state, flaw: isSampledAt(isotherm, alpha) ? 'empty' : 'unsampled', seconds: 0 };
  }
  const outlook = outlookAt(isotherm, alpha);
  const seconds = secondsToResolve(isotherm, alpha, outlook);
  if (tallies.some((tally) => filledBins(tally) < BIN_COUNT))
    return { ...state, flaw: 'short', seconds };
  return { ...state, seconds, ...(isCarriedByFew(isotherm, alpha, outlook) && { flaw: 'few' }) };
}

/** The tallies of the states that have a doubtful error, or a value still withheld. */
export function doubtfulTrapTallies(data: ThermalRun): Tally[] {
  const verdicts = isothermsOf(data).flatMap((isotherm) =>
    inexactAlphas(data.settings).map((alpha) => verdictOn(isotherm, alpha)),
  );
  const doubtful = verdicts.flatMap(({ isotherm, alpha, flaw, seconds }) => {
    const tallies = isotherm.tallies.filter(
      (tally) => hasAlpha(tally, alpha) && !tally.problem.sealed,
    );
    if (flaw === 'empty' || flaw === 'short')
      return tallies.filter((tally) => filledBins(tally) < BIN_COUNT);
    return flaw || (seconds > 0 && seconds < Infinity) ? tallies : [];
  });
  return [...new Set(doubtful)];
}
