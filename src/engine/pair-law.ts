// One pair in one slice: K, the mean of e^(−2πiαn) over the paths that turn by φ + 2πn, and the u
// and v of its gradient. All three are integrals over s of e^(−z cosh s): see docs/method.md.

/** The trapezoid rule in t = ln(e^s − 1), which is as fine as the poles near s = 0 need. */
const STEP = 0.2;
const LOWEST_T = -42;

/** The nodes resolve no peak narrower than this, so an angle as near to π is taken as the limit. */
const LEAST_GAP = 1e-10;

export interface PairLaw {
  /** (K − 1) e^d, as [angle][z][real, imaginary]. */
  mean: Float64Array[];
  /** u e^d and v e^d, as [z][u, v]. */
  bessel: Float64Array;
}

/** e^(−z (cosh s − 1)) ds is just ds before the node `first`, and 0 after the last of `weights`. */
interface Decay {
  first: number;
  weights: Float64Array;
}

/** ∫ e^(−z (cosh s − 1)) f ds for two functions f at once, as [z][2]. */
function integrate(
  decays: readonly Decay[],
  ds: Float64Array,
  one: Float64Array,
  other: Float64Array,
): Float64Array {
  const below = new Float64Array(2 * ds.length + 2);
  for (let i = 0; i < ds.length; i++) {
    below[2 * i + 2] = below[2 * i] + ds[i] * one[i];
    below[2 * i + 3] = below[2 * i + 1] + ds[i] * other[i];
  }
  const integrals = new Float64Array(2 * decays.length);
  decays.forEach(({ first, weights }, k) => {
    let sum = below[2 * first];
    let otherSum = below[2 * first + 1];
    for (let i = 0; i < weights.length; i++) {
      sum += weights[i] * one[first + i];
      otherSum += weights[i] * other[first + i];
    }
    integrals[2 * k] = sum;
    integrals[2 * k + 1] = otherSum;
  });
  return integrals;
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
  const decays = zs.map((z): Decay => {
    const first = coshLessOne.findIndex((rise) => z * rise > 1e-11);
    const last = coshLessOne.findLastIndex((rise) => z * rise < 36);
    const weights = ds.slice(first, last + 1);
    for (let i = first; i <= last; i++) weights[i - first] *= Math.exp(-z * coshLessOne[i]);
    return { first, weights };
  });

  return (alpha) => {
    const scale = Math.sin(Math.PI * alpha) / Math.PI;
    const [first, second] = [alpha, 1 - alpha].map((order) => q.map((base) => base ** order));
    const mean = angles.map((angle) => {
      const gap = Math.PI - angle < LEAST_GAP ? 0 : Math.PI - angle;
      const [onePlusCos, sin] = [2 * Math.sin(gap / 2) ** 2, Math.sin(gap)];
      const [turnCos, turnSin] = [Math.cos(alpha * angle), Math.sin(alpha * angle)];
      const [real, imaginary] = [0, 1].map(() => new Float64Array(s.length));
      for (let i = 0; i < s.length; i++) {
        const size = -scale / (oneLessQ[i] ** 2 + 2 * q[i] * onePlusCos);
        const x =
          first[i] * (oneLessQ[i] + q[i] * onePlusCos) + second[i] * (onePlusCos - oneLessQ[i]);
        const y = -sin * (first[i] * q[i] + second[i]);
        real[i] = size * (x * turnCos - y * turnSin);
        imaginary[i] = size * (x * turnSin + y * turnCos);
      }
      const integrals = integrate(decays, ds, real, imaginary);
      if (gap > 0) return integrals;
      // As φ → π from below, y becomes a peak at s = 0, which adds i sin θ e^(iαφ).
      return integrals.map((x, i) => x + Math.PI * scale * (i % 2 ? turnCos : -turnSin));
    });
    const [upper, lower] = [second, first].map((powers) => powers.map((x) => (x + 1 / x) / 2));
    const bessel = integrate(decays, ds, upper, lower).map((x, i) => scale * zs[i >> 1] * x);
    return { mean, bessel };
  };
}
