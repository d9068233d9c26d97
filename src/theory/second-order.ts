// Coefficients of a², where a = α at the boson point and a = 1 − α at the fermion point.
// The formula for a general G_P is our own derivation, not a rigorous one. It reproduces the paper's
// A₃ and A₄. docs/theory.md names the published second order, which it has not been compared with.
import { clusterWeight } from '../combinatorics/cluster';
import { particleCount, partitionsOf, type Partition } from '../combinatorics/partitions';
import { virialFromCluster } from '../combinatorics/inversion';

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

/** Of G_P − G̃_P. */
export function secondOrderG(partition: Partition, point: Point): number {
  const n = particleCount(partition);
  const lengths = partition.reduce((product, length) => product * length);
  const sign = signAt(point) ** (n - partition.length);
  if (partition.length === 2) return sign * twoCycles(n, lengths) + 0;
  return partition.length === 3 ? (-sign * n * lengths) / 12 : 0;
}

/** Of b_N − b̃_N. */
export function secondOrderCluster(n: number, point: Point): number {
  return partitionsOf(n).reduce(
    (sum, partition) => sum + clusterWeight(partition).valueOf() * secondOrderG(partition, point),
    0,
  );
}

const virialValues: Record<Point, number[]> = { boson: [], fermion: [] };

/** Of A_N, for N ≥ 3. */
export function secondOrderVirial(n: number, point: Point): number {
  const ideal = (k: number): number => k && signAt(point) ** (k - 1) / k ** 2;
  return (virialValues[point][n] ??= virialFromCluster(
    Array.from({ length: n + 1 }, (_, k) => ideal(k)),
  ).gradients[n].reduce((sum, slope, k) => sum + (k && slope * secondOrderCluster(k, point)), 0));
}
