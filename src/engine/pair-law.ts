// The mean of e^(−2πiαn) over the paths of one pair that turn by φ + 2πn in one slice.

/** Gauss's three-point rule on [0, 1]. */
export const GAUSS_NODES = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
export const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

/** Γ(x) for x > 0, by Stirling's series far from 0. */
function gamma(x: number): number {
  if (x < 20) return gamma(x + 1) / x;
  const series = (1 / 12 - (1 / 360 - 1 / (1260 * x * x)) / (x * x)) / x;
  return Math.sqrt((2 * Math.PI) / x) * Math.exp(x * Math.log(x) - x + series);
}

/** K_α(z) and K_(1−α)(z), from ∫ e^(−z cosh s) cosh νs ds by the trapezoid rule. */
function besselKPair(alpha: number, z: number): [number, number] {
  const step = z < 1 ? 0.3 : 0.15;
  const [growth, alphaGrowth] = [Math.exp(step), Math.exp(alpha * step)];
  let lower = Math.exp(-z) / 2;
  let upper = lower;
  for (let e = growth, a = alphaGrowth; z * e < 100; e *= growth, a *= alphaGrowth) {
    const decay = Math.exp((-z * (e + 1 / e)) / 2) / 2;
    lower += decay * (a + 1 / a);
    upper += decay * (e / a + a / e);
  }
  return [lower * step, upper * step];
}

/**
 * The mean less 1, as [angle][z][real, imaginary], for 0 ≤ φ ≤ π and 0 < α < 1. `zs` ascend in steps
 * of at most 50 % from below 10⁻⁷.
 *
 * With k = e^(−z cos φ) Σ I_|m+α|(z) e^(imφ), the mean is k e^(iαφ). The series gives k at the
 * first z, and ∂k/∂z = (sin πα / π) e^(−z cos φ) (K_(1−α)(z) + e^(−iφ) K_α(z)) gives the rest.
 */
export function pairLaw(
  alpha: number,
  zs: readonly number[],
  angles: readonly number[],
): Float64Array[] {
  const nodes = 3 * (zs.length - 1);
  const [at, lower, upper] = [0, 1, 2].map(() => new Float64Array(nodes));
  for (let node = 0; node < nodes; node++) {
    const from = zs[Math.floor(node / 3)];
    const span = Math.log(zs[Math.floor(node / 3) + 1] / from);
    const z = from * Math.exp(span * GAUSS_NODES[node % 3]);
    const weight = (z * span * GAUSS_WEIGHTS[node % 3] * Math.sin(Math.PI * alpha)) / Math.PI;
    at[node] = z;
    [lower[node], upper[node]] = besselKPair(alpha, z).map((value) => value * weight);
  }

  return angles.map((phi) => {
    const [cos, sin] = [Math.cos(phi), Math.sin(phi)];
    const [turnCos, turnSin] = [Math.cos(alpha * phi), Math.sin(alpha * phi)];
    let real = 0;
    let imaginary = 0;
    for (let m = -2; m <= 1; m++) {
      const order = Math.abs(m + alpha);
      const term = (Math.exp(-zs[0] * cos) * (zs[0] / 2) ** order) / gamma(order + 1);
      real += term * Math.cos(m * phi);
      imaginary += term * Math.sin(m * phi);
    }
    const values = new Float64Array(2 * zs.length);
    for (let i = 0; i < zs.length; i++) {
      for (let node = Math.max(0, 3 * i - 3); node < 3 * i; node++) {
        const decay = Math.exp(-at[node] * cos);
        real += decay * (upper[node] + cos * lower[node]);
        imaginary -= decay * sin * lower[node];
      }
      values[2 * i] = real * turnCos - imaginary * turnSin - 1;
      values[2 * i + 1] = real * turnSin + imaginary * turnCos;
    }
    return values;
  });
}
