// How far each approximation moves A₄. Both sides of a comparison follow the same paths.
import { BIN_COUNT, FOLD, recordLayout } from '../dist/engine/bins';
import { windingParity, type Problem } from '../dist/engine/problem';
import {
  A4_PARTITIONS,
  a4Slope,
  mean,
  problemOf,
  sample,
  varianceOfMean,
  type Request,
} from './sampling';

const ALPHAS = [0.01, 1 / 16, 1 / 8, 1 / 4, 5 / 16, 3 / 8, 7 / 16, 1 / 2];

export interface Shift {
  /** At the α where the shift plus its error is largest. */
  value: number;
  error: number;
}

export interface Comparison {
  what: string;
  /** For one partition, each bin's difference at each α. */
  differences(problem: Problem, chunks: number): Promise<number[][]>;
}

const threads = 2;

function between(
  what: string,
  first: Partial<Request>,
  second: Partial<Request>,
  fields: Partial<Problem> = {},
  share = 1,
): Comparison {
  return {
    what,
    async differences(base, chunks) {
      const length = { chunks: BIN_COUNT * Math.ceil((chunks * share) / BIN_COUNT) };
      const a = await sample({ ...base, ...fields }, { threads, length, ...first });
      const b = await sample({ ...base, ...fields }, { threads, length, ...second });
      return ALPHAS.map((_, k) => {
        const others = b.binMeans(k);
        return a.binMeans(k).map((x, bin) => x - others[bin]);
      });
    },
  };
}

/** The transform of the folded histogram less the direct sum, at the α that `keep` picks. */
function folding(what: string, keep: (alpha: number) => boolean): Comparison {
  return {
    what,
    async differences(base, chunks) {
      const problem: Problem = { ...base, estimator: 'count' };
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

export const FINE_GRID = { columnBits: 4, rows: 64 };

export const COMPARISONS: Comparison[] = [
  between('the table, against one four times as fine', {}, { tuning: FINE_GRID }),
  between('the clearance cut-off, against none', {}, { tuning: { clearanceLimit: 100 } }),
  between('the reach cut-off, against 40', {}, { tuning: { reachLimit: 40 } }),
  between('the conflict threshold D, against 26', {}, { tuning: { conflictLimit: 26 } }),
  between('a deepest level of 18, against the one in use', { tuning: { deepestLevel: 18 } }, {}),
  between('uniforms of 24 bits, against 31', { tuning: { uniformMask: 0xffffff00 } }, {}),
  between('float32 against float64', {}, { target: 'ts' }, {}, 1 / 8),
  // Where rounding tips a pair across D, the two sides draw it anew, which is unbiased but noisy.
  // The bisection itself is the code of `smooth`.
  between(
    'count: float32 against float64, on its first four slices',
    { tuning: { conflictLimit: 0 } },
    { tuning: { conflictLimit: 0 }, target: 'ts' },
    { estimator: 'count' },
    8,
  ),
  between(
    'count: the same on all slices, where some draws differ',
    {},
    { target: 'ts' },
    { estimator: 'count' },
    1 / 4,
  ),
  folding('count: folding Q, at α = k/16', (alpha) => alpha !== 0.01),
];

/** Coarser than what runs use. They show that the comparison can see a bias, and how fast it falls. */
export const CONTROLS: Comparison[] = [
  ...[8, 11, 14].map((conflictLimit) =>
    between(`D = ${conflictLimit}`, { tuning: { conflictLimit } }, {}),
  ),
  between('a clearance cut-off of 10', { tuning: { clearanceLimit: 10 } }, {}),
  between('a deepest level of 8', { tuning: { deepestLevel: 8 } }, {}),
  between('a table four times as coarse', { tuning: { columnBits: 0, rows: 4 } }, {}),
  folding(
    'count: folding Q, at an α = 0.01 that the run did not ask for',
    (alpha) => alpha === 0.01,
  ),
];

export async function shiftOfA4(comparison: Comparison, chunks: number): Promise<Shift> {
  // G_P(1 − α) = ±G_P(α) gives the upper half.
  const alphas = [...ALPHAS, ...ALPHAS.map((alpha) => 1 - alpha)];
  const sums = alphas.map(() => ({ value: 0, variance: 0 }));
  for (const partition of A4_PARTITIONS) {
    const problem = problemOf(partition, { alphas: ALPHAS });
    const differences = await comparison.differences(problem, chunks);
    alphas.forEach((alpha, k) => {
      const slope =
        a4Slope(partition, alpha) * (k < ALPHAS.length ? 1 : (-1) ** windingParity(problem));
      sums[k].value += slope * mean(differences[k % ALPHAS.length]);
      sums[k].variance += slope ** 2 * varianceOfMean(differences[k % ALPHAS.length]);
    });
  }
  const size = ({ value, error }: Shift): number => Math.abs(value) + error;
  return sums
    .map(({ value, variance }) => ({ value, error: Math.sqrt(variance) }))
    .reduce((worst, shift) => (size(shift) > size(worst) ? shift : worst));
}
