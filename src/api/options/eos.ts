// Checks the options of `eos`.
import { types } from 'node:util';
import { MIXTURE_QUANTITIES, WIDE_TRAP_QUANTITIES, UNIFORM_QUANTITIES } from '../../gas/eos/gas';
import type { EosRequest } from '../../gas/eos/run';
import { ZERO_TEMPERATURE_QUANTITIES } from '../../gas/zero-temperature/quantities';
import { treatmentOf } from '../../methods/statistics/table';
import type { EosView } from '../../report/eos/layout';
import { ANGLE_OPTIONS, FLAVOUR_OPTIONS } from '../../runs/options';
import type { Settings } from '../../runs/run';
import type { Source } from '../../store/file';
import { withAlpha } from '../../systems/statistics/table';
import type { ModelName } from '../../theory/models';
import type { Angles } from '../../values/angles';
import { InputError, refuse } from '../../values/errors';
import { someOf, sumOf } from '../../values/list';
import { fractionText, labelText } from '../../values/number';
import { parseChoices, type Option, type Options } from '../../values/options';
import { numberOf, parseList, ROUNDING } from '../../values/parse';
import { parseSource, SOURCE_HELP } from '../source';
import { plotOption, readCall, SHIPPED_MODEL_OPTIONS, switchOption, type Plot } from './shared';

/** The limit on the number of α times the number of points. */
const MAX_STATES = 100_000;
const MAX_CURVES = 33;
const FRACTIONS_ROUNDING = 1e-9;
/** What a few operations in float32 may leave in a sum of 1. */
const FLOAT32_ROUNDING = 5e-7;

const AXES = {
  density: { least: 1e-100, most: 1e6 },
  fugacity: { least: 1e-100, most: 1e100 },
  temperature: { least: 1e-3, most: 1e100 },
};
const USUAL_POINTS = { density: '0:2:0.1', fugacity: '0:0.95:0.05' };

interface Given extends Required<Omit<EosRequest, 'alphas' | 'susceptibility'>> {
  angles: Angles;
  model: ModelName;
  trap: boolean;
  quantities: unknown;
  from: Source;
  plot: Plot;
}

/** The options of one call, each read alone. */
export type EosCall = Partial<Given>;

/** A loop that counts down to 0 may end just below it. */
function withoutRoundingBelowZero(number: number): number {
  return number <= 0 && number >= -ROUNDING ? 0 : number;
}

function parsePoints(axis: EosRequest['axis'], value: unknown): number[] {
  const { least, most } = AXES[axis];
  const allowed = `0 or a number from ${least.toExponential()} to ${most.toExponential()}`;
  const points = parseList(axis, value, numberOf, (number, item) => {
    if (number >= least && number <= most) return number;
    // A loop that counts down to 0 may end just beside it.
    const isZero = Math.abs(number) <= ROUNDING && (number <= 0 || least > ROUNDING);
    return isZero ? 0 : refuse(axis, allowed, item);
  });
  if (axis === 'temperature' && points.includes(0) && points.some((point) => point > 0)) {
    throw new InputError(
      'temperature 0 cannot be in a list with others, whose results are in units of kT: ask for it alone',
    );
  }
  return points;
}

function parseFractions(value: unknown): number[] {
  const fractions = parseList('fractions', value, numberOf, (number, item) => {
    const fraction = withoutRoundingBelowZero(number);
    if (fraction >= 0 && fraction <= 1 + ROUNDING) return Math.min(1, fraction);
    return refuse('fractions', 'numbers from 0 to 1', item);
  });
  const total = sumOf(fractions);
  if (Math.abs(total - 1) <= FRACTIONS_ROUNDING) return fractions;
  if (types.isFloat32Array(value) && Math.abs(total - 1) <= FLOAT32_ROUNDING)
    return fractions.map((fraction) => fraction / total);
  throw new InputError(`fractions must add up to 1, not ${labelText(total)}`);
}

function axisOption(axis: EosRequest['axis'], help: string, excludes: string[]): Option<Given> {
  return {
    value: '<list>',
    help,
    excludes,
    read: (value) => ({ axis, points: parsePoints(axis, value) }),
  };
}

