import type { EosResult, TrapEos, UniformEos } from '../analysis/eos/eos';
import type { MixtureEos } from '../analysis/eos/mixture';
import type { AnyEos } from '../analysis/eos/run';
import { summed } from '../samples/tally';
import { readRecord } from '../store/record';
import { parseAngles } from '../values/angles';
import { InputError, refuse } from '../values/errors';
import { formatNumber } from '../values/number';
import { checkOptions, optional, parseFlag } from '../values/options';
import { numberOf, parseList, type Numeric, type NumericList } from '../values/parse';
import { parsePath, writeOutput, type Path } from '../values/paths';
import { inTurns } from '../values/steps';
import { parseFlavours } from './options';
import { parseSource, type RunSource } from './source';

export interface EosOptions {
  /** One value in [0, 1]. This or `theta` is required. */
  alpha?: Numeric;
  theta?: Numeric;
  /** Values of ρλ², or a range "from:to:step". "0:2:0.1" by default. */
  density?: NumericList;
  /** A wide harmonic trap in place of the uniform gas. */
  trap?: boolean;
  /** With `trap`, in place of `density`. "0:0.95:0.05" by default. */
  fugacity?: NumericList;
  /** The number of internal states. That of the run file by default. */
  flavours?: Numeric;
  flavors?: Numeric;
  /** A run to use in place of the record. */
  from?: RunSource;
  /** An SVG or PNG file to draw. */
  plot?: Path;
}

/** Two or more values of `alpha` or `theta` give a result for each. */
type Several<Options> = Omit<Options, 'alpha' | 'theta'> &
  ({ alpha: readonly Numeric[] } | { theta: readonly Numeric[] });

interface MixtureOptions extends Omit<EosOptions, 'trap' | 'fugacity' | 'flavours' | 'flavors'> {
  /** The run of a mixture. */
  from: RunSource;
  /** Each species' part of the particles. They add up to 1. */
  fractions: NumericList;
}

// prettier-ignore
const OPTIONS = ['alpha', 'theta', 'density', 'trap', 'fugacity', 'flavours', 'from', 'fractions', 'plot'];
/** Of α × densities or fugacities. */
const MAX_STATES = 100_000;
const MAX_DRAWN = 33;
const LARGEST = { density: 1e6, fugacity: 1e100 };

function parsePoints(name: keyof typeof LARGEST, value: unknown): number[] {
  return parseList(name, value, numberOf, (point, item) => {
    if (point === 0 || (point >= 1e-100 && point <= LARGEST[name])) return point + 0;
    return refuse(name, `0 or a number from 1e-100 to ${LARGEST[name].toExponential()}`, item);
  });
}

function parseFractions(value: unknown): number[] {
  const fractions = parseList('fractions', value, numberOf, (fraction, item) =>
    fraction >= 0 && fraction <= 1
      ? fraction + 0
      : refuse('fractions', 'numbers from 0 to 1', item),
  );
  const total = fractions.reduce((sum, fraction) => sum + fraction);
  if (Math.abs(total - 1) <= 1e-9) return fractions;
  throw new InputError(`fractions must add up to 1, not ${formatNumber(total)}`);
}

function parsePlot(value: unknown): string {
  const path = parsePath('plot', value);
  return /\.(svg|png)$/i.test(path) ? path : refuse('plot', 'a .svg or .png file', value);
}

/** The equation of state, from the record or from a run file. */
export function eos(options: Several<MixtureOptions>): Promise<MixtureEos[]>;
export function eos(options: Several<EosOptions> & { trap: true }): Promise<TrapEos[]>;
export function eos(options: Several<EosOptions> & { trap?: false }): Promise<UniformEos[]>;
export function eos(options: Several<EosOptions>): Promise<EosResult[]>;
export function eos(options: MixtureOptions): Promise<MixtureEos>;
export function eos(options: EosOptions & { trap: true }): Promise<TrapEos>;
export function eos(options: EosOptions & { trap?: false }): Promise<UniformEos>;
export function eos(options: EosOptions): Promise<EosResult>;
export async function eos(options: object): Promise<AnyEos | AnyEos[]> {
  const given = checkOptions(options, OPTIONS);
  const alphas = parseAngles(given);
  if (!alphas) throw new InputError('eos needs one value of alpha or theta, or a list');
  const trap = parseFlag('trap', given.trap);
  if (trap && given.density !== undefined) {
    throw new InputError('a trap has no single density: give fugacity in place of density');
  }
  if (!trap && given.fugacity !== undefined) throw new InputError('fugacity needs trap');
  const { density = '0:2:0.1', fugacity = '0:0.95:0.05' } = given;
  const flavours = parseFlavours(given.flavours);
  const points = trap ? parsePoints('fugacity', fugacity) : parsePoints('density', density);
  if (alphas.length * points.length > MAX_STATES) {
    throw new InputError(
      `eos takes up to ${MAX_STATES} states, not ${alphas.length} values of alpha with ${points.length} each`,
    );
  }
  const fractions = optional(given.fractions, parseFractions);
  const from = optional(given.from, (run) => parseSource('from', run));
  const plot = optional(given.plot, parsePlot);
  if (plot && alphas.length > MAX_DRAWN) {
    throw new InputError(`plot draws up to ${MAX_DRAWN} values of alpha, not ${alphas.length}`);
  }

  const data = from
    ? summed(await (await import('../store/file')).readSource(from))
    : await readRecord();
  // Loaded late, as it brings a matrix library.
  const { equationsOf } = await import('../analysis/eos/run');
  const results = await inTurns(
    equationsOf(data, { alphas, flavours, trap, points, fractions }, from?.name ?? 'the record'),
  );
  if (plot) {
    const picture = await (
      await import('../report/figures/eos')
    ).eosPicture(results, /\.png$/i.test(plot));
    await writeOutput(plot, picture);
  }
  return results.length === 1 ? results[0] : results;
}
