// Makes a whole method from the rules of a path integral.
import type { Problem } from '../engine/problem';
import type { MethodResult, Run, Storage } from '../runs/run';
import { writeOptions } from '../values/options';
import { decodedRun, outlineOf } from './decode';
import { encodedFields, type PathFields } from './encode';
import { checkResumable } from './limits';
import { mergeTallies } from './merge/files';
import { refuseLoss } from './merge/overwrite';
import { largestError } from './prospects';
import type { PathMethod, PathRequest, PathSettings } from './rules';
import { flattened, settingsFrom } from './settings';
import { setUp } from './setup';
import { fileSizeOf } from './size';
import { summed } from './sums';
import { totalSamples } from './tally';
import { PathWork } from './work';

const USUAL_SECONDS = 20;
/** A command that repeats a run leaves these out where they have their defaults. */
const DEFAULTED = ['estimator', 'placement', 'alpha'];

type Supplied =
  | keyof Storage<Run>
  | 'snapshotOf'
  | 'sampleCountOf'
  | 'largestError'
  | 'defaultOptionsOf'
  | 'start';

export function pathMethod<
  Held extends PathSettings,
  Integral extends Problem,
  Result extends MethodResult,
>(rules: Omit<PathMethod<Held, Integral, Result>, Supplied>): PathMethod<Held, Integral, Result> {
  const method: PathMethod = {
    ...(rules as Omit<PathMethod, Supplied>),
    start(request: PathRequest, circumstances) {
      const { chunks } = request;
      const setup = setUp(method, request, circumstances);
      const optionsOf = (settings: PathSettings): Record<string, unknown> =>
        writeOptions({ ...flattened(settings), chunks }, method.options);
      return {
        run: setup.data,
        usualSeconds: chunks === undefined ? USUAL_SECONDS : Infinity,
        options: { whole: optionsOf(setup.data.settings), part: optionsOf(setup.focus) },
        begin: (machine, pace) => new PathWork(setup, chunks, machine, pace),
      };
    },
    defaultOptionsOf(settings) {
      const unset = Object.fromEntries([...DEFAULTED, 'area'].map((name) => [name, undefined]));
      const usual = flattened(settingsFrom(method, { ...flattened(settings), ...unset }));
      const options = writeOptions(usual, method.options);
      return { ...Object.fromEntries(DEFAULTED.map((name) => [name, options[name]])), samples: {} };
    },
    snapshotOf: summed,
    sampleCountOf: ({ tallies }) => totalSamples(tallies),
    largestError,
    // Sampling replaces a tally's bins, and never changes them in place.
    copyOf: (run) => ({
      ...run,
      producers: [...run.producers],
      tallies: run.tallies.map((tally) => ({ ...tally })),
    }),
    fileSizeOf,
    encode: encodedFields,
    outlineOf: (system, fields) => outlineOf(method, system, fields as PathFields),
    decode: (system, fields) => decodedRun(method, system, fields as PathFields),
    merge: mergeTallies,
    checkWrite(merged, path, replaced) {
      if (replaced) refuseLoss(path, replaced.run, merged, replaced.isInput);
      checkResumable(merged);
    },
  };
  return method as PathMethod<Held, Integral, Result>;
}
