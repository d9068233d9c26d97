// Format 3 did not store the swaps of a trap, and release 0.3.0 merged samples whose swaps differed.
// Format 4 kept such samples, with a text in place of their swaps.
import { createHash } from 'node:crypto';
import { meanOfBins } from '../../analysis/bins';
import { errorOf, type Measured } from '../../analysis/measured';
import { fermionDepthAt } from '../../engine/trap/ideal';
import { rowCount, type Swaps } from '../../engine/trap/record';
import { LEAST_BINS } from '../../methods/thermal/isotherm';
import { isInSampledRange } from '../../methods/thermal/reach';
import type { Prefix } from '../../paths/streams';
import { filledBins, samplesByBin } from '../../paths/tally';
import { streamKey } from '../../runs/streams';
import { groupedBy, someOf } from '../../values/list';
import { fractionText } from '../../values/number';

export interface OldTally {
  problem: { alphas: number[]; temperature?: number; [field: string]: unknown };
  held: Prefix[];
  bins: string[];
}

/** Two partitions whose samples were drawn alike differ by less than so many errors. */
const MOST_ERRORS = 8;

/** The rule by which release 0.3.0 chose the swaps. No tuning may change it. */
function swapsOfFormat3(particles: number, temperature: number, leastAlpha: number): Swaps {
  const cancelled = (1 - 2 * leastAlpha) * fermionDepthAt(particles, temperature);
  const [first, later] = [
    [4, 4, 9],
    [1.3, 2.6, 9],
  ].map((limits) => Math.min(particles >> 1, limits.filter((limit) => cancelled > limit).length));
  return [first, later];
}

/** The mean of x² at α = 0. It depends on how the samples were tuned, and not on their partition. */
function meanSquareOf(tally: OldTally): Measured {
  const rows = rowCount({ profiles: tally.problem.profiles === true });
  const offset =
    Float64Array.BYTES_PER_ELEMENT * (2 * rows * tally.problem.alphas.length + rows - 1);
  const sums = tally.bins.map((text) => {
    const bytes = Buffer.from(text, 'base64');
    // A later check names a bin of the wrong length.
    return offset < bytes.length - 8 ? bytes.readDoubleLE(offset) : NaN;
  });
  return meanOfBins(sums, samplesByBin(tally));
}

/** Whether the partitions hold differently tuned samples in different proportions. Their sum then means nothing. */
function isSpoiled(tallies: readonly OldTally[]): boolean {
  const squares = tallies.filter((tally) => filledBins(tally) >= LEAST_BINS).map(meanSquareOf);
  return squares.some((square) => {
    const error = Math.hypot(errorOf(square), errorOf(squares[0]), 1e-6 * square.value);
    return Math.abs(square.value - squares[0].value) > MOST_ERRORS * error;
  });
}

function streamsOf(tallies: readonly OldTally[]): string[] {
  return [...new Set(tallies.flatMap(({ held }) => held.map(streamKey)))].sort();
}

function withFields(tallies: readonly OldTally[], fields: object): OldTally[] {
  return tallies.map((tally) => ({ ...tally, problem: { ...tally.problem, ...fields } }));
}

/** For the tallies of one temperature. Those that are spoiled are left out. */
function recovered(particles: number, temperature: number, tallies: OldTally[]): OldTally[] {
  // No valid file has samples outside that range, and a later check says so.
  if (tallies[0].problem.estimator === 'count' || !isInSampledRange(temperature))
    return withFields(tallies, { swaps: [0, 0] });
  // A merge kept only the α that its inputs shared, so any of them may have had a smaller least α.
  const leastAlphas = tallies.map(({ problem }) => problem.alphas[0]);
  const wasMerged = streamsOf(tallies).length > 1 || tallies[0].problem.swaps !== undefined;
  if (wasMerged) leastAlphas.push(0);
  const possible = leastAlphas.map((least) => swapsOfFormat3(particles, temperature, least));
  if (new Set(possible.map(String)).size === 1) return withFields(tallies, { swaps: possible[0] });

  // Whatever swaps a stream had, its own partitions add up rightly. A large merge has only their sum.
  const isSummed = tallies.some(({ held }) => held.length > 1);
  const sets = groupedBy(tallies, (tally) =>
    isSummed && !('apart' in tally) ? 'sum' : streamsOf([tally]).join(),
  );
  const swaps = swapsOfFormat3(particles, temperature, 0);
  return [...sets.values()]
    .filter((set) => !isSpoiled(set))
    .flatMap((set) => {
      const hash = createHash('sha256').update(streamsOf(set).join()).digest('hex');
      return withFields(set, { swaps, sealed: hash.slice(0, 16) });
    });
}

/** Gives each tally its swaps, or else seals it, so that it is added only to those of its own run. */
export function withKnownSwaps(
  particles: number,
  tallies: OldTally[],
  warnings: string[],
): OldTally[] {
  const spoiled: number[] = [];
  const sets = groupedBy(
    tallies,
    ({ problem: { temperature, swaps } }) => `${temperature} ${swaps}`,
  );
  const kept = [...sets.values()].flatMap((set) => {
    const { swaps, temperature = NaN } = set[0].problem;
    if (Array.isArray(swaps)) return set;
    const sound = recovered(particles, temperature, set);
    if (sound.length < set.length) spoiled.push(temperature);
    return sound;
  });
  if (spoiled.length > 0) {
    warnings.push(
      `samples at temperature ${someOf(spoiled.map(fractionText))} are left out, as release 0.3.0 ` +
        'spoiled them by merging files of different alpha: merge those files again',
    );
  }
  return kept;
}
