// From the bins of twisted paths to the trace of each sector, and its first two moments of R.
import { meanOfBins } from '../../analysis/bins';
import { covariancesOf } from '../../analysis/measured';
import type { Multiplet } from '../../combinatorics/multiplets';
import { pairCount, particleCount } from '../../combinatorics/partitions';
import { sampledAlphasOf } from '../../engine/alphas';
import { BIN_COUNT, recordLength, sectorRowCount } from '../../engine/bins';
import type { SectorProblem } from '../../engine/problem';
import { TWIST_ROWS, twistAngle } from '../../engine/sectors/record';
import { RADIUS_ROWS } from '../../engine/trap/record';
import { samplesByBin, samplesOf, type SectorTally } from '../../paths/tally';
import { twistedGas } from '../../theory/sectors/twisted';
import { sumOf } from '../../values/list';
import { remembered, rememberedWith } from '../../values/remembered';
import { treatmentOf } from '../statistics/table';
import type { Sums } from '../trap/sums';

/** The levels of one multiplet with one angular momentum. For non-abelian anyons the multiplet is that of their total spin. */
export interface Sector {
  multiplet: Multiplet;
  angularMomentum: number;
}

/** What one temperature says of one sector: the sums of 1, R and R², times e^(w(N − 1)). */
export interface Trace extends Sums {
  temperature: number;
}

/** The three sums, and then the same of the control variate at α = 0, less their exact values. */
const ENTRIES = 2 * RADIUS_ROWS;

/** The systematic error that each pair's table adds, as a part of a trace's size before the twists and the partitions cancel. */
const PAIR_ALLOWANCE = 1e-7;

interface Projection {
  means: number[];
  covariance: Float64Array[];
}

/** The free gas at each twist. Remembered, as every α and every progress report asks for it. */
const freeGasesOf = rememberedWith(({ partition, temperature, twists }: SectorProblem) =>
  Array.from({ length: twists }, (_, twist) =>
    twistedGas(partition, 1 / temperature, twistAngle(twist, twists)),
  ),
);

/** The entries of each bin at one α, as [bin][twist][Φ, ΦR, ΦR²][real, imaginary, control]. */
function gathered({ problem, bins }: SectorTally, alpha: number, side: number): Float64Array {
  const { column } = sampledAlphasOf(problem).placeOf(alpha);
  const alphas = problem.alphas.length;
  const firstRow = side * problem.twists * TWIST_ROWS;
  const [length, tail] = [recordLength(problem), sectorRowCount(problem) * alphas];
  const entries = new Float64Array(BIN_COUNT * problem.twists * RADIUS_ROWS * 3);
  for (let bin = 0, next = 0; bin < BIN_COUNT; bin++) {
    for (let row = firstRow; row < firstRow + problem.twists * TWIST_ROWS; row += 2) {
      entries[next++] = bins[bin * length + row * alphas + column!];
      entries[next++] = bins[bin * length + (row + 1) * alphas + column!];
      entries[next++] = bins[bin * length + tail + row];
    }
  }
  return entries;
}

/** The Fourier coefficient at L of one partition's trace. L is that of the sampled α. */
function projected(tally: SectorTally, entries: Float64Array, L: number): Projection {
  const { twists } = tally.problem;
  const gases = freeGasesOf(tally.problem);
  const wavesOf = (wave: (angle: number) => number): number[] =>
    gases.map(({ weight }, k) => (weight * wave(L * twistAngle(k, twists))) / twists);
  const [cosines, sines] = [wavesOf(Math.cos), wavesOf(Math.sin)];
  const sums = Array.from({ length: ENTRIES }, () => Array<number>(BIN_COUNT).fill(0));
  for (let bin = 0; bin < BIN_COUNT; bin++) {
    for (let row = 0; row < RADIUS_ROWS; row++) {
      let sum = 0;
      let control = 0;
      let at = (bin * twists * RADIUS_ROWS + row) * 3;
      for (let twist = 0; twist < twists; twist++, at += RADIUS_ROWS * 3) {
        sum += cosines[twist] * entries[at] + sines[twist] * entries[at + 1];
        control += cosines[twist] * entries[at + 2];
      }
      sums[row][bin] = sum;
      sums[RADIUS_ROWS + row][bin] = control;
    }
  }

  const measured = sums.map((ofBins) => meanOfBins(ofBins, samplesByBin(tally)));
  const means = measured.map(({ value }) => value);
  for (let row = 0; row < RADIUS_ROWS; row++)
    means[RADIUS_ROWS + row] -= sumOf(gases.map((gas, k) => cosines[k] * gas.means[row]));
  const covariance = covariancesOf(measured);
  return { means, covariance };
}