export const EOS_OPTIONS: Options<Given> = {
  ...SHIPPED_MODEL_OPTIONS,
  ...ANGLE_OPTIONS,
  density: axisOption(
    'density',
    `ρλ², as a list or as from:to:step (default: ${USUAL_POINTS.density})`,
    ['temperature', 'fugacity'],
  ),
  temperature: axisOption(
    'temperature',
    'T/T_F = flavours/ρλ², in place of --density; with --model, d/ρλ². Give 0 alone for the ground state',
    ['fugacity'],
  ),
  trap: switchOption(
    'trap',
    'a wide harmonic trap, against the fugacity (for a few anyons: the command trap)',
  ),
  fugacity: axisOption(
    'fugacity',
    `with --trap, in place of --density (default: ${USUAL_POINTS.fugacity})`,
    [],
  ),
  quantities: {
    value: '<list>',
    help: `some of ${UNIFORM_QUANTITIES.join(', ')}, and with flavours susceptibility; with --trap, of ${WIDE_TRAP_QUANTITIES.join(', ')}; at temperature 0, of ${ZERO_TEMPERATURE_QUANTITIES.join(', ')} (energy means groundState)`,
    read: (quantities) => ({ quantities }),
  },
  compare: switchOption(
    'compare',
    'add the plain series, exclusion statistics and the average field',
  ),
  from: {
    value: '<file>',
    help: `${SOURCE_HELP} (default: record)`,
    read: (run) => ({ from: parseSource('from', run) }),
  },
  fractions: {
    value: '<list>',
    help: "with the run file of a mixture: each species' part, such as 0.5,0.5",
    read: (value) => ({ fractions: parseFractions(value) }),
  },
  ...FLAVOUR_OPTIONS,
  plot: plotOption('a panel for each quantity'),
};

export function readEosCall(options: unknown): EosCall {
  return readCall(options, EOS_OPTIONS);
}

export function isAtZeroTemperature({ axis, points }: EosCall): boolean {
  return axis === 'temperature' && points![0] === 0;
}

function checkSize({ alphas, points, axis }: EosRequest, plot: Plot | undefined): void {
  if (alphas.length * points.length > MAX_STATES) {
    throw new InputError(
      `eos takes up to ${MAX_STATES} states, not ${alphas.length} values of alpha with ${points.length} each`,
    );
  }
  if (plot && points.length > 1 && alphas.length > MAX_CURVES) {
    throw new InputError(
      `plot draws up to ${MAX_CURVES} values of alpha, not ${alphas.length}, unless there is only one ${axis}`,
    );
  }
}

/** Unless `givesEveryQuantity`, the request leaves out the susceptibility where the view does. */
export function parseEosOptions(
  call: EosCall,
  givesEveryQuantity = true,
): {
  /** The request to a run with these settings, which say how its α are read. */
  requestFor(settings: Settings): EosRequest;
  view: EosView;
  model?: ModelName;
  from?: Source;
  plot?: Plot;
} {
  const { angles, model, trap, quantities, from, plot, ...given } = call;
  const usualAxis = trap ? 'fugacity' : 'density';
  const {
    axis = usualAxis,
    points = parsePoints(axis, USUAL_POINTS[usualAxis]),
    compare = false,
  } = given;
  if (trap && axis !== 'fugacity')
    throw new InputError(`a trap has no single density: give fugacity in place of ${axis}`);
  if (!trap && axis === 'fugacity') throw new InputError('fugacity needs trap');
  const oneSpecies = trap ? WIDE_TRAP_QUANTITIES : UNIFORM_QUANTITIES;
  // A gas with no susceptibility is refused later, with the cause.
  const known = [...(given.fractions ? MIXTURE_QUANTITIES : oneSpecies), 'susceptibility'];
  const view = {
    compare,
    quantities:
      quantities === undefined ? undefined : parseChoices('quantities', quantities, known),
  };
  const unasked = givesEveryQuantity ? 'optional' : 'unused';
  const susceptibility = view.quantities?.includes('susceptibility') ? 'required' : unasked;
  const requestFor = (settings: Settings): EosRequest => {
    const usual = treatmentOf(settings.system).usualEosAlphas(from?.shownAlpha ?? settings.alpha);
    if (!angles && usual && usual.length > 1) {
      throw new InputError(
        `the run has ${usual.length} values of alpha (${someOf(usual.map(fractionText))}), so eos has no default: give alpha or theta`,
      );
    }
    const { alpha: alphas } = withAlpha({ angles, alpha: usual }, settings);
    if (!alphas) throw new InputError('eos needs one value of alpha or theta, or a list');
    const request: EosRequest = { ...given, alphas, axis, points, susceptibility };
    checkSize(request, plot);
    return request;
  };
  return { requestFor, view, model, from, plot };
}
