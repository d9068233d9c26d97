import type { Partition } from '../combinatorics/partitions';
import { observablesOf } from '../combinatorics/terms';
import { sampledAlphasOf } from '../engine/alphas';
import { BIN_COUNT, CHUNK_SAMPLES, recordLength } from '../engine/bins';
import { problemLabel, variantOf, type Problem } from '../engine/problem';
import { groupedBy, sumOf } from '../values/list';
import { remembered, rememberedWith } from '../values/remembered';
import type { RunData, Tally } from './data';
import type { Settings } from './settings';
import { byStream } from './streams';

/** Remembered, since diagrams are slow to list. */
const diagramCount = remembered(
  (partition: Partition) => observablesOf(partition, 'diagrams').length,
  (partition) => partition.join(),
);

export function observableCount(problem: Problem): number {
  const hasDiagrams = problem.place === 'plane' && problem.integrand === 'diagrams';
  return hasDiagrams ? diagramCount(problem.partition) : 1;
}

/** How many sums all the bins of a tally hold. */
export function sumCount(problem: Problem): number {
  return BIN_COUNT * observableCount(problem) * recordLength(problem);
}

export function emptyTally<OwnProblem extends Problem>(problem: OwnProblem): Tally<OwnProblem> {
  return { problem, held: [], bins: new Float64Array(sumCount(problem)), cpuSeconds: 0 };
}

export function labelOf({ problem }: Pick<Tally, 'problem'>): string {
  return problemLabel(problem);
}

/** Equal for the tallies of one partition that can be added bin to bin. */
export function methodKey({ problem }: Pick<Tally, 'problem'>): string {
  return `${problem.estimator} ${variantOf(problem)}`;
}

export function byVariant<T extends Pick<Tally, 'problem'>>(tallies: readonly T[]): T[][] {
  return [...groupedBy(tallies, ({ problem }) => variantOf(problem)).values()];
}

/** By label. Once `summed`, a partition has one tally for each estimator and variant. */
export function byPartition<T extends Pick<Tally, 'problem'>>(
  tallies: readonly T[],
): Map<string, T[]> {
  return groupedBy(tallies, labelOf);
}

/** The same, without the tallies that have no samples. */
export function sampledParts<T extends Tally>(tallies: readonly T[]): Map<string, T[]> {
  return byPartition(tallies.filter((tally) => chunksOf(tally) > 0));
}

export function samplesByPartition(tallies: readonly Tally[]): Record<string, number> {
  const samples: Record<string, number> = {};
  for (const tally of tallies)
    samples[labelOf(tally)] = (samples[labelOf(tally)] ?? 0) + samplesOf(tally);
  return samples;
}

export function chunksOf({ held }: Pick<Tally, 'held'>): number {
  return held.reduce((sum, prefix) => sum + prefix.chunks, 0);
}

export function samplesOf(tally: Tally): number {
  return chunksOf(tally) * CHUNK_SAMPLES;
}

export function totalSamples(tallies: readonly Tally[]): number {
  return tallies.reduce((sum, tally) => sum + samplesOf(tally), 0);
}

/** The α that all of these have sampled, ascending. */
export function sharedAlphas(tallies: readonly Pick<Tally, 'problem'>[]): number[] {
  return (tallies[0]?.problem.alphas ?? []).filter((alpha) =>
    tallies.every(({ problem }) => sampledAlphasOf(problem).gives(alpha)),
  );
}

export function cpuSecondsOf(tallies: readonly Tally[]): number {
  return tallies.reduce((sum, tally) => sum + tally.cpuSeconds, 0);
}

/** Remembered, as the analysis asks about it at every α. */
const samplesInBins = rememberedWith((held: Tally['held']): readonly number[] =>
  Array.from({ length: BIN_COUNT }, (_, bin) =>
    sumOf(held.map(({ chunks }) => Math.ceil((chunks - bin) / BIN_COUNT) * CHUNK_SAMPLES)),
  ),
);

export function samplesByBin({ held }: Tally): readonly number[] {
  return samplesInBins(held);
}

/** The run, with the tallies of each problem added bin to bin, in an order that their streams fix. */
export function summed<OwnSettings extends Settings>(
  data: RunData<OwnSettings>,
): RunData<OwnSettings> {
  const tallies = [...byPartition(data.tallies).values()].flatMap((own) =>
    Array.from(groupedBy(own, methodKey).values(), (alike) =>
      alike.sort(byStream).reduce((total, tally) => ({
        problem: total.problem,
        held: [...total.held, ...tally.held],
        bins: total.bins.map((sum, i) => sum + tally.bins[i]),
        cpuSeconds: total.cpuSeconds + tally.cpuSeconds,
      })),
    ),
  );
  return { ...data, tallies: tallies.map((tally) => ({ ...tally })) };
}
