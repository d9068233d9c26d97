import { eosOf, type EosResult, type TrapEos, type UniformEos } from '../analysis/eos/eos';
import { summed } from '../samples/tally';
import { readRecord } from '../store/record';
import { parseAngles } from '../values/angles';
import { InputError, refuse } from '../values/errors';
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

const OPTIONS = ['alpha', 'theta', 'density', 'trap', 'fugacity', 'flavours', 'from', 'plot'];
const LARGEST = { density: 1e6, fugacity: 1e100 };

function parsePoints(name: keyof typeof LARGEST, value: unknown): number[] {
  return parseList(name, value, numberOf, (point, item) => {
    if (point === 0 || (point >= 1e-100 && point <= LARGEST[name])) return point + 0;
    return refuse(name, `0 or a number from 1e-100 to ${LARGEST[name].toExponential()}`, item);
  });
}

function parsePlot(value: unknown): string {
  const path = parsePath('plot', value);
  return /\.(svg|png)$/i.test(path) ? path : refuse('plot', 'a .svg or .png file', value);
}

/** The equation of state, from the record or from a run file. */
export function eos(options: EosOptions & { trap: true }): Promise<TrapEos>;
export function eos(options: EosOptions & { trap?: false }): Promise<UniformEos>;
export function eos(options: EosOptions): Promise<EosResult>;
export async function eos(options: EosOptions): Promise<EosResult> {
  const given = checkOptions(options, OPTIONS);
  const angles = parseAngles(given);
  if (angles?.length !== 1) throw new InputError('eos needs one value of alpha or theta');
  const trap = parseFlag('trap', given.trap);
  if (trap && given.density !== undefined) {
    throw new InputError('a trap has no single density: give fugacity in place of density');
  }
  if (!trap && given.fugacity !== undefined) throw new InputError('fugacity needs trap');
  const { density = '0:2:0.1', fugacity = '0:0.95:0.05' } = given;
  const flavours = parseFlavours(given.flavours);
  const points = trap ? parsePoints('fugacity', fugacity) : parsePoints('density', density);
  const from = optional(given.from, (run) => parseSource('from', run));
  const plot = optional(given.plot, parsePlot);

  const data = from
    ? summed(await (await import('../store/file')).readSource(from))
    : await readRecord();
  const result = await inTurns(
    eosOf(data, { alpha: angles[0], flavours, trap, points }, from?.name ?? 'the record'),
  );
  if (plot) {
    const picture = await (
      await import('../report/figures/eos')
    ).eosPicture(result, /\.png$/i.test(plot));
    await writeOutput(plot, picture);
  }
  return result;
}
