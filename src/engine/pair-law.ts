// One pair in one slice: K, the mean of e^(−2πiαn) over the paths that turn by φ + 2πn, and the u
// and v of its gradient. All three are integrals over s of e^(−z cosh s). With the symbols of
// docs/reference/method.md:
//
//   K = 1 − (sin θ / π) e^(iαφ − d) ∫₀^∞ ds e^(−z (cosh s − 1))
//             × [e^(−αs) / (1 + e^(−s+iφ)) + e^(−(1−α)s − iφ) / (1 + e^(−s−iφ))]

/** The trapezoid rule in t = ln(e^s − 1), which is as fine as the poles near s = 0 need. */
const STEP = 0.2;
const LOWEST_T = -42;

/** The nodes resolve no peak narrower than this, so an angle as near to π is taken as the limit. */
const LEAST_GAP = 1e-10;

export interface PairLaw {
  /** (K − 1) e^d, as [angle][z][real, imaginary]. */
  mean: Float64Array[];
  /** u e^d and v/u, as [z][2]. */
  bessel: Float64Array;
}

/** Where z (cosh s − 1) is below this, the first terms of the exponential's series give it to 10⁻¹². */
const SERIES_LIMIT = 0.01;
const SERIES_TERMS = 5;

/** e^(−z (cosh s − 1)) ds: by its series before the node `first`, and 0 after the last of `weights`. */
interface Decay {
  z: number;
  first: number;
  weights: Float64Array;
}

/** ∫ e^(−z (cosh s − 1)) f ds for two functions f at once, as [z][2]. */
type Integrator = (one: Float64Array, other: Float64Array) => Float64Array;

function integratorOf(zs: readonly number[], ds: Float64Array, rises: Float64Array): Integrator {
  const decays = zs.map((z): Decay => {
    const first = rises.findIndex((rise) => z * rise > SERIES_LIMIT);
    const weights = ds.slice(first, rises.findLastIndex((rise) => z * rise < 36) + 1);
    for (let i = 0; i < weights.length; i++) weights[i] *= Math.exp(-z * rises[first + i]);
    return { z, first, weights };
  });
  // As [node][k][2]: Σ f (1 − cosh s)^k / k! ds over the nodes before, which serves every z.
  const moments = new Float64Array(2 * SERIES_TERMS * (ds.length + 1));

  return (one, other) => {
    for (let i = 0, at = 0; i < ds.length; i++) {
      let term = ds[i];
      for (let k = 1; k <= SERIES_TERMS; k++, at += 2) {
        moments[at + 2 * SERIES_TERMS] = moments[at] + term * one[i];
        moments[at + 2 * SERIES_TERMS + 1] = moments[at + 1] + term * other[i];
        term *= -rises[i] / k;
      }
    }
    const integrals = new Float64Array(2 * decays.length);
    for (let n = 0; n < decays.length; n++) {
      const { z, first, weights } = decays[n];
      let sum = 0;
      let otherSum = 0;
      for (let k = SERIES_TERMS - 1; k >= 0; k--) {
        sum = sum * z + moments[2 * (SERIES_TERMS * first + k)];
        otherSum = otherSum * z + moments[2 * (SERIES_TERMS * first + k) + 1];
      }
      for (let i = 0; i < weights.length; i++) {
        sum += weights[i] * one[first + i];
        otherSum += weights[i] * other[first + i];
      }
      integrals[2 * n] = sum;
      integrals[2 * n + 1] = otherSum;
    }
    return integrals;
  };
}

/** Prepares the law at positive `zs` and at `angles` in [0, π], for any α in [0, 1]. */
export function pairLaw(
  zs: readonly number[],
  angles: readonly number[],
): (alpha: number) => PairLaw {
  const highestT = Math.log(80 / zs.reduce((least, z) => Math.min(least, z), 1));
  const s = Float64Array.from({ length: (highestT - LOWEST_T) / STEP }, (_, node) =>
    Math.log1p(Math.exp(LOWEST_T + node * STEP)),
  );
  const q = s.map((at) => Math.exp(-at));
  const oneLessQ = s.map((at) => -Math.expm1(-at));
  const coshLessOne = s.map((at) => 2 * Math.sinh(at / 2) ** 2);
  const ds = oneLessQ.map((slope) => STEP * slope);
  const integrate = integratorOf(zs, ds, coshLessOne);
  const [real, imaginary] = [0, 1].map(() => new Float64Array(s.length));

  return (alpha) => {
    const scale = Math.sin(Math.PI * alpha) / Math.PI;
    const [first, second] = [alpha, 1 - alpha].map((order) => q.map((base) => base ** order));
    const mean = angles.map((angle) => {
      const gap = Math.PI - angle < LEAST_GAP ? 0 : Math.PI - angle;
      const [onePlusCos, sin] = [2 * Math.sin(gap / 2) ** 2, Math.sin(gap)];
      const [turnCos, turnSin] = [Math.cos(alpha * angle), Math.sin(alpha * angle)];
      for (let i = 0; i < s.length; i++) {
        const size = -scale / (oneLessQ[i] * oneLessQ[i] + 2 * q[i] * onePlusCos);
        const x =
          first[i] * (oneLessQ[i] + q[i] * onePlusCos) + second[i] * (onePlusCos - oneLessQ[i]);
        const y = -sin * (first[i] * q[i] + second[i]);
        real[i] = size * (x * turnCos - y * turnSin);
        imaginary[i] = size * (x * turnSin + y * turnCos);
      }
      const integrals = integrate(real, imaginary);
      if (gap > 0) return integrals;
      // As φ → π from below, y becomes a peak at s = 0, which adds i sin θ e^(iαφ).
      return integrals.map((x, i) => x + Math.PI * scale * (i % 2 ? turnCos : -turnSin));
    });
    const [upper, lower] = [second, first].map((powers) => powers.map((x) => (x + 1 / x) / 2));
    const bessel = integrate(upper, lower).map((x, i, both) =>
      i % 2 ? x / both[i - 1] : scale * zs[i >> 1] * x,
    );
    return { mean, bessel };
  };
}
