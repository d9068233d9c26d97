// The options that say what to show of a run.
import { parseTemperatures } from '../../methods/thermal/options';
import { TRAP_QUANTITIES } from '../../methods/thermal/quantities';
import { ANGLE_OPTIONS, FLAVOUR_OPTIONS } from '../../runs/options';
import type { Run, View } from '../../runs/run';
import { withAlpha } from '../../systems/statistics/table';
import type { Angles } from '../../values/angles';
import { InputError } from '../../values/errors';
import { parseChoice, parseChoices, readOptions, type Options } from '../../values/options';
import { plotOption, switchOption, type Plot } from './shared';
import type { ShowOptions, TrapDisplayOptions, ViewOptions } from './types';

/** Each quantity gets the square of this many numbers. */
const MAX_CORRELATED_ALPHAS = 1025;

export type ViewRequest = View & { plot?: Plot; angles?: Angles };

export const VIEW_OPTIONS = {
  ...ANGLE_OPTIONS,
  ...FLAVOUR_OPTIONS,
  covariance: switchOption('covariance', 'add the covariance across α to the JSON'),
  plot: plotOption('each coefficient against α'),
} satisfies Record<keyof ViewOptions, unknown>;

export const TRAP_DISPLAY_OPTIONS: Record<keyof TrapDisplayOptions, Options<View>[string]> = {
  quantities: {
    value: '<list>',
    help: `what the tables and the plot of a trap show: some of ${TRAP_QUANTITIES.join(', ')}`,
    read: (value) => ({ quantities: parseChoices('quantities', value, TRAP_QUANTITIES) }),
  },
  against: {
    value: '<name>',
    help: "the axis of a trap's plot: alpha or temperature (default: the one with more values)",
    read: (value) => ({ against: parseChoice('against', value, ['alpha', 'temperature']) }),
  },
};

/** For a run file of any system. */
export const SHOW_OPTIONS = {
  ...VIEW_OPTIONS,
  plot: plotOption("each coefficient against α, or a trap's quantities"),
  temperature: {
    value: '<list>',
    help: "some of a trap's temperatures (default: all)",
    read: (value: unknown) => ({ temperature: parseTemperatures(value) }),
  },
  ...TRAP_DISPLAY_OPTIONS,
} satisfies Record<keyof ShowOptions, unknown>;

export function readView(
  given: Record<string, unknown>,
  table: Options<ViewRequest> = VIEW_OPTIONS,
): ViewRequest {
  const view = readOptions(given, table);
  if (view.against && !view.plot) throw new InputError('against needs plot, whose axis it sets');
  return view;
}

/** The view of this run, with its α read as the run's system has them. */
export function viewOf(request: ViewRequest, { settings }: Run): ViewRequest {
  const view = withAlpha(request, settings);
  const { alpha = [], covariance } = view;
  if (covariance && alpha.length > MAX_CORRELATED_ALPHAS) {
    throw new InputError(
      `covariance takes up to ${MAX_CORRELATED_ALPHAS} values of alpha, not ${alpha.length}`,
    );
  }
  return view;
}
