import type { EngineName } from './engine';

export interface TargetSpeed {
  engine: EngineName;
  target: string;
  /** In one CPU second, of the partitions of A₄ as a run mixes them. */
  samplesPerSecond: number;
  /** Variance × CPU seconds of A₄, as a mean over the default α. */
  cost: number;
  /** The speed over that of the TypeScript engine. */
  ratio: number;
  /** The largest difference of A₄ from the TypeScript engine's on the same paths, in error bars. */
  deviation: number;
  agrees: boolean;
}
