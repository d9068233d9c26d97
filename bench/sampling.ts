// Samples one partition on the bare engine, so that the benchmarks can set its target and tuning.
import { clusterWeight } from '../dist/combinatorics/cluster';
import { particleCount, type Partition } from '../dist/combinatorics/partitions';
import { virialFromCluster } from '../dist/combinatorics/virial';
import { engineOn } from '../dist/engine/backend';
import { BIN_COUNT, CHUNK_SAMPLES, recordLayout } from '../dist/engine/bins';
import { loadAddon } from '../dist/engine/native/addon';
import { nativeBackend } from '../dist/engine/native/backend';
import type { Problem } from '../dist/engine/problem';
import { workerBackend } from '../dist/engine/ts/backend';
import { tuningFor, type Tuning } from '../dist/engine/tuning';
import { exactG } from '../dist/theory/exact';

export const SIXTEENTHS = [1, 2, 3, 4, 5, 6, 7, 8].map((k) => k / 16);

/** The partitions that A₄ has to sample. */
export const A4_PARTITIONS: Partition[] = [
  [1, 1, 1],
  [3, 1],
  [2, 2],
  [2, 1, 1],
  [1, 1, 1, 1],
];

export function problemOf(partition: Partition, fields: Partial<Problem> = {}): Problem {
  return {
    partition,
    integrand: 'connected',
    estimator: 'smooth',
    placement: 'tree',
    area: null,
    alphas: SIXTEENTHS,
    ...fields,
  };
}

export interface Request {
  /** A CPU target or "ts". The fastest by default. */
  target?: string;
  threads?: number;
  seed?: number;
  tuning?: Partial<Tuning>;
  /** A multiple of the number of bins, or else a time after which the bins are filled up evenly. */
  length: { chunks: number } | { seconds: number };
}

export interface Sampled {
  samples: number;
  cpuSeconds: number;
  /** Each bin's own estimate of one entry of the record. */
  binMeans(entry: number): number[];
}

export async function sample(problem: Problem, request: Request): Promise<Sampled> {
  const { target, threads = 1, seed = 1, tuning, length } = request;
  const backend =
    target === 'ts' ? workerBackend(threads) : nativeBackend(loadAddon(), threads, target);
  const engine = engineOn(backend, () => ({ ...tuningFor(problem), ...tuning }));
  const record = recordLayout(problem).length;
  let state = {
    chunks: 0,
    cpuSeconds: 0,
    bins: new Float64Array(BIN_COUNT * record) as Float64Array,
  };
  const extend = async (chunkCount: number, seconds: number): Promise<typeof state> => {
    const batch = {
      seed,
      stream: 0,
      firstChunk: state.chunks,
      chunkCount,
      seconds,
      bins: state.bins,
    };
    const { chunks, cpuSeconds, bins } = await engine.sample(problem, batch);
    return { chunks: state.chunks + chunks, cpuSeconds: state.cpuSeconds + cpuSeconds, bins };
  };
  if ('chunks' in length) {
    state = await extend(length.chunks, Infinity);
  } else {
    // Thrown away: it lets V8 compile the TypeScript engine before the clock starts.
    await extend(2 ** 30, target === 'ts' ? 0.4 : 0);
    state = await extend(2 ** 30, length.seconds);
    state = await extend(BIN_COUNT - (state.chunks % BIN_COUNT), Infinity);
  }
  await engine.close();
  const samples = state.chunks * CHUNK_SAMPLES;
  return {
    samples,
    cpuSeconds: state.cpuSeconds,
    binMeans: (entry) =>
      Array.from(
        { length: BIN_COUNT },
        (_, bin) => (state.bins[bin * record + entry] * BIN_COUNT) / samples,
      ),
  };
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, x) => sum + x, 0) / values.length;
}

export function varianceOfMean(values: readonly number[]): number {
  const centre = mean(values);
  return mean(values.map((x) => (x - centre) ** 2)) / (values.length - 1);
}

/** ∂A₄/∂G_P, which depends on b₂ alone. */
export function a4Slope(partition: Partition, alpha: number): number {
  const b2 = exactG([1, 1], alpha)! / 2 + exactG([2], alpha)! / 4;
  const { gradients } = virialFromCluster([0, 1, b2, 0, 0]);
  return gradients[4][particleCount(partition)] * clusterWeight(partition).valueOf();
}
