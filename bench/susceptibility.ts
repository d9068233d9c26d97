// Whether the band of the flavour susceptibility, from the record cut short, covers the whole record's value.
import { readingsIn, widthOf } from '../dist/gas/eos/curves';
import { eosOf, type GasSeries, type UniformEos } from '../dist/gas/eos/eos';
import { neighboursOf, susceptibilityCoefficients } from '../dist/gas/eos/susceptibility';
import { interpolator } from '../dist/methods/cluster/interpolation/run';
import { readRecord } from '../dist/store/shipped';
import { atOnce } from '../dist/values/steps';
import { printTable } from './print';
import { coverageText } from './resummation';

const DENSITIES = Array.from({ length: 16 }, (_, k) => (k + 1) / 2);
/** The band's rule was chosen on 2, 3, 4 and 10 flavours, at α = k/32. */
const ALPHAS = Array.from({ length: 32 }, (_, k) => (4 * k + 1) / 128);
const FLAVOURS = [2, 3, 5, 30];

/** In bands of the short series, which knows nothing of the further orders, at each density within its reach. */
export async function susceptibilityMisses(
  order: number,
  flavours: number,
  alphas: readonly number[],
): Promise<number[]> {
  const record = await readRecord();
  const { system } = record.settings;
  const coefficientsAt = atOnce(interpolator(record, false));
  const seriesOf = (alpha: number, last: number): GasSeries => {
    const coefficients = coefficientsAt(alpha, flavours);
    const series = susceptibilityCoefficients(system, coefficients, alpha, flavours);
    return { virial: coefficients.A.slice(0, last + 1), susceptibility: series.slice(0, last + 1) };
  };
  return alphas.flatMap((alpha) => {
    const gasUpTo = (last: number): UniformEos => {
      const anyons = { statistics: system.statistics, alpha, flavours, ...seriesOf(alpha, last) };
      const neighbours = neighboursOf(alpha).map((near) => seriesOf(near, last));
      return atOnce(eosOf({ ...anyons, neighbours }, false, DENSITIES)) as UniformEos;
    };
    const [short, whole] = [gasUpTo(order), gasUpTo(Infinity)];
    const truth = whole.susceptibility!.resummed.value;
    return readingsIn(short.susceptibility!.resummed)
      .map((reading, k) => Math.abs(reading.value - truth[k]) / widthOf(reading))
      .filter((_, k) => DENSITIES[k] <= short.reach.susceptibility!);
  });
}

export async function printSusceptibility(): Promise<void> {
  const rows = [];
  for (const order of [5, 6, 7]) {
    const row = [`A${order}`];
    for (const flavours of FLAVOURS) {
      const misses = await susceptibilityMisses(order, flavours, ALPHAS);
      row.push(`${coverageText(misses)}, ${Math.max(...misses).toFixed(1)}`);
    }
    rows.push(row);
  }
  printTable(
    'The susceptibility: the coverage within the reach, and the largest miss in bands',
    ['band of', ...FLAVOURS.map((flavours) => `${flavours} flavours`)],
    rows,
  );
}
