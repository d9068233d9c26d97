import { InputError } from '../values/errors';
import { readOptions, withoutOptions } from '../values/options';
import { EFFORT_OPTIONS, type Effort } from './options';
import type { Circumstances, Method, Start } from './run';

export const CHECKPOINT_SECONDS = 60;

/** Sets up a run. Refuses a stored run of another method. */
export function startRun(method: Method, request: object, circumstances: Circumstances): Start {
  const { run, file } = circumstances.stored ?? {};
  if (run && run.settings.method !== method) {
    const { settings } = run;
    throw new InputError(
      `${file} has ${settings.method.describe(settings)}: go on with the command ${settings.method.command}, or write to another file`,
    );
  }
  return method.start(request, circumstances);
}

/** The wall time of a run. It is Infinity where only an error or the method's own goal ends the run. */
export function secondsOf({ seconds, error }: Effort, start: Start): number {
  return seconds ?? (error === undefined ? start.usualSeconds : Infinity);
}

/** Reads those of the `given` options that say what the method is to sample. */
export function readSettings(given: Record<string, unknown>, method: Method): object {
  return readOptions(given, withoutOptions(method.options, Object.keys(EFFORT_OPTIONS)));
}
