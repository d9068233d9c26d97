import type { Datum } from '../../src/gas/fit/least-squares';

export function normals(seed: number): () => number {
  let state = seed;
  const uniform = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

export const SIXTEENTHS = Array.from({ length: 15 }, (_, k) => (k + 1) / 16);

/**
 * The mean of 64 bins for each of several partitions. The noise is a Fourier series that falls by
 * `decay` a term, so for a small `decay` the covariance is singular to rounding.
 */
export function noisyData(
  alpha: number[],
  truth: (alpha: number) => number,
  normal: () => number,
  { size = 1e-6, decay = 0.3, partitions = 1 } = {},
): Datum[] {
  const waves = alpha.map((x) =>
    Array.from({ length: 16 }, (_, k) => size * decay ** k * Math.sin(Math.PI * (k + 1) * x)),
  );
  const bins = Array.from({ length: 64 * partitions }, () => waves[0].map(normal));
  return alpha.map((x, i) => {
    const values = bins.map((bin) => bin.reduce((sum, z, k) => sum + z * waves[i][k], 0));
    const means = Array.from(
      { length: partitions },
      (_, p) => values.slice(64 * p, 64 * p + 64).reduce((a, b) => a + b) / 64,
    );
    const shifts = Float64Array.from(values, (y, k) => (y - means[k >> 6]) / Math.sqrt(64 * 63));
    return { x, y: { value: means.reduce((a, b) => a + b, truth(x)), shifts } };
  });
}
