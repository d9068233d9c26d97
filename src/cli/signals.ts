import { constants } from 'node:os';

/**
 * Aborts at SIGINT or SIGTERM, and sets the exit code that a shell expects of them. A repeat
 * is ignored, since npm and Slurm pass on a signal that the process has already had.
 */
export function abortOnSignals(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => {
      process.exitCode = 128 + constants.signals[name];
      controller.abort();
    });
  }
  return controller.signal;
}
