// What the ideal gases say of a trap before it is sampled.
import {
  exclusionOf,
  fermionDepthOf,
  idealGasesOf,
  type IdealGases,
} from '../../theory/trap/exact';
import { remembered } from '../../values/remembered';
import { RINGS, ringWidthsOf } from './record';

export const MAX_TEMPERATURES = 64;

export const idealGasesAt = remembered(
  (particles: number, temperature: number, profiles: boolean, flavours: number): IdealGases => {
    const [densityWidth, pairWidth] = ringWidthsOf(particles, temperature);
    return idealGasesOf(
      particles,
      temperature,
      profiles ? { count: RINGS, densityWidth, pairWidth } : undefined,
      flavours,
    );
  },
  (...all) => all.join(),
  2 * MAX_TEMPERATURES,
);

export const fermionDepthAt = remembered(
  fermionDepthOf,
  (...all) => all.join(),
  4 * MAX_TEMPERATURES,
);

/** Roughly ln Z(0) − ln Z(α). The deeper a state, the later the terms of the series that matter. */
export function depthOf(particles: number, temperature: number, alpha: number): number {
  return exclusionOf(alpha) * fermionDepthAt(particles, temperature);
}

/** The largest depth of a sampled α. docs/results/trust.md has the last term and the systematic errors there. */
export const DEEPEST = 20;
