// The options of `run`, and of the functions that show a run.
import type { Result } from '../../analysis/result';
import type { AnyLevelsResult } from '../../analysis/sectors/types';
import type { TrapResult } from '../../analysis/trap/types';
import { SampledAlphas } from '../../engine/alphas';
import {
  EFFORT_OPTIONS,
  SAMPLED_ALPHA_OPTIONS,
  SAMPLING_OPTIONS,
  SETTING_OPTIONS,
  type Effort,
} from '../../runs/options';
import type { System } from '../../runs/settings';
import { withAlpha } from '../../runs/statistics/table';
import { PLACES } from '../../runs/systems';
import type { RunRequest } from '../../sampling/run';
import { InputError } from '../../values/errors';
import { fractionText } from '../../values/number';
import {
  hiddenOptions,
  readOptions,
  someOptions,
  withoutOptions,
  type Options,
} from '../../values/options';
import { promisesOtherKind } from '../../values/paths';
import { checkCall, CONTROL_OPTIONS, outOption, plotOption, type Control } from './shared';
import type { Progress } from './types';
import { readView, TRAP_DISPLAY_OPTIONS, VIEW_OPTIONS, type ViewRequest } from './view';

const DEFAULT_SECONDS = 20;

export interface CheckedRun<Outcome = Result> extends Omit<
  RunRequest,
  'onProgress' | 'onWarning' | 'checkStart'
> {
  view: ViewRequest;
  onProgress?: (progress: Progress<Outcome>) => unknown;
}

export const FILE_OPTIONS = { out: outOption('<file>', 'a run file to write, and to go on from') };

export const RUN_OPTIONS: Options = {
  ...withoutOptions(SAMPLING_OPTIONS, Object.keys(PLACES.trap.options)),
  ...FILE_OPTIONS,
  ...VIEW_OPTIONS,
  ...CONTROL_OPTIONS,
};

/** What `trap` and `levels` share. The other options of `run` are read too, so that a refusal can say why. */
const TRAPPED_OPTIONS: Options = {
  ...hiddenOptions(RUN_OPTIONS),
  ...someOptions(
    RUN_OPTIONS,
    'model',
    'alpha',
    'theta',
    'flavours',
    'flavors',
    'estimator',
    'engine',
    'seed',
    'stream',
    'time',
    'threads',
    'out',
    'checkpoint',
  ),
  ...SAMPLED_ALPHA_OPTIONS,
  samples: {
    ...EFFORT_OPTIONS.samples,
    help: 'the total for each partition at each temperature, such as 2e7',
  },
  ...CONTROL_OPTIONS,
};

export const TRAP_OPTIONS: Options = {
  ...PLACES.trap.options,
  ...TRAPPED_OPTIONS,
  ...someOptions(RUN_OPTIONS, 'covariance'),
  error: { ...EFFORT_OPTIONS.error, help: 'run until the error of every energy is below this' },
  plot: plotOption('the energy, the heat capacity and any profiles'),
  ...TRAP_DISPLAY_OPTIONS,
};

export const LEVELS_OPTIONS: Options = {
  ...hiddenOptions(PLACES.trap.options),
  ...someOptions(PLACES.trap.options, 'particles'),
  ...TRAPPED_OPTIONS,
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

/** For an `out` whose name promises a printed result. */
export function namingWarnings(out: string | undefined): string[] {
  if (out === undefined || !promisesOtherKind(out, /\.json$/i)) return [];
  return [`${out} is a run file in JSON, despite its name: "show" with --format prints its result`];
}

export function readEffort(
  given: Record<string, unknown>,
): Partial<Effort> & Pick<Effort, 'seconds'> {
  const effort = readOptions<Effort>(given, EFFORT_OPTIONS);
  const isOpenEnded = effort.chunks !== undefined || effort.error !== undefined;
  return { seconds: isOpenEnded ? Infinity : DEFAULT_SECONDS, ...effort };
}

export function parseRunOptions<Outcome = Result>(
  options: unknown,
  table = RUN_OPTIONS,
): CheckedRun<Outcome> {
  const given = checkCall(options, table);
  if (given.checkpoint !== undefined && given.out === undefined) {
    throw new InputError('checkpoint needs out, the file to save to');
  }
  const { seconds, chunks, error, ...machine } = readEffort(given);
  return {
    settings: readOptions(given, { ...SETTING_OPTIONS, ...SAMPLED_ALPHA_OPTIONS }),
    view: readView(given, { ...VIEW_OPTIONS, ...TRAP_DISPLAY_OPTIONS }),
    until: { seconds, chunks, error },
    ...machine,
    ...readOptions(given, FILE_OPTIONS),
    ...(readOptions<Control>(given, CONTROL_OPTIONS) as Pick<CheckedRun<Outcome>, keyof Control>),
  };
}

/** The `settings` have the α to sample, which differ from those of the `view` only under sampledAlpha. */
export function checkShownAlphas(
  { settings, view }: Pick<CheckedRun, 'settings' | 'view'>,
  system: System,
): void {
  const sampled = SampledAlphas.covering(
    system.statistics,
    withAlpha(settings, system).alpha ?? [],
  );
  const missing = withAlpha(view, system).alpha?.find((alpha) => !sampled.gives(alpha));
  if (missing !== undefined)
    throw new InputError(`alpha ${fractionText(missing)} is not among sampledAlpha: add it there`);
}

export function parseTrapOptions(options: unknown): CheckedRun<TrapResult> {
  return { ...parseRunOptions<TrapResult>(options, TRAP_OPTIONS), command: 'trap' };
}

export function parseLevelsOptions(options: unknown): CheckedRun<AnyLevelsResult> {
  return { ...parseRunOptions<AnyLevelsResult>(options, LEVELS_OPTIONS), command: 'levels' };
}
