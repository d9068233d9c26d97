import { constants } from 'node:os';

/** By which a terminal, Slurm, PBS, LSF, Grid Engine or a CPU limit ends a job. */
// prettier-ignore
const ENDING = [
  'SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2', 'SIGXCPU', 'SIGALRM', 'SIGBREAK',
] as const;

const listeners: [signal: string, listener: () => void][] = [];

interface SignalControl {
  signal: AbortSignal;
  /** True once for each signal that asks for a save and no more. */
  wantsSave(): boolean;
  /** Call it once all is saved. A signal then ends the process at once, even if a slow reader holds up the printing. */
  release(): void;
}

/**
 * Aborts at a signal, and sets the exit code that a shell expects of it. A repeat is ignored, since
 * npm and Slurm pass on a signal that the process has already had.
 */
export function listenForSignals(): SignalControl {
  const controller = new AbortController();
  // Node forgets that nohup had SIGHUP ignored. But nohup also takes both outputs off the terminal.
  const detached = !process.stdout.isTTY && !process.stderr.isTTY;
  let hungUp = false;
  for (const name of ENDING.filter((known) => known in constants.signals)) {
    const listener = (): void => {
      if (name === 'SIGHUP' && detached) return void (hungUp = true);
      if (!controller.signal.aborted) process.exitCode = 128 + constants.signals[name];
      controller.abort();
    };
    process.on(name, listener);
    listeners.push([name, listener]);
  }
  const wantsSave = (): boolean => {
    const wanted = hungUp;
    hungUp = false;
    return wanted;
  };
  const release = (): void => {
    if (!controller.signal.aborted) stopListening();
  };
  return { signal: controller.signal, wantsSave, release };
}

/** A process that hangs cannot call its listeners, and while it has them no such signal ends it. */
export function stopListening(): void {
  for (const [name, listener] of listeners.splice(0)) process.off(name, listener);
}
