// The interface to both engines for trial states.
import type { EngineName } from '../engine';
import type { TrialJob } from './job';

export const MOVES_PER_SAMPLE = 3;
/** The task `gap` follows the local energy's autocorrelation over this many moves. */
export const GAP_LAGS = 40;
export const RECORD_LENGTH = 3;
export const EXTRA_COLUMNS = 3;

/**
 * What the walkers do after their first moves, and the record that each of them gives.
 * Here δ is the local energy less the reference energy, and the weight is 1/guide.
 *
 * - `move`: nothing more.
 * - `inspect`: Re δ, Im δ and ln |Ψ|. Then Re and Im of the derivatives of ln Ψ in x₀, y₀, x₁, ….
 * - `moments`: Re δ, Im δ and ln |Ψ|.
 * - `energy`: over the samples, the sums of the weight, of weight × Re δ, and of weight × |δ|².
 * - `gap`: over the samples of one move each, the sum of Re δ × conj(the sum of the last
 *   `GAP_LAGS` δ). The latest counts 1½ times, and so stands in for lag 0, which has heavy tails.
 */
export type WalkTask = 'move' | 'inspect' | 'moments' | 'energy' | 'gap';

export interface Walk {
  task: WalkTask;
  parameters: Float64Array;
  /** x₀, y₀, x₁, … of each walker. They are copied, not changed. */
  positions: Float64Array;
  /** An integer in [0, 2⁵³). */
  seed: number;
  /** An integer in [0, 2³²). */
  stream: number;
  /** A move's random numbers depend on the seed, the stream, the walker and this running number. */
  firstMove: number;
  /** The imaginary time of a move. */
  step: number;
  /** How strongly the walkers favour close pairs. With 0 they sample |Ψ|². */
  guide: number;
  /** Before the task. */
  moves: number;
  /** Of each walker, for `energy` and `gap`. */
  samples: number;
  referenceEnergy: number;
  /** The limit of |δ| in `slopes`, in `moments` and in the task `gap`. No other record is clipped. */
  clipDistance: number;
}

export interface WalkResult {
  positions: Float64Array;
  /** How many moves each walker accepted. */
  accepted: Float64Array;
  records: Float64Array;
  /**
   * For `inspect`: two rows for each walker, with the real and the imaginary parts. The columns are
   * the derivatives of ln Ψ in the parameters, then δ, the number 1, and the number i.
   */
  slopes: Float64Array;
  /** For `moments`: the sum over those rows of column k times column l ≤ k, at k(k + 1)/2 + l. */
  moments: Float64Array;
  /** Summed over threads. */
  cpuSeconds: number;
}

export interface TrialEngine {
  readonly name: EngineName;
  /** "avx512", "avx2", "sse2" or "neon", and "scalar" for TypeScript. */
  readonly target: string;
  /** Walks off the main thread, one walk at a time. The bits do not depend on the thread count. */
  walk(job: TrialJob, walk: Walk): Promise<WalkResult>;
  /** Ends the threads. A walk that is under way rejects. */
  close(): Promise<void>;
}

export function recordLengthOf(task: WalkTask, particles: number): number {
  return RECORD_LENGTH + (task === 'inspect' ? 4 * particles : 0);
}

/** How many running numbers the walk uses up. */
export function movesOf({ task, moves, samples }: Walk): number {
  if (task === 'energy') return moves + MOVES_PER_SAMPLE * samples;
  return task === 'gap' ? moves + GAP_LAGS + samples : moves;
}
