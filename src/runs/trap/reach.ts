// The states of a trap that a run can reach.
import { trapAllowance } from '../../engine/allowance';
import { DEEPEST, depthOf } from '../../engine/trap/ideal';
import { foldAlpha } from '../../values/angles';
import { InputError } from '../../values/errors';
import { fractionText, labelText, roundedTo } from '../../values/number';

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

/** Whether the series is known to end soon enough. */
export function isWithinSeries(particles: number, temperature: number, alpha: number): boolean {
  return depthOf(particles, temperature, foldAlpha(alpha)) <= DEEPEST;
}

/** Above α = ½, Z is what is left when the terms of 1 − α cancel. */
function standsOutOfRounding(particles: number, temperature: number, alpha: number): boolean {
  const cancelled =
    depthOf(particles, temperature, alpha) - depthOf(particles, temperature, foldAlpha(alpha));
  return Math.exp(-cancelled) > LEAST_RESOLUTION * trapAllowance(alpha);
}

export function isInReach(particles: number, temperature: number, alpha: number): boolean {
  return (
    isInSampledRange(temperature) &&
    isWithinSeries(particles, temperature, alpha) &&
    standsOutOfRounding(particles, temperature, alpha)
  );
}

/** Above α = ½ the cost grows far sooner. About a CPU hour resolves a state of this depth. */
const DEPTH_OF_AN_HOUR = 15;

function isPractical(particles: number, temperature: number, alpha: number): boolean {
  const isQuick = alpha <= 0.5 || depthOf(particles, temperature, alpha) <= DEPTH_OF_AN_HOUR;
  return isQuick && isInReach(particles, temperature, alpha);
}

/** The coldest temperature above `tooCold`, in whole hundredths, at which about a CPU hour resolves this α. */
export function coldestPractical(particles: number, alpha: number, tooCold: number): number {
  let [beyond, within] = [Math.floor(roundedTo(10, 100 * tooCold)), 100 * ALWAYS_IN_REACH];
  while (within - beyond > 1) {
    const middle = (beyond + within) >> 1;
    if (isPractical(particles, middle / 100, alpha)) within = middle;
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
  particles: number,
  temperatures: readonly number[],
  alphas: readonly number[],
): void {
  const isReached = (temperature: number): boolean =>
    alphas.some((alpha) => isInReach(particles, temperature, alpha));
  if (temperatures.some(isReached)) return;
  const [warmest, easiest] = [Math.max(...temperatures), Math.min(...alphas)];
  const cause =
    warmest > WARMEST_SAMPLED
      ? TOO_WARM
      : tooColdText(easiest, coldestPractical(particles, easiest, warmest));
  throw new InputError(
    `no run could resolve ${particles} anyons at temperature ${labelText(warmest)}: ${cause}`,
  );
}
