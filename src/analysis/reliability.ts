// Whether a run's error bars can be trusted.
import { BIN_COUNT, CHUNK_SAMPLES, recordLayout } from '../engine/bins';
import type { RunData, Tally } from '../run/data';
import { chunksOf, labelOf, samplesByBin } from '../run/tally';
import { binSums } from './fourier';
import { isFixedBySymmetry, observableAt, TALLY_SHIFTS, total } from './observable';

/** A variance that fewer samples carry is more likely too small than too large. */
const LEAST_CARRYING_SAMPLES = 15;
/** Of 64 bins with normal scatter, about 22 carry the variance. */
const LEAST_CARRYING_BINS = 3;

/** (Σx²)² / Σx⁴ at the tally's α of this index: how many samples carry the variance. */
export function carryingSamples(tally: Tally, index: number): number {
  const { squares, fourthPowers } = recordLayout(tally.problem);
  return (
    total(binSums(tally, 'all', squares + index)) ** 2 /
      total(binSums(tally, 'all', fourthPowers + index)) || 0
  );
}

/** This sees an outlier also where a large mean hides it from the samples' moments. */
function carryingBins(data: RunData, tally: Tally, alpha: number): number {
  const { shifts } = observableAt(data, tally, 'all', alpha);
  const squares = shifts
    .subarray(data.tallies.indexOf(tally) * TALLY_SHIFTS)
    .slice(0, BIN_COUNT)
    .map((shift) => shift ** 2);
  return total(squares) ** 2 / total(squares.map((square) => square ** 2));
}

function isCarriedByFew(data: RunData, tally: Tally): boolean {
  return tally.problem.alphas.some(
    (alpha, index) =>
      !isFixedBySymmetry(tally.problem, alpha) &&
      (carryingSamples(tally, index) < LEAST_CARRYING_SAMPLES ||
        carryingBins(data, tally, alpha) < LEAST_CARRYING_BINS),
  );
}

function flawOf(data: RunData, tally: Tally): 'empty' | 'short' | 'few' | undefined {
  if (chunksOf(tally) === 0) return 'empty';
  if (samplesByBin(tally).includes(0)) return 'short';
  return isCarriedByFew(data, tally) ? 'few' : undefined;
}

export function doubtfulTallies(data: RunData): Tally[] {
  return data.tallies.filter((tally) => flawOf(data, tally) !== undefined);
}

export function warningsOf(data: RunData): string[] {
  const flaws = data.tallies.map((tally) => flawOf(data, tally));
  const messages = {
    empty: (list: string) =>
      `the run was too short to sample ${list}, so what depends on that is left out`,
    short: (list: string) =>
      `the run was too short to estimate the error of ${list} well: that needs ${BIN_COUNT * CHUNK_SAMPLES} samples of each`,
    few: (list: string) =>
      `a few samples carry the error of ${list} at some alpha, so it may be too small: run longer`,
  };
  return Object.entries(messages).flatMap(([flaw, message]) => {
    const labels = data.tallies
      .filter((_, i) => flaws[i] === flaw)
      .map((tally) => `${tally.problem.integrand === 'line' ? 'line' : 'G'}${labelOf(tally)}`);
    return labels.length > 0 ? [message(labels.join(', '))] : [];
  });
}
