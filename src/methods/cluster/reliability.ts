// Whether a run's error bars can be trusted.
import { isCarriedByFewBins } from '../../analysis/bins';
import { sampledAlphasOf } from '../../engine/alphas';
import { BIN_COUNT, CHUNK_SAMPLES, recordLayout } from '../../engine/bins';
import { FOLD } from '../../engine/histogram';
import { isFixedBySymmetry } from '../../engine/symmetry';
import { weighingOf } from '../../engine/weighing/table';
import { binSums } from '../../paths/fourier';
import {
  byPartition,
  chunksOf,
  samplesByBin,
  sharedAlphas,
  type PlaneTally,
} from '../../paths/tally';
import { someOf, sumOf } from '../../values/list';
import { fractionText } from '../../values/number';
import { mapSteps, type Steps } from '../../values/steps';
import { treatmentOf } from '../statistics/table';
import { observableAt, SYSTEMATIC_SHIFT } from './observable';
import { weightsAt } from './pooling';
import type { ClusterRun } from './run';
import { alphasToSample } from './settings';

/** A variance that fewer samples carry is more likely too small than too large. */
const LEAST_CARRYING_SAMPLES = 15;
/** Noise below this part of the allowance is rounding, and could be several times as large with no harm. */
const NEGLIGIBLE_NOISE = 0.1;
/** The flaws of a tally with less weight than this in its partition hardly matter. */
const LEAST_WEIGHT = 0.25;

const BOX_BIAS =
  'the errors leave out the bias from the finite area of the box, which can be far larger: placement tree has none';

/** (Σx²)² / Σx⁴ at the tally's α of this index: how many samples carry the variance. */
export function carryingSamples(tally: PlaneTally, index: number): number {
  const { squares, fourthPowers } = recordLayout(tally.problem);
  const [second, fourth] = [squares, fourthPowers].map((row) =>
    sumOf(binSums(tally, 'all', row + index)),
  );
  return fourth > 0 ? second ** 2 / fourth : 0;
}

/** The squared shift of each bin, and that of the allowance. */
function variancesOf(data: ClusterRun, tally: PlaneTally, alpha: number): [number[], number] {
  const { shifts } = observableAt({ ...data, tallies: [tally] }, tally, 'all', alpha);
  const bins = Array.from(shifts.subarray(0, BIN_COUNT), (shift) => shift ** 2);
  return [bins, shifts[SYSTEMATIC_SHIFT] ** 2];
}

function isCarriedByFewAt(data: ClusterRun, tally: PlaneTally, index: number): boolean {
  const [bins, allowance] = variancesOf(data, tally, tally.problem.alphas[index]);
  if (Math.sqrt(sumOf(bins) / allowance) < NEGLIGIBLE_NOISE) return false;
  // The bins show an outlier also where a large mean hides it from the samples' moments.
  return carryingSamples(tally, index) < LEAST_CARRYING_SAMPLES || isCarriedByFewBins(bins);
}

/** The α of a tally that the `shown` ones rest on. A value at an α that it did not sample rests on them all. */
function alphasBehind(
  { settings }: ClusterRun,
  { problem }: PlaneTally,
  shown?: readonly number[],
): readonly number[] {
  const needed = shown && alphasToSample(settings, problem, shown);
  return needed?.every((alpha) => sampledAlphasOf(problem).gives(alpha)) ? needed : problem.alphas;
}

function isCarriedByFew(data: ClusterRun, tally: PlaneTally, shown?: readonly number[]): boolean {
  const behind = alphasBehind(data, tally, shown);
  return tally.problem.alphas.some(
    (alpha, index) =>
      behind.includes(alpha) &&
      !isFixedBySymmetry(tally.problem, alpha) &&
      isCarriedByFewAt(data, tally, index),
  );
}

/** The tallies of one partition that have at least LEAST_WEIGHT in it at some α. */
function weightyParts(data: ClusterRun, parts: PlaneTally[]): PlaneTally[] {
  if (parts.length < 2) return parts;
  const alphas = sharedAlphas(parts).filter((alpha) => !isFixedBySymmetry(parts[0].problem, alpha));
  const weights = alphas.map((alpha) => weightsAt(data, parts, alpha));
  return parts.filter((_, i) => weights.some((at) => at[i] >= LEAST_WEIGHT));
}

function flawOf(
  data: ClusterRun,
  tallies: PlaneTally[],
  shown?: readonly number[],
): 'empty' | 'short' | 'few' | undefined {
  const sampled = tallies.filter((tally) => chunksOf(tally) > 0);
  if (sampled.length === 0) return 'empty';
  const parts = weightyParts(data, sampled);
  if (parts.some((tally) => samplesByBin(tally).includes(0))) return 'short';
  return parts.some((tally) => isCarriedByFew(data, tally, shown)) ? 'few' : undefined;
}

/** All the tallies of each partition that has a flaw. */
export function doubtfulTallies(data: ClusterRun): PlaneTally[] {
  return [...byPartition(data.tallies).values()].filter((tallies) => flawOf(data, tallies)).flat();
}

/** Names the α at which the bound on the folding of Q is far above the noise. */
function foldingWarnings(data: ClusterRun, shown: readonly number[] = []): string[] {
  const tally = data.tallies.find((candidate) => chunksOf(candidate) > 0);
  if (!tally) return [];
  const { problem } = tally;
  const offGrid = shown.filter((alpha) => !sampledAlphasOf(problem).gives(alpha));
  if (offGrid.length === 0) return [];
  const [ofBins] = variancesOf(data, tally, problem.alphas[0] ?? 0);
  const noise = Math.sqrt(sumOf(ofBins));
  const limit = treatmentOf(problem).warnedFolding * noise;
  const blurred = offGrid.filter(
    (alpha) => weighingOf(problem).foldingErrorOf(problem, alpha) > limit,
  );
  if (blurred.length === 0) return [];
  return [
    `the errors at alpha ${someOf(blurred.map(fractionText))} are enlarged, as the run holds exactly only its own alpha and the multiples of 1/${FOLD}: take one of those, or start a run with this alpha`,
  ];
}

/** The warnings about the values at the `shown` α. By default they are about every α. */
export function* warningsOf(data: ClusterRun, shown?: readonly number[]): Steps<string[]> {
  const flaws = yield* mapSteps(byPartition(data.tallies), ([label, tallies]) => ({
    name: `${tallies[0].problem.integrand === 'line' ? 'line' : 'G'}${label}`,
    flaw: flawOf(data, tallies, shown),
  }));
  const messages = {
    empty: (list: string) =>
      `the run was too short to sample ${list}, so what depends on that is left out: run longer`,
    short: (list: string) =>
      `the run was too short to estimate the error of ${list} well: that needs ${BIN_COUNT * CHUNK_SAMPLES} samples of each`,
    few: (list: string) =>
      `a few samples carry the error of ${list} at some alpha, so it may be too small: run longer`,
  };
  const doubts = Object.entries(messages).flatMap(([flaw, message]) => {
    const labels = flaws.filter((found) => found.flaw === flaw).map(({ name }) => name);
    return labels.length > 0 ? [message(someOf(labels))] : [];
  });
  doubts.push(...foldingWarnings(data, shown));
  // One cycle needs no placement.
  const isBoxed = (tally: PlaneTally): boolean =>
    tally.problem.area !== null && tally.problem.partition.length > 1 && chunksOf(tally) > 0;
  return data.tallies.some(isBoxed) ? [BOX_BIAS, ...doubts] : doubts;
}
