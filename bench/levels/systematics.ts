// The approximations of `smooth` for twisted paths, at the warmest and coldest temperatures that runs choose.
import { BIN_COUNT, sectorRowCount } from '../../dist/engine/bins';
import type { SectorProblem } from '../../dist/engine/problem';
import type { Anyons } from '../../dist/methods/trap/anyons';
import { sectorsAt } from '../../dist/methods/twisted/known';
import { ladderFor } from '../../dist/methods/twisted/ladder';
import { TWISTED_PATHS } from '../../dist/methods/twisted/method';
import type { TwistedRun } from '../../dist/methods/twisted/run';
import { tracesOf, type Trace } from '../../dist/methods/twisted/traces';
import { cpuSecondsOf, type SectorTally } from '../../dist/paths/tally';
import { leastBy } from '../../dist/values/list';
import { formatMeasured, fractionText } from '../../dist/values/number';
import { printTable } from '../print';
import { FINE_GRID, WIDE_RANGE } from '../systematics';
import { sampleWith, type Variant } from '../trap/sampling';

const CASES = [
  [3, 1 / 24],
  [3, 1 / 2],
  [3, 23 / 24],
  [4, 3 / 4],
  [6, 1 / 2],
];
const FINEST = { tuning: () => ({ ...FINE_GRID, ...WIDE_RANGE }) };
const HOUR = 3600;

function anyonsOf(particles: number): Anyons {
  return { particles, flavours: 1, statistics: { kind: 'single' } };
}

/** The sums of one tally less those of the other, with no control. Its errors are those of a shift. */
function differenceOf(used: SectorTally, other: SectorTally): SectorTally {
  const length = used.bins.length / BIN_COUNT;
  const firstControl = length - sectorRowCount(used.problem);
  const bins = used.bins.map((sum, i) => (i % length < firstControl ? sum - other.bins[i] : 0));
  return { ...used, bins };
}

/** The statistical error of the sum of R. */
function noiseOf({ covariance, allowances }: Trace): number {
  return Math.sqrt(Math.max(0, covariance[1][1] - allowances[1] ** 2));
}

async function rowOf(particles: number, alpha: number, temperature: number): Promise<string[]> {
  const settings = { particles, flavours: 1, alpha: [alpha], ladder: [temperature] };
  const sectors = sectorsAt(anyonsOf(particles), alpha);
  const sampled = async (count: number, variant?: Variant<SectorProblem>): Promise<SectorTally[]> =>
    ((await sampleWith(TWISTED_PATHS, settings, count, variant)) as TwistedRun).tallies;
  const worstShift = (used: SectorTally[], better: SectorTally[]): string => {
    const differences = used.map((tally, p) => differenceOf(tally, better[p]));
    const [own, other, noise] = [used, better, differences].map((tallies) =>
      tracesOf(tallies, alpha, sectors),
    );
    const shifts = own.map(({ sums, allowances }, s) => ({
      value: (sums[1] - other[s].sums[1]) / allowances[1],
      error: noiseOf(noise[s]) / allowances[1],
    }));
    const { value, error } = leastBy(shifts, (shift) => -Math.abs(shift.value));
    return formatMeasured(value, Math.max(0.01, error));
  };

  const chunks = 2 ** (15 - particles);
  const usual = await sampled(chunks);
  const noises = tracesOf(usual, alpha, sectors).map((own) => noiseOf(own) / own.allowances[1]);
  return [
    ...[particles, alpha, temperature].map(fractionText),
    worstShift(usual, await sampled(chunks, FINEST)),
    worstShift(await sampled(chunks / 8), await sampled(chunks / 8, { target: 'ts' })),
    Math.hypot(1, Math.min(...noises) * Math.sqrt(cpuSecondsOf(usual) / HOUR)).toFixed(1),
  ];
}

export async function printLevelsSystematics(): Promise<void> {
  const rows: string[][] = [];
  for (const [particles, alpha] of CASES) {
    const ladder = ladderFor(anyonsOf(particles), [alpha]);
    for (const temperature of [ladder[0], ladder.at(-1)!])
      rows.push(await rowOf(particles, alpha, temperature));
  }
  printTable(
    'The levels: the largest shift of any sector, in allowances',
    ['N', 'α', 'T', 'table and limits', 'float32', 'error after an hour'],
    rows,
  );
}
