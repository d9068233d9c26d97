// The states of a trap that a run can reach.
import { trapAllowance } from '../../engine/allowance';
import { DEEPEST, depthOf } from '../../engine/trap/ideal';
import { foldAlpha } from '../../values/angles';
import { InputError } from '../../values/errors';
import { labelText } from '../../values/number';

/** Z is resolved once it is so many times its error. Below that, the error of a ratio is not honest. */
export const LEAST_RESOLUTION = 10;

/** As far as the kernels are tested. */
export const COLDEST_SAMPLED = 0.1;
const WARMEST_SAMPLED = 50;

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
    isWithinSeries(particles, temperature, alpha) &&
    standsOutOfRounding(particles, temperature, alpha)
  );
}

/** Refuses a temperature at which no run could give any of these α. */
export function checkReach(
  particles: number,
  temperature: number,
  alphas: readonly number[],
): void {
  const name = `temperature ${labelText(temperature)}`;
  if (temperature > WARMEST_SAMPLED) {
    throw new InputError(
      `${name} is above ${WARMEST_SAMPLED}, where the particles meet too rarely to sample: eos --trap serves so wide a cloud`,
    );
  }
  if (temperature < COLDEST_SAMPLED) {
    throw new InputError(
      `${name} is below ${COLDEST_SAMPLED}, the coldest that is sampled: only bosons, fermions and two anyons without profiles go lower`,
    );
  }
  if (alphas.some((alpha) => isInReach(particles, temperature, alpha))) return;
  const sign = Math.exp(-depthOf(particles, temperature, Math.min(...alphas)));
  throw new InputError(
    `no run could resolve ${particles} anyons at ${name}, where the phases cancel Z down to about ${sign.toExponential(0)} of that of bosons: take a higher one, or an alpha nearer 0`,
  );
}
