// The options of the functions that sample.
import { CLUSTER_EXPANSION } from '../../methods/cluster/method';
import type { Result } from '../../methods/cluster/types';
import { THERMAL_PATHS } from '../../methods/thermal/method';
import type { TrapResult } from '../../methods/thermal/types';
import { TRIAL_STATES } from '../../methods/trial/method';
import type { GroundResult } from '../../methods/trial/types';
import { TWISTED_PATHS } from '../../methods/twisted/method';
import type { AnyLevelsResult } from '../../methods/twisted/types';
import { EFFORT_OPTIONS, type Effort } from '../../runs/options';
import type { Method } from '../../runs/run';
import { readSettings } from '../../runs/start';
import type { RunRequest } from '../../sampling/run';
import { STATISTICS, STATISTICS_OPTIONS } from '../../systems/statistics/table';
import { InputError } from '../../values/errors';
import {
  hiddenOptions,
  readOptions,
  someOptions,
  withoutOptions,
  type Options,
} from '../../values/options';
import { promisesOtherKind } from '../../values/paths';
import { checkCall, CONTROL_OPTIONS, outOption, plotOption, type CallControl } from './shared';
import type { Progress } from './types';
import { readView, TRAP_DISPLAY_OPTIONS, VIEW_OPTIONS, type ViewRequest } from './view';

export interface CheckedRun<Outcome = Result> extends Omit<
  RunRequest,
  'onProgress' | 'onWarning' | 'checkStart'
> {
  view: ViewRequest;
  onProgress?: (progress: Progress<Outcome>) => unknown;
}

export const FILE_OPTIONS = { out: outOption('<file>', 'a run file to write, and to go on from') };

/** What every function that samples takes beside the options of its method. */
const CALL_OPTIONS = { ...FILE_OPTIONS, ...CONTROL_OPTIONS };

export const RUN_OPTIONS: Options = {
  ...CLUSTER_EXPANSION.options,
  ...CALL_OPTIONS,
  ...VIEW_OPTIONS,
};

/** The options of a statistics that the method does not take are hidden. It reads them only so that its refusal can say why. */
function trappedCallOptions({ options, systems }: Method): Options {
  const taken = systems.flatMap(({ statistics }) => Object.keys(STATISTICS[statistics].options));
  return {
    ...options,
    ...hiddenOptions(withoutOptions(STATISTICS_OPTIONS, taken)),
    samples: {
      ...options.samples,
      help: 'the total for each partition at each temperature, such as 2e7',
    },
    ...CALL_OPTIONS,
  };
}

export const TRAP_OPTIONS: Options = {
  ...trappedCallOptions(THERMAL_PATHS),
  ...someOptions(VIEW_OPTIONS, 'covariance'),
  error: { ...EFFORT_OPTIONS.error, help: 'run until the error of every energy is below this' },
  plot: plotOption('the energy, the heat capacity and any profiles'),
  ...TRAP_DISPLAY_OPTIONS,
};

export const LEVELS_OPTIONS: Options = {
  ...trappedCallOptions(TWISTED_PATHS),
  ...hiddenOptions(someOptions(VIEW_OPTIONS, 'covariance')),
  alpha: {
    ...VIEW_OPTIONS.alpha,
    help: 'values of α from -1 to 1, such as 1/2 or 0:1:1/12 (default: the latter up to 4 particles, else 1/2; 0 with --model)',
  },
  error: {
    ...EFFORT_OPTIONS.error,
    help: "run until half the width of the ground state's interval is below this",
  },
  plot: plotOption('the levels against α, or at one α against the angular momentum'),
};

export const GROUND_OPTIONS: Options = {
  ...trappedCallOptions(TRIAL_STATES),
  alpha: {
    ...VIEW_OPTIONS.alpha,
    help: 'values of α from -1 to 1, such as 1/3 or 0:1:1/12 (default: 1/2)',
  },
  flavours: {
    ...VIEW_OPTIONS.flavours,
    help: 'the number of internal states, up to 4 (default: 1)',
  },
  time: {
    ...EFFORT_OPTIONS.time,
    help: 'how long to run for all cases, such as 30s or 1h30m (default: it grows with the job)',
  },
  samples: TRIAL_STATES.options.samples,
  error: {
    ...EFFORT_OPTIONS.error,
    help: 'run until the error of every energy is below this, or stops falling',
  },
  plot: plotOption('the energies, the pairing and any profiles'),
};

/** For an `out` whose name promises a printed result. */
export function namingWarnings(out: string | undefined): string[] {
  if (out === undefined || !promisesOtherKind(out, /\.json$/i)) return [];
  return [`${out} is a run file in JSON, despite its name: "show" with --format prints its result`];
}

export function parseRunOptions<Outcome = Result>(
  options: unknown,
  method: Method = CLUSTER_EXPANSION,
  table = RUN_OPTIONS,
): CheckedRun<Outcome> {
  const given = checkCall(options, table);
  if (given.checkpoint !== undefined && given.out === undefined) {
    throw new InputError('checkpoint needs out, the file to save to');
  }
  return {
    method,
    ...readOptions<Effort>(given, EFFORT_OPTIONS),
    settings: readSettings(given, method),
    view: readView(given, { ...VIEW_OPTIONS, ...TRAP_DISPLAY_OPTIONS }),
    ...readOptions(given, FILE_OPTIONS),
    ...(readOptions<CallControl>(given, CONTROL_OPTIONS) as Pick<
      CheckedRun<Outcome>,
      keyof CallControl
    >),
  };
}

export function parseTrapOptions(options: unknown): CheckedRun<TrapResult> {
  return parseRunOptions(options, THERMAL_PATHS, TRAP_OPTIONS);
}

export function parseLevelsOptions(options: unknown): CheckedRun<AnyLevelsResult> {
  return parseRunOptions(options, TWISTED_PATHS, LEVELS_OPTIONS);
}

export function parseGroundOptions(options: unknown): CheckedRun<GroundResult> {
  return parseRunOptions(options, TRIAL_STATES, GROUND_OPTIONS);
}
