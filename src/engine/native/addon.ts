import { PACKAGE_ROOT } from '../../package';
import type { Batch, BatchResult } from '../engine';
import type { Job } from '../job';

/** What native/binding.cc exports. */
export interface Addon {
  /** The CPU targets that this machine can run, fastest first. */
  targets(): string[];
  /** Returns a ticket for `stop`. */
  sample(
    job: Job,
    batch: Batch & { target: string; threads: number },
    done: (error: Error | null, result: BatchResult) => void,
  ): number;
  stop(ticket: number): void;
  /** For tests: applies a function of native/kernel/probe.h to rows of eight words. */
  probe(target: string, name: string, rows: Uint32Array): Uint32Array;
}

export function loadAddon(): Addon {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it has no types
  return require('node-gyp-build')(PACKAGE_ROOT);
}