/**
 * The size of each entry before the twists cancel. The `entries` are those of the sampled α, where the swapped
 * permutations do not cancel either.
 */
function sizesOf(tally: SectorTally, entries: Float64Array): number[] {
  const { twists } = tally.problem;
  const sizes = Array<number>(ENTRIES).fill(0);
  freeGasesOf(tally.problem).forEach(({ weight, means }, twist) => {
    for (let row = 0; row < RADIUS_ROWS; row++) {
      let [real, imaginary] = [0, 0];
      for (let bin = 0; bin < BIN_COUNT; bin++) {
        const at = ((bin * twists + twist) * RADIUS_ROWS + row) * 3;
        real += entries[at];
        imaginary += entries[at + 1];
      }
      sizes[row] += (weight * Math.hypot(real, imaginary)) / samplesOf(tally) / twists;
      sizes[RADIUS_ROWS + row] += (weight * means[row]) / twists;
    }
  });
  const [sampled, free] = [sizes.slice(0, RADIUS_ROWS), sizes.slice(RADIUS_ROWS)];
  return [...treatmentOf(tally.problem).traceSizesOf(sampled, free), ...free];
}

/** What one partition adds to a trace is its `character` times its projection. */
interface Part extends Projection {
  character: number;
  sizes: number[];
}

/** The partitions are independent. A multiple of the control variate is taken off, as in a trap without twists. */
function controlledSum(parts: readonly Part[], allowance: number): Sums {
  const meanOf = (entry: number): number =>
    sumOf(parts.map(({ means, character }) => character * means[entry]));
  const covarianceOf = (i: number, j: number): number =>
    parts.reduce((sum, { covariance, character }) => sum + character ** 2 * covariance[i][j], 0);
  const control = (row: number): number => RADIUS_ROWS + row;
  // The multiple that leaves the sum of R the least noise.
  const variance = covarianceOf(control(1), control(1));
  const multiple = variance > 0 ? covarianceOf(1, control(1)) / variance : 0;
  const rows = Array.from({ length: RADIUS_ROWS }, (_, row) => row);
  const sizeOf = (entry: number): number =>
    sumOf(parts.map(({ sizes, character }) => Math.abs(character) * sizes[entry]));
  const allowances = rows.map(
    (row) => allowance * Math.hypot(sizeOf(row), multiple * sizeOf(control(row))),
  );
  return {
    allowances,
    sums: rows.map((row) => meanOf(row) - multiple * meanOf(control(row))),
    covariance: rows.map((i) =>
      rows.map(
        (j) =>
          covarianceOf(i, j) -
          multiple * (covarianceOf(i, control(j)) + covarianceOf(control(i), j)) +
          multiple ** 2 * covarianceOf(control(i), control(j)) +
          (i === j ? allowances[i] ** 2 : 0),
      ),
    ),
  };
}

/** Gives the trace of any sector. The `tallies` have one temperature and one variant, and every partition. */
export function tracerOf(
  tallies: readonly SectorTally[],
  alpha: number,
): (sector: Sector) => Trace {
  const [{ problem }] = tallies;
  const { sideOf, characterOf, traceOf } = treatmentOf(problem);
  const entriesOf = remembered((side: number) =>
    tallies.map((tally) => gathered(tally, alpha, side)),
  );
  const sizes = tallies.map((tally, p) => sizesOf(tally, entriesOf(0)[p]));
  const allowance = PAIR_ALLOWANCE * pairCount(particleCount(problem.partition));
  const projectionsAt = remembered(
    (side: number, L: number) => tallies.map((tally, p) => projected(tally, entriesOf(side)[p], L)),
    (...all) => all.join(),
  );
  const charactersOf = remembered((multiplet: Multiplet) =>
    tallies.map(({ problem: ofTally }) => {
      const { sign } = sampledAlphasOf(ofTally).placeOf(alpha);
      return sign * characterOf(multiplet, ofTally.partition);
    }),
  );
  return ({ multiplet, angularMomentum }) => {
    const { side, sign } = sideOf(problem, multiplet, alpha);
    const characters = charactersOf(multiplet);
    const parts = projectionsAt(side, sign * angularMomentum).map((projection, p) => ({
      ...projection,
      character: characters[p],
      sizes: sizes[p],
    }));
    const sums = traceOf(parts, (some) => controlledSum(some, allowance));
    return { temperature: problem.temperature, ...sums };
  };
}

export function tracesOf(
  tallies: readonly SectorTally[],
  alpha: number,
  sectors: readonly Sector[],
): Trace[] {
  return sectors.map(tracerOf(tallies, alpha));
}
