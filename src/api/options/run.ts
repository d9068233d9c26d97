// The options of `run`, and of the functions that show a run.
import type { View } from '../../analysis/result';
import {
  ANGLE_OPTIONS,
  EFFORT_OPTIONS,
  FLAVOUR_OPTIONS,
  SAMPLING_OPTIONS,
  SETTING_OPTIONS,
  type Effort,
} from '../../runs/options';
import type { RunRequest } from '../../sampling/run';
import { InputError } from '../../values/errors';
import { readOptions, type Options } from '../../values/options';
import { promisesOtherKind } from '../../values/paths';
import {
  checkCall,
  CONTROL_OPTIONS,
  outOption,
  plotOption,
  switchOption,
  type Control,
  type Plot,
} from './shared';
import type { RunOptions, ViewOptions } from './types';

const DEFAULT_SECONDS = 20;
/** Each quantity gets the square of this many numbers. */
const MAX_CORRELATED_ALPHAS = 1025;

export type ViewRequest = View & { plot?: Plot };

export interface CheckedRun extends Omit<RunRequest, 'onProgress' | 'onWarning'> {
  view: ViewRequest;
  onProgress?: RunOptions['onProgress'];
}

export const VIEW_OPTIONS = {
  ...ANGLE_OPTIONS,
  ...FLAVOUR_OPTIONS,
  covariance: switchOption('covariance', 'add the covariance across α to the JSON'),
  plot: plotOption('each coefficient against α'),
} satisfies Record<keyof ViewOptions, unknown>;

export const FILE_OPTIONS = { out: outOption('<file>', 'a run file to write, and to go on from') };

export const RUN_OPTIONS: Options = {
  ...SAMPLING_OPTIONS,
  ...FILE_OPTIONS,
  ...VIEW_OPTIONS,
  ...CONTROL_OPTIONS,
};

/** For an `out` whose name promises a printed result. */
export function namingWarnings(out: string | undefined): string[] {
  if (out === undefined || !promisesOtherKind(out, /\.json$/i)) return [];
  return [`${out} is a run file in JSON, despite its name: "show" with --format prints its result`];
}

export function readView(given: Record<string, unknown>): ViewRequest {
  const view = readOptions<ViewRequest>(given, VIEW_OPTIONS);
  const { alpha = [], covariance } = view;
  if (covariance && alpha.length > MAX_CORRELATED_ALPHAS) {
    throw new InputError(
      `covariance takes up to ${MAX_CORRELATED_ALPHAS} values of alpha, not ${alpha.length}`,
    );
  }
  return view;
}

export function readEffort(
  given: Record<string, unknown>,
): Partial<Effort> & Pick<Effort, 'seconds'> {
  const effort = readOptions<Effort>(given, EFFORT_OPTIONS);
  const isOpenEnded = effort.chunks !== undefined || effort.error !== undefined;
  return { seconds: isOpenEnded ? Infinity : DEFAULT_SECONDS, ...effort };
}

export function parseRunOptions(options: unknown, table = RUN_OPTIONS): CheckedRun {
  const given = checkCall(options, table);
  if (given.checkpoint !== undefined && given.out === undefined) {
    throw new InputError('checkpoint needs out, the file to save to');
  }
  const { seconds, chunks, error, ...machine } = readEffort(given);
  return {
    settings: readOptions(given, SETTING_OPTIONS),
    view: readView(given),
    target: { seconds, chunks, error },
    ...machine,
    ...readOptions(given, FILE_OPTIONS),
    ...(readOptions<Control>(given, CONTROL_OPTIONS) as Pick<CheckedRun, keyof Control>),
  };
}
