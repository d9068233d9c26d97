// The tails of two distributions. The libraries that have both bring WebAssembly or a hundred packages.
import { integrate } from './numerics';

/** P(a standard normal > z). */
export function normalTail(z: number): number {
  if (z < 0) return 1 - normalTail(-z);
  const area = integrate((t) => Math.exp(-z * t - t ** 2 / 2), Math.min(9, 40 / z), 32);
  return (area * Math.exp(-(z ** 2) / 2)) / Math.sqrt(2 * Math.PI);
}

/** The upper tail of χ², as 1 less the series of the incomplete gamma function. Good to 10⁻⁹. */
export function chiSquaredTail(chiSquared: number, degrees: number): number {
  const [a, x] = [degrees / 2, chiSquared / 2];
  if (x > a + 10 * Math.sqrt(a) + 30) return 0;
  let logGamma = degrees % 2 === 0 ? 0 : Math.log(Math.PI) / 2;
  for (let factor = a; factor > 0; factor--) logGamma += Math.log(factor);
  let lower = 0;
  let term = Math.exp(a * Math.log(x) - x - logGamma);
  for (let n = 1; term > 1e-17 * lower; n++) {
    lower += term;
    term *= x / (a + n);
  }
  return Math.max(0, 1 - lower);
}
