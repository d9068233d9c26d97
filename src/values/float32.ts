// A Float32Array holds 0.1 as 0.10000000149. This finds the number that was put in.
import { roundedTo } from './number';

const MAX_DENOMINATOR = 100;

/**
 * The short decimal or simple fraction that float32 rounds to `stored`, or else `stored` itself.
 * The fractions are of `unit`, which is π for an angle.
 */
export function withoutFloat32Rounding(stored: number, unit: number): number {
  const fractions = Array.from({ length: MAX_DENOMINATOR }, (_, k) => {
    const denominator = k + 1;
    return (unit * Math.round((stored / unit) * denominator)) / denominator;
  });
  // Many a fraction shares its float32 with a decimal of six digits, and is the likelier of the two.
  const candidates = [roundedTo(5, stored), ...fractions, roundedTo(6, stored)];
  return candidates.find((candidate) => Math.fround(candidate) === stored) ?? stored;
}
