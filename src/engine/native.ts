// The C++ engine, as JavaScript sees it.
import { join } from 'node:path';
import type { Backend } from './backend';
import type { Batch, BatchResult } from './engine';
import type { Job } from './job';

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
  // File tracers find the binary only from a call in just this form.
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it has no types
  return require('node-gyp-build')(join(__dirname, '..', '..'));
}

export function nativeBackend(addon: Addon, threads: number, target = addon.targets()[0]): Backend {
  let ended = Promise.resolve();
  return {
    name: 'native',
    target,
    start(job, batch, done) {
      let noteEnd: () => void;
      const ticket = addon.sample(job, { ...batch, target, threads }, (error, result) => {
        noteEnd();
        done(error, result);
      });
      const end = new Promise<void>((resolve) => (noteEnd = resolve));
      ended = ended.then(() => end);
      return () => addon.stop(ticket);
    },
    close: () => ended,
  };
}
