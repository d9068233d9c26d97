import type { Problem } from './problem';

export type EngineName = 'native' | 'ts';

/** Consecutive chunks of one random stream. */
export interface Batch {
  /** An integer in [0, 2⁵³). */
  seed: number;
  /** An integer in [0, 2³²). Streams of one seed share no numbers, with each other or another seed. */
  stream: number;
  firstChunk: number;
  chunkCount: number;
  /** No chunk but the first starts after this much wall time. May be Infinity. */
  seconds: number;
  /** The sums so far. They are copied, not changed. */
  bins: Float64Array;
}

export interface BatchResult {
  /** How many chunks were added, from `firstChunk` on and with no gap. */
  chunks: number;
  bins: Float64Array;
  /** Summed over threads. */
  cpuSeconds: number;
}

export interface Engine {
  readonly name: EngineName;
  /** "avx512", "avx2", "sse2" or "neon", and "scalar" for TypeScript. */
  readonly target: string;
  /** Builds ahead what these problems need, while the threads sample others. It never rejects. */
  prepare(problems: readonly Problem[]): Promise<void>;
  /**
   * Samples off the main thread, one batch at a time. The bits do not depend on the thread count or
   * on how the chunks are split into batches. An abort drops the batch at once: 0 chunks.
   */
  sample(problem: Problem, batch: Batch, signal?: AbortSignal): Promise<BatchResult>;
  /** Ends the threads. */
  close(): Promise<void>;
}
