// The states of a trap that a run can reach.
import { abelianAlphaOf } from '../../systems/statistics/table';
import { InputError } from '../../values/errors';
import { leastBy } from '../../values/list';
import { fractionText, labelText, roundedTo } from '../../values/number';
import { treatmentOf } from '../statistics/table';
import { roughDepthOf, type Trapped } from '../trap/anyons';

/** As far as the kernels are tested. */
export const COLDEST_SAMPLED = 0.1;
export const WARMEST_SAMPLED = 50;
/** At this temperature a run reaches every α, for any number of particles. */
const ALWAYS_IN_REACH = 2;

export function isInSampledRange(temperature: number): boolean {
  return temperature >= COLDEST_SAMPLED && temperature <= WARMEST_SAMPLED;
}

export function isInReach(trapped: Trapped, temperature: number, alpha: number): boolean {
  const { isWithinSeries, exceedsSystematics } = treatmentOf(trapped);
  return (
    isInSampledRange(temperature) &&
    isWithinSeries(trapped, temperature, alpha) &&
    exceedsSystematics(trapped, temperature, alpha)
  );
}

function isPractical(trapped: Trapped, temperature: number, alpha: number): boolean {
  const depth = roughDepthOf(trapped, temperature, alpha);
  return (
    depth <= treatmentOf(trapped).depthOfAnHour(alpha) && isInReach(trapped, temperature, alpha)
  );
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
