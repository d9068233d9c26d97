// Samples one partition on the bare engine, so that the benchmarks can set its target and tuning.
import { clusterWeight } from '../dist/combinatorics/cluster';
import { virialFromCluster } from '../dist/combinatorics/inversion';
import { particleCount, partitionsOf, type Partition } from '../dist/combinatorics/partitions';
import { engineOn } from '../dist/engine/backend';
import { BIN_COUNT, CHUNK_SAMPLES, recordLayout } from '../dist/engine/bins';
import { BLOCK_SAMPLES } from '../dist/engine/job';
import { loadAddon, nativeBackend } from '../dist/engine/native';
import type { PlaneProblem, Problem } from '../dist/engine/problem';
import { workerBackend } from '../dist/engine/ts/backend';
import { tuningFor, type Tuning } from '../dist/engine/tuning';
import { table } from '../dist/index';
import { exactG } from '../dist/theory/exact';

export const SIXTEENTHS = [1, 2, 3, 4, 5, 6, 7, 8].map((k) => k / 16);

/** The partitions that A_N has to sample. */
export function partitionsFor(order: number): Partition[] {
  return Array.from({ length: order }, (_, n) => partitionsOf(n + 1))
    .flat()
    .filter((partition) => exactG(partition, 0) === undefined);
}

export function problemOf(partition: Partition, fields: Partial<PlaneProblem> = {}): PlaneProblem {
  return {
    partition,
    method: 'cluster-expansion',
    statistics: { kind: 'single' },
    integrand: 'connected',
    estimator: 'smooth',
    placement: 'tree',
    area: null,
    alphas: SIXTEENTHS,
    ...fields,
  };
}

/** Gives every sample to one term of the insertion series. */
export function onlyTerm<Sampled extends Problem>(
  problem: Sampled,
  insertions: number,
  changes: Partial<Tuning<Sampled>['terms'][number]> = {},
): Partial<Tuning<Sampled>> {
  const { terms } = tuningFor(problem);
  return {
    terms: Array.from({ length: insertions + 1 }, (_, n) => ({
      ...(terms[n] ?? terms.at(-1)!),
      ...(n === insertions ? { ...changes, blocks: CHUNK_SAMPLES / BLOCK_SAMPLES } : { blocks: 0 }),
    })),
  } as Partial<Tuning<Sampled>>;
}

/** Changes to the usual tuning. */
export type Retuning<Sampled extends Problem> =
  Partial<Tuning<Sampled>> | ((problem: Sampled) => Partial<Tuning<Sampled>>);

export function retuned<Sampled extends Problem>(
  problem: Sampled,
  changes?: Retuning<Sampled>,
): Tuning<Sampled> {
  return { ...tuningFor(problem), ...(typeof changes === 'function' ? changes(problem) : changes) };
}

export interface Request {
  /** A CPU target or "ts". The fastest by default. */
  target?: string;
  threads?: number;
  seed?: number;
  tuning?: Retuning<PlaneProblem>;
  /** A multiple of the number of bins, or else a time after which the bins are filled up evenly. */
  length: { chunks: number } | { seconds: number };
  /** With `chunks`: what to go on from. */
  after?: Sampled;
}

export interface Sampled {
  chunks: number;
  bins: Float64Array;
  samples: number;
  cpuSeconds: number;
  /** Each bin's own estimate of one entry of the record. */
  binMeans(entry: number): number[];
}

export async function sample(problem: PlaneProblem, request: Request): Promise<Sampled> {
  const { target, threads = 1, seed = 1, tuning, length } = request;
  const backend =
    target === 'ts' ? workerBackend(threads) : nativeBackend(loadAddon(), threads, target);
  const engine = engineOn(backend, () => retuned(problem, tuning));
  const record = recordLayout(problem).length;
  let state: Pick<Sampled, 'chunks' | 'cpuSeconds' | 'bins'> = request.after ?? {
    chunks: 0,
    cpuSeconds: 0,
    bins: new Float64Array(BIN_COUNT * record),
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
    state = await extend(length.chunks - state.chunks, Infinity);
  } else {
    // Thrown away: it lets V8 compile the TypeScript engine before the clock starts.
    await extend(2 ** 30, target === 'ts' ? 0.4 : 0);
    state = await extend(2 ** 30, length.seconds);
    state = await extend(BIN_COUNT - (state.chunks % BIN_COUNT), Infinity);
  }
  await engine.close();
  const samples = state.chunks * CHUNK_SAMPLES;
  return {
    ...state,
    samples,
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

export function rmsOf(values: readonly number[]): number {
  return Math.sqrt(mean(values.map((x) => x ** 2)));
}

export function varianceOfMean(values: readonly number[]): number {
  const centre = mean(values);
  return mean(values.map((x) => (x - centre) ** 2)) / (values.length - 1);
}

/** ∂A_N/∂G_P at each α. It depends on b₂ to b_(N−2), which the shipped record has. */
export async function slopesOf(
  order: number,
  alpha: number[],
): Promise<(partition: Partition) => number[]> {
  const { b } = await table({ alpha });
  const gradients = alpha.map((_, k) => {
    const known = Array.from({ length: order - 1 }, (_, n) => b![n + 2]?.value[k] ?? 0);
    return virialFromCluster([0, 1, ...known]).gradients[order];
  });
  return (partition) =>
    gradients.map(
      (gradient) => gradient[particleCount(partition)] * clusterWeight(partition).valueOf(),
    );
}
