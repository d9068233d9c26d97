// Coefficients of a², where a = α at the boson point and a = 1 − α at the fermion point.
// The formula for a general G_P is our own derivation, not a rigorous one. It reproduces the paper's
// A₃ and A₄. docs/reference/theory.md names the published second order, which it has not been compared with.
import { clusterWeight } from '../combinatorics/cluster';
import { virialFromCluster } from '../combinatorics/inversion';
import { particleCount, partitionsOf, type Partition } from '../combinatorics/partitions';
import { sumOf } from '../values/list';
import { withoutMinusZero } from '../values/number';
import { remembered } from '../values/remembered';

export const POINTS = ['boson', 'fermion'] as const;
export type Point = (typeof POINTS)[number];

export function signAt(point: Point): number {
  return point === 'boson' ? 1 : -1;
}

function twoCycles(n: number, P: number): number {
  let sum = 0;
  for (let m = 1; m < n; m++) {
    const M = m * (n - m);
    if (M === P) continue;
    const r = Math.sqrt(P / M);
    sum += ((P - M) / 4) * r * Math.log(Math.abs((r + 1) / (r - 1)));
  }
  return sum;
}

/** The second-order coefficient of G_P − G̃_P. */
export function secondOrderG(partition: Partition, point: Point): number {
  const n = particleCount(partition);
  const lengths = partition.reduce((product, length) => product * length);
  const sign = signAt(point) ** (n - partition.length);
  if (partition.length === 2) return withoutMinusZero(sign * twoCycles(n, lengths));
  return partition.length === 3 ? (-sign * n * lengths) / 12 : 0;
}

/** The second-order coefficient of b_N − b̃_N. */
export function secondOrderCluster(n: number, point: Point): number {
  return sumOf(partitionsOf(n).map((P) => clusterWeight(P).valueOf() * secondOrderG(P, point)));
}

function virialCoefficient(n: number, point: Point): number {
  const ideal = Array.from({ length: n + 1 }, (_, k) =>
    k === 0 ? 0 : signAt(point) ** (k - 1) / k ** 2,
  );
  const slopes = virialFromCluster(ideal).gradients[n];
  return sumOf(slopes.map((slope, k) => (k === 0 ? 0 : slope * secondOrderCluster(k, point))));
}

/** The second-order coefficient of A_N, for N ≥ 3. */
export const secondOrderVirial = remembered(virialCoefficient, (n, point) => `${n} ${point}`);
