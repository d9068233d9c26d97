import type { EosResult, TrapEos, UniformEos } from '../gas/eos/eos';
import type { MixtureEos } from '../gas/eos/mixture';
import type { AnyEos, References } from '../gas/eos/run';
import type { ZeroTemperatureEos } from '../gas/zero-temperature/eos';
import { asClusterRun } from '../methods/cluster/run';
import { treatmentOf } from '../methods/statistics/table';
import { summed } from '../paths/sums';
import type { EosView } from '../report/eos/layout';
import { readRecord, readShippedRun, SHIPPED_MODELS } from '../store/shipped';
import type { System } from '../systems/system';
import { isList, type Numeric, type NumericList } from '../values/parse';
import type { Path } from '../values/paths';
import { inTurns } from '../values/steps';
import { isAtZeroTemperature, parseEosOptions, readEosCall, type EosCall } from './options/eos';
import { checkPlot, writePlot } from './plot';
import { dataOf, type RunSource } from './source';
import { zeroTemperatureEquationsFor } from './zero-temperature';

/**
 * The states at one α. `eos` also takes a list of α, and for a mixture `fractions`.
 * @example
 * const options: EosOptions = { alpha: '1/2', temperature: '0.25:2:0.25', plot: 'semions.pdf' };
 */
export interface EosOptions {
  /** "ising" or "fibonacci": the shipped run of those non-abelian anyons, in place of the record. */
  model?: string;
  /** One value in [0, 1], which this or `theta` must give. For non-abelian anyons any number, and by default that of the run, if it has just one. */
  alpha?: Numeric;
  theta?: Numeric;
  /** Values of ρλ², or a range "from:to:step". "0:2:0.1" by default. */
  density?: NumericList;
  /** Values of T/T_F = flavours/ρλ², in place of `density`. The single value 0 gives the ground state, as a `ZeroTemperatureEos`. */
  temperature?: NumericList;
  /** A wide harmonic trap in place of the uniform gas. */
  trap?: boolean;
  /** With `trap`, in place of `density`. "0:0.95:0.05" by default. */
  fugacity?: NumericList;
  /** The number of internal states. That of the run file by default. */
  flavours?: Numeric;
  flavors?: Numeric;
  /** A run to use in place of the record. */
  from?: RunSource;
  /** An SVG, PNG or PDF file to draw. */
  plot?: Path;
  /** The quantities to draw and to warn about, such as "pressure,entropy". The result has them all. "susceptibility" needs two or more flavours. */
  quantities?: string | readonly string[];
  /** Also draws the plain series, exclusion statistics and the average field. */
  compare?: boolean;
}

/** A list of `alpha` or `theta` gives a result for each. */
type Several<Options> = Omit<Options, 'alpha' | 'theta'> &
  ({ alpha: readonly Numeric[] } | { theta: readonly Numeric[] });

interface ZeroTemperatureOptions extends Pick<
  EosOptions,
  'alpha' | 'theta' | 'plot' | 'quantities' | 'compare'
> {
  temperature: 0 | '0' | readonly [0];
}

/** Text that holds a list or a range. */
type ListText = `${string}${',' | ':'}${string}`;

interface MixtureOptions extends Omit<
  EosOptions,
  'model' | 'trap' | 'fugacity' | 'temperature' | 'compare' | 'flavours' | 'flavors'
> {
  /** The run of a mixture. */
  from: RunSource;
  /** Each species' part of the particles. They add up to 1. */
  fractions: NumericList;
}

async function referencesOf(system: System): Promise<References> {
  const name = treatmentOf(system).referenceOf(system.statistics);
  if (!name) return {};
  const isShipped = ['record', ...SHIPPED_MODELS].includes(name);
  return { record: await readRecord(), same: isShipped ? await readShippedRun(name) : undefined };
}

/** The results lack the warnings that depend on how they are shown. */
export async function equationsFor(
  call: EosCall,
  givesEveryQuantity = true,
): Promise<{ results: AnyEos[]; view: EosView; drawPlot(): Promise<void> }> {
  const { requestFor, view, model, from, plot } = parseEosOptions(call, givesEveryQuantity);
  await checkPlot(plot, [from?.name]);
  const given = from && summed(asClusterRun(await dataOf(from), 'eos', 'show prints its results'));
  const data = given ?? (await readShippedRun(model));
  const request = requestFor(data.settings);
  const references = await referencesOf(data.settings.system);
  // Loaded late, as it brings a matrix library.
  const { equationsOf } = await import('../gas/eos/run');
  const source = from?.name ?? model ?? 'the record';
  const results = await inTurns(equationsOf(data, references, request, source));
  const drawPlot = async (): Promise<void> => {
    if (plot) await writePlot(plot, (await import('../report/eos/figure')).eosSheet(results, view));
  };
  return { results, view, drawPlot };
}

async function resultsFor(call: EosCall): Promise<(AnyEos | ZeroTemperatureEos)[]> {
  if (isAtZeroTemperature(call)) {
    const { results, drawPlot } = await zeroTemperatureEquationsFor(call);
    await drawPlot();
    return results;
  }
  const { results, view, drawPlot } = await equationsFor(call);
  await drawPlot();
  const { withWarnings } = await import('../report/eos/warnings');
  return results.map((result) => withWarnings(result, view));
}

/**
 * The equation of state, from the record or from a run file. At temperature 0 it is from the shipped runs of `ground`.
 * @example
 * const { pressure } = await eos({ alpha: '1/3', density: '0:3:0.5' });
 * console.log(pressure.resummed.value);
 */
export function eos(
  options:
    | Several<ZeroTemperatureOptions>
    | (ZeroTemperatureOptions & ({ alpha: ListText } | { theta: ListText })),
): Promise<ZeroTemperatureEos[]>;
export function eos(
  options: ZeroTemperatureOptions & ({ alpha: Numeric } | { theta: Numeric }),
): Promise<ZeroTemperatureEos>;
export function eos(options: ZeroTemperatureOptions): Promise<ZeroTemperatureEos[]>;
export function eos(options: Several<MixtureOptions>): Promise<MixtureEos[]>;
export function eos(options: Several<EosOptions> & { trap: true }): Promise<TrapEos[]>;
export function eos(options: Several<EosOptions> & { trap?: false }): Promise<UniformEos[]>;
export function eos(options: Several<EosOptions>): Promise<EosResult[]>;
export function eos(options: MixtureOptions): Promise<MixtureEos>;
export function eos(options: EosOptions & { trap: true }): Promise<TrapEos>;
export function eos(options: EosOptions & { trap?: false }): Promise<UniformEos>;
export function eos(options: EosOptions): Promise<EosResult>;
export async function eos(options: { alpha?: unknown; theta?: unknown }): Promise<unknown> {
  const results = await resultsFor(readEosCall(options));
  const angles = options.alpha ?? options.theta;
  const isSeveral = results.length > 1 || isList(angles) || String(angles).includes(':');
  return isSeveral ? results : results[0];
}
