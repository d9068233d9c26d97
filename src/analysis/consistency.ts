import { chiSquaredTail } from '../theory/tails';

/** One input's estimate of one number, with the variance that the scatter of its bins gives. */
export interface InputEstimate {
  value: number;
  variance: number;
  /** Bins with samples, less one. */
  degrees: number;
  samples: number;
  /** Only estimates of one method can share their variance. */
  method?: string;
}

/**
 * How well the inputs of a merge agree.
 * @example
 * const { probability }: Consistency = (await merge(['a.json', 'b.json'])).consistency;
 */
export interface Consistency {
  chiSquared: number;
  degreesOfFreedom: number;
  /** The chance of so large a χ² from inputs that agree. Null with nothing to compare. */
  probability: number | null;
}

/** A variance from fewer bins says too little. */
const MIN_DEGREES = 15;

/**
 * From the sum and the number of samples in each bin. With bins of one size the variance is that of
 * `meanOfBins`. With others this form is needed, as only it follows a χ² law of known degrees.
 */
export function estimateOf(sums: ArrayLike<number>, sizes: ArrayLike<number>): InputEstimate {
  const bins = Array.from(sums, (sum, i) => ({ sum, samples: sizes[i] })).filter(
    (b) => b.samples > 0,
  );
  const samples = bins.reduce((total, bin) => total + bin.samples, 0);
  const value = bins.reduce((total, bin) => total + bin.sum, 0) / samples;
  const scatter = bins.reduce(
    (total, b) => total + (b.sum - value * b.samples) ** 2 / b.samples,
    0,
  );
  const degrees = bins.length - 1;
  return { value, variance: scatter / degrees / samples, degrees, samples };
}

/**
 * An input's own variance is noisy, and rises and falls with its value. Inputs of one method and
 * about one length therefore share theirs. Other lengths cannot: on a lattice it falls faster than 1/n.
 */
function withPooledVariances(estimates: readonly InputEstimate[]): InputEstimate[] {
  const pools: InputEstimate[][] = [];
  for (const estimate of estimates.toSorted((a, b) => a.samples - b.samples)) {
    const pool = pools.findLast(([first]) => first.method === estimate.method);
    if (pool && estimate.samples <= 1.5 * pool[0].samples) pool.push(estimate);
    else pools.push([estimate]);
  }
  return pools.flatMap((pool) => {
    const degrees = pool.reduce((sum, e) => sum + e.degrees, 0);
    const perSample =
      pool.reduce((sum, e) => sum + e.variance * e.samples * e.degrees, 0) / degrees;
    return pool.map((e) => ({ ...e, variance: perSample / e.samples, degrees }));
  });
}

/** Wallace's map from Student's t² to the square of the normal deviate that is as likely. */
function normalSquare(tSquared: number, degrees: number): number {
  return ((8 * degrees + 1) / (8 * degrees + 3)) ** 2 * degrees * Math.log1p(tSquared / degrees);
}

/** Each group holds the inputs' estimates of one number, and the groups are independent. */
export function consistencyOf(groups: Iterable<readonly InputEstimate[]>): Consistency {
  let chiSquared = 0;
  let degreesOfFreedom = 0;
  for (const group of groups) {
    const estimates = withPooledVariances(group.filter((e) => e.degrees >= MIN_DEGREES)).filter(
      (e) => e.variance > 0,
    );
    if (estimates.length < 2) continue;
    const weight = estimates.reduce((sum, e) => sum + 1 / e.variance, 0);
    const mean = estimates.reduce((sum, e) => sum + e.value / e.variance, 0) / weight;
    for (const e of estimates) {
      chiSquared += normalSquare((e.value - mean) ** 2 / e.variance, e.degrees);
    }
    degreesOfFreedom += estimates.length - 1;
  }
  const probability = degreesOfFreedom > 0 ? chiSquaredTail(chiSquared, degreesOfFreedom) : null;
  return { chiSquared, degreesOfFreedom, probability };
}
