// The states of a trap that a run can reach.
import { trapAllowance } from '../../engine/allowance';
import { DEEPEST, depthOf } from '../../engine/trap/ideal';
import { abelianAlphaOf } from '../../runs/statistics/table';
import { foldAlpha } from '../../values/angles';
import { InputError } from '../../values/errors';
import { leastBy } from '../../values/list';
import { fractionText, labelText, roundedTo } from '../../values/number';
import type { Trapped } from '../trap/anyons';

/** Z is resolved once it is so many times its error. Below that, the error of a ratio is not honest. */
export const LEAST_RESOLUTION = 10;

/** As far as the kernels are tested. */
export const COLDEST_SAMPLED = 0.1;
export const WARMEST_SAMPLED = 50;
/** At this temperature a run reaches every α, for any number of particles. */
const ALWAYS_IN_REACH = 2;

export function isInSampledRange(temperature: number): boolean {
  return temperature >= COLDEST_SAMPLED && temperature <= WARMEST_SAMPLED;
}

/**
 * A state's depth is about ln Z(0) − ln Z(α). For non-abelian anyons, the systematic error swamps Z below
 * the depth `deepest`, and about a CPU hour resolves the depth `ofAnHour`.
 */
const BRAID_DEPTHS = { deepest: 14, ofAnHour: 9 };

function roughDepthOf(trapped: Trapped, temperature: number, alpha: number): number {
  return depthOf(trapped.particles, temperature, abelianAlphaOf(trapped, alpha));
}

/** Whether the series is known to end soon enough. Non-abelian anyons have none. */
export function isWithinSeries(
  { particles, statistics }: Trapped,
  temperature: number,
  alpha: number,
): boolean {
  return (
    statistics.kind === 'model' || depthOf(particles, temperature, foldAlpha(alpha)) <= DEEPEST
  );
}

/** Above α = ½, Z is what is left when the terms of 1 − α cancel. */
function standsOutOfRounding(particles: number, temperature: number, alpha: number): boolean {
  const cancelled =
    depthOf(particles, temperature, alpha) - depthOf(particles, temperature, foldAlpha(alpha));
  return Math.exp(-cancelled) > LEAST_RESOLUTION * trapAllowance(alpha);
}

export function isInReach(trapped: Trapped, temperature: number, alpha: number): boolean {
  if (!isInSampledRange(temperature)) return false;
  if (trapped.statistics.kind === 'model')
    return roughDepthOf(trapped, temperature, alpha) <= BRAID_DEPTHS.deepest;
  return (
    isWithinSeries(trapped, temperature, alpha) &&
    standsOutOfRounding(trapped.particles, temperature, alpha)
  );
}

/** Above α = ½ the cost grows far sooner. About a CPU hour resolves a state of this depth. */
const DEPTH_OF_AN_HOUR = 15;

function isPractical(trapped: Trapped, temperature: number, alpha: number): boolean {
  const depth = roughDepthOf(trapped, temperature, alpha);
  const isQuick =
    trapped.statistics.kind === 'model'
      ? depth <= BRAID_DEPTHS.ofAnHour
      : alpha <= 0.5 || depth <= DEPTH_OF_AN_HOUR;
  return isQuick && isInReach(trapped, temperature, alpha);
}

/** The coldest temperature above `tooCold`, in whole hundredths, at which about a CPU hour resolves this α. */
export function coldestPractical(trapped: Trapped, alpha: number, tooCold: number): number {
  let [beyond, within] = [Math.floor(roundedTo(10, 100 * tooCold)), 100 * ALWAYS_IN_REACH];
  while (within - beyond > 1) {
    const middle = (beyond + within) >> 1;
    if (isPractical(trapped, middle / 100, alpha)) within = middle;
    else beyond = middle;
  }
  return within / 100;
}

export const TOO_WARM = `above temperature ${WARMEST_SAMPLED} the particles meet too rarely to sample, and eos --trap serves so wide a cloud`;

export function tooColdText(alpha: number, coldest: number): string {
  return `the coldest temperature that works for alpha ${fractionText(alpha)} within about a CPU hour is ${coldest}`;
}

/** Refuses a run that could give none of these α at any of these temperatures. */
export function checkReach(
  trapped: Trapped,
  temperatures: readonly number[],
  alphas: readonly number[],
): void {
  const isReached = (temperature: number): boolean =>
    alphas.some((alpha) => isInReach(trapped, temperature, alpha));
  if (temperatures.some(isReached)) return;
  const warmest = Math.max(...temperatures);
  const easiest = leastBy(alphas, (alpha) => abelianAlphaOf(trapped, alpha));
  const cause =
    warmest > WARMEST_SAMPLED
      ? TOO_WARM
      : tooColdText(easiest, coldestPractical(trapped, easiest, warmest));
  throw new InputError(
    `no run could resolve ${trapped.particles} anyons at temperature ${labelText(warmest)}: ${cause}`,
  );
}
