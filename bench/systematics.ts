// How far each approximation moves the result. Both sides of a comparison follow the same paths.
import { particleCount } from '../dist/combinatorics/partitions';
import { BIN_COUNT, recordLayout } from '../dist/engine/bins';
import { FOLD } from '../dist/engine/histogram';
import type { PlaneProblem } from '../dist/engine/problem';
import { isFixedBySymmetry, windingParity } from '../dist/engine/symmetry';
import { tuningFor, type Tuning } from '../dist/engine/tuning';
import { weighingOf } from '../dist/engine/weighing/table';
import { mean, sample, type Request, type Sampled } from './sampling';
import { ALPHAS, shiftOf, type Change, type Shift } from './shifts';

export interface Comparison {
  what: string;
  /** With about so many chunks of each partition of 4. */
  change(chunks: number): Change;
}

const threads = 2;

/** More particles take longer, and have larger statistical errors to compare with. */
export function lengthFor({ partition }: PlaneProblem, chunks: number): { chunks: number } {
  const share = 2 ** -Math.max(0, particleCount(partition) - 4) / (partition.length > 5 ? 4 : 1);
  return { chunks: BIN_COUNT * Math.ceil((chunks * share) / BIN_COUNT) };
}

function differences(a: Sampled, b: Sampled): number[][] {
  return ALPHAS.map((_, k) => {
    const others = b.binMeans(k);
    return a.binMeans(k).map((x, bin) => x - others[bin]);
  });
}

function between(
  what: string,
  first: Partial<Request>,
  second: Partial<Request>,
  fields: Partial<PlaneProblem> = {},
  share = 1,
): Comparison {
  return {
    what,
    change: (chunks) => async (base) => {
      const [problem, length] = [{ ...base, ...fields }, lengthFor(base, chunks * share)];
      return differences(
        await sample(problem, { threads, length, ...first }),
        await sample(problem, { threads, length, ...second }),
      );
    },
  };
}

/** The transform of the folded histogram less the direct sum, at the α that `keep` picks. */
function folding(what: string, keep: (alpha: number) => boolean): Comparison {
  return {
    what,
    change: (chunks) => async (base) => {
      const problem: PlaneProblem = { ...base, estimator: 'count' };
      const sampled = await sample(problem, { threads, length: { chunks } });
      const histogram = Array.from({ length: FOLD }, (_, j) =>
        sampled.binMeans(recordLayout(problem).histogram + j),
      );
      const windingOf = (j: number): number =>
        2 * (j < FOLD / 2 ? j : j - FOLD) + windingParity(problem);
      return ALPHAS.map((alpha, k) =>
        sampled
          .binMeans(k)
          .map((direct, bin) =>
            keep(alpha)
              ? histogram.reduce(
                  (sum, n, j) => sum + n[bin] * Math.cos(Math.PI * alpha * windingOf(j)),
                  -direct,
                )
              : 0,
          ),
      );
    },
  };
}

export const FINE_GRID = { columnBits: 3, rows: 64 };
export const WIDE_RANGE = { lowestOctave: -36, octaves: 42, leastDuration: 2 ** -49 };
const BEST: Partial<Request> = { target: 'ts', tuning: { ...FINE_GRID, ...WIDE_RANGE } };

function withoutExchange(problem: PlaneProblem): Partial<Tuning<PlaneProblem>> {
  return { terms: tuningFor(problem).terms.map((term) => ({ ...term, exchangeLimit: 0 })) };
}

export const SMOOTH_COMPARISONS: Comparison[] = [
  between('the table of K, u and v, against one five times as large', {}, { tuning: FINE_GRID }),
  between('the limits of z and τ, against wider ones', {}, { tuning: WIDE_RANGE }, {}, 1 / 4),
  between(
    'uniforms of 24 bits, against 31',
    { tuning: { uniformMask: 0xffffff00 } },
    {},
    {},
    1 / 4,
  ),
  // Rounding tips about one sample in a million across the exchange's limit, which is unbiased but noisy.
  between(
    'float32 against float64, with no exchange',
    { tuning: withoutExchange },
    { tuning: withoutExchange, target: 'ts' },
    {},
    1 / 16,
  ),
];

/** Coarser than what runs use. They show that the comparison can see a bias, and how fast it falls. */
export const SMOOTH_CONTROLS: Comparison[] = [
  between('a table four times as coarse', { tuning: { columnBits: 0, rows: 6 } }, {}),
  between('a table twice as coarse', { tuning: { columnBits: 1, rows: 12 } }, {}),
  between('a table that ends at z = 4', { tuning: { octaves: 30 } }, {}),
  between('a table that ends at z = 8', { tuning: { octaves: 31 } }, {}),
  between('a table that starts at z = 2⁻¹²', { tuning: { lowestOctave: -12, octaves: 16 } }, {}),
  between('no slice shorter than 2⁻⁸', { tuning: { leastDuration: 2 ** -8 } }, {}),
];

export const COUNT_COMPARISONS: Comparison[] = [
  // Where rounding tips a pair across D, the two sides draw it anew, which is unbiased but noisy.
  between(
    'float32 against float64, on the first four slices',
    { tuning: { conflictLimit: 0 } },
    { tuning: { conflictLimit: 0 }, target: 'ts' },
    { estimator: 'count' },
  ),
  between('the same on all slices', {}, { target: 'ts' }, { estimator: 'count' }, 1 / 4),
  folding('folding Q, at α = k/16', (alpha) => alpha >= 1 / 16),
];

export const COUNT_CONTROLS: Comparison[] = [
  folding('folding Q, at an α = 1/256 that the run did not ask for', (alpha) => alpha < 1 / 16),
];

/** All of `smooth`'s approximations together at each α: as they are, and in units of the allowance. */
export async function totalShifts(
  problem: PlaneProblem,
  chunks: number,
): Promise<{ bins: number[][]; relative: Shift[] }> {
  const length = lengthFor(problem, chunks);
  const used = await sample(problem, { threads, length });
  const bins = differences(used, await sample(problem, { threads, length, ...BEST }));
  const relative = ALPHAS.map((alpha, k) => {
    const size = Math.sqrt(mean(used.binMeans(recordLayout(problem).squares + k)));
    return shiftOf(
      bins[k].map((x) => x / weighingOf(problem).planeAllowanceOf(problem, alpha, size)),
    );
  });
  return { bins, relative: relative.filter((_, k) => !isFixedBySymmetry(problem, ALPHAS[k])) };
}
