// Checks the options of `eos`.
import { MIXTURE_QUANTITIES, TRAP_QUANTITIES, UNIFORM_QUANTITIES } from '../analysis/eos/gas';
import type { EosRequest } from '../analysis/eos/run';
import type { EosView } from '../report/eos/layout';
import type { Source } from '../store/file';
import { parseAngles } from '../values/angles';
import { InputError, refuse } from '../values/errors';
import { labelText } from '../values/number';
import { atMostOne, checkOptions, optional, parseChoice, parseFlag } from '../values/options';
import { numberOf, parseList, ROUNDING } from '../values/parse';
import { parseFlavours } from './options';
import { parsePlot, type Plot } from './plot';
import { parseSource } from './source';

// prettier-ignore
const OPTIONS = [
  'alpha', 'theta', 'density', 'temperature', 'trap', 'fugacity', 'flavours', 'from', 'fractions',
  'plot', 'quantities', 'compare',
];
/** Of α × points. */
const MAX_STATES = 100_000;
const MAX_CURVES = 33;
const FRACTIONS_ROUNDING = 1e-9;

const AXES = {
  density: { least: 1e-100, most: 1e6, takesZero: true, usual: '0:2:0.1' },
  fugacity: { least: 1e-100, most: 1e100, takesZero: true, usual: '0:0.95:0.05' },
  temperature: { least: 1e-3, most: 1e100, takesZero: false, usual: undefined },
};

type Given = Record<string, unknown>;

function axisOf(given: Given): EosRequest['axis'] {
  atMostOne(given, 'density', 'temperature');
  const uniform = given.temperature === undefined ? 'density' : 'temperature';
  if (!parseFlag('trap', given.trap)) {
    if (given.fugacity !== undefined) throw new InputError('fugacity needs trap');
    return uniform;
  }
  if (given[uniform] === undefined) return 'fugacity';
  throw new InputError(`a trap has no single density: give fugacity in place of ${uniform}`);
}

/** A loop that counts down to 0 may end just below it. */
function withoutRoundingBelowZero(number: number): number {
  return number <= 0 && number >= -ROUNDING ? 0 : number;
}

function parsePoints(axis: EosRequest['axis'], value: unknown = AXES[axis].usual): number[] {
  const { least, most, takesZero } = AXES[axis];
  const range = `a number from ${least.toExponential()} to ${most.toExponential()}`;
  return parseList(axis, value, numberOf, (number, item) => {
    const point = withoutRoundingBelowZero(number);
    if ((takesZero && point === 0) || (point >= least && point <= most)) return point;
    return refuse(axis, takesZero ? `0 or ${range}` : range, item);
  });
}

function parseFractions(value: unknown): number[] {
  const fractions = parseList('fractions', value, numberOf, (number, item) => {
    const fraction = withoutRoundingBelowZero(number);
    if (fraction >= 0 && fraction <= 1 + ROUNDING) return Math.min(1, fraction);
    return refuse('fractions', 'numbers from 0 to 1', item);
  });
  const total = fractions.reduce((sum, fraction) => sum + fraction);
  if (Math.abs(total - 1) <= FRACTIONS_ROUNDING) return fractions;
  throw new InputError(`fractions must add up to 1, not ${labelText(total)}`);
}

function parseQuantities(value: unknown, known: readonly string[]): string[] {
  const parts: unknown[] = Array.isArray(value) ? Array.from(value) : [value];
  const names = parts.flatMap((part) =>
    typeof part === 'string'
      ? part
          .replace(/[-_]/g, '')
          .split(/[,;\s]+/)
          .filter(Boolean)
      : [part],
  );
  if (names.length === 0) refuse('quantities', `one or more of ${known.join(', ')}`, value);
  return [...new Set(names.map((name) => parseChoice('each of quantities', name, known)))];
}

function parseEosView(given: Given, { axis, fractions }: EosRequest): EosView {
  const compare = parseFlag('compare', given.compare);
  if (compare && fractions)
    throw new InputError('compare cannot serve a mixture, which has only the plain series');
  const oneSpecies = axis === 'fugacity' ? TRAP_QUANTITIES : UNIFORM_QUANTITIES;
  const known = fractions ? MIXTURE_QUANTITIES : oneSpecies;
  return {
    compare,
    quantities: optional(given.quantities, (list) => parseQuantities(list, known)),
  };
}

export function parseEosOptions(options: unknown): {
  request: EosRequest;
  view: EosView;
  from?: Source;
  plot?: Plot;
} {
  const given = checkOptions(options, OPTIONS);
  const alphas = parseAngles(given);
  if (!alphas) throw new InputError('eos needs one value of alpha or theta, or a list');
  const axis = axisOf(given);
  const flavours = parseFlavours(given.flavours);
  const points = parsePoints(axis, given[axis]);
  if (alphas.length * points.length > MAX_STATES) {
    throw new InputError(
      `eos takes up to ${MAX_STATES} states, not ${alphas.length} values of alpha with ${points.length} each`,
    );
  }
  const fractions = optional(given.fractions, parseFractions);
  const from = optional(given.from, (run) => parseSource('from', run));
  const plot = parsePlot(given.plot, [from?.name]);
  if (plot && points.length > 1 && alphas.length > MAX_CURVES) {
    throw new InputError(
      `plot draws up to ${MAX_CURVES} values of alpha, not ${alphas.length}, unless there is only one ${axis}`,
    );
  }
  const request = { alphas, flavours, axis, points, fractions };
  return { request, view: parseEosView(given, request), from, plot };
}
