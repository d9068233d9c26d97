// The levels lie in wider clouds than free particles fill, so the skeletons are drawn in a warmer trap
// and reweighted. With τ = w/4, skeletons with the same windings have the same U = 4R/sinh τ, where R is
// the mean over the four times. Their free weight depends on w only through e^(−U cosh τ).
import type { SectorBraidJob } from '../../job';
import { twistAngle } from '../../sectors/record';
import { QUARTERS } from '../bisection';
import type { TwistedPaths } from '../sectors/paths';
import { cloudRadius } from '../trap/observables';

/** The weight and R of a skeleton in the true trap. Two derivatives by w show that R(R + shift) has the mean of R². */
export function cooled(
  { frequency, trueFrequency: w, waves, twistEdges }: SectorBraidJob,
  { at, twist }: TwistedPaths,
): { weight: number; R: number; shift: number } {
  const [drawnTau, tau] = [frequency / QUARTERS, w / QUARTERS];
  let radii = 0;
  for (let time = 0; time < QUARTERS; time++) radii += cloudRadius(at[time], frequency);
  const U = radii / Math.sinh(drawnTau);
  let weight = Math.exp(-U * (Math.cosh(tau) - Math.cosh(drawnTau)));
  for (const wave of waves) {
    const cos = Math.cos(twistAngle(twist, twistEdges.length) + 2 * Math.PI * wave);
    weight *= (Math.cosh(w) - cos) / (Math.cosh(frequency) - cos);
  }
  const shift = 1 / Math.tanh(w) - 1 / (QUARTERS * Math.tanh(tau));
  return { weight, R: (U * Math.sinh(tau)) / QUARTERS, shift };
}
