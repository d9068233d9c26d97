import type { Partition } from '../combinatorics/partitions';
import { observablesOf } from '../combinatorics/terms';
import { sampledAlphasOf } from '../engine/alphas';
import { BIN_COUNT, CHUNK_SAMPLES, recordLength } from '../engine/bins';
import {
  problemLabel,
  variantOf,
  type PlaneProblem,
  type Problem,
  type SectorProblem,
  type TrapProblem,
} from '../engine/problem';
import { groupedBy, sumOf } from '../values/list';
import { remembered, rememberedWith } from '../values/remembered';
import { longestPrefixes, type Prefix } from './streams';

/** How many chunks to hold: the same for every partition, or by label. */
export type Chunks = number | Map<string, number>;

/** Samples of one path integral. */
export interface Tally<Integral extends Problem = Problem> {
  problem: Integral;
  /** At most one entry for each seed and stream. */
  held: readonly Readonly<Prefix>[];
  /** Laid out as engine/bins.ts says. */
  bins: Float64Array;
  cpuSeconds: number;
  /** Set for streams that no run will extend. They are kept apart from those that a later merge may replace. */
  apart?: true;
}

export type PlaneTally = Tally<PlaneProblem>;
export type TrapTally = Tally<TrapProblem>;
export type SectorTally = Tally<SectorProblem>;

/** Remembered, since diagrams are slow to list. */
const diagramCount = remembered(
  (partition: Partition) => observablesOf(partition, 'diagrams').length,
  (partition) => partition.join(),
);

export function observableCount(problem: Problem): number {
  const hasDiagrams = problem.method === 'cluster-expansion' && problem.integrand === 'diagrams';
  return hasDiagrams ? diagramCount(problem.partition) : 1;
}

/** How many sums all the bins of a tally hold. */
export function sumCount(problem: Problem): number {
  return BIN_COUNT * observableCount(problem) * recordLength(problem);
}

export function emptyTally<Integral extends Problem>(problem: Integral): Tally<Integral> {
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

/** By label. Once `summed`, a partition has one tally for each estimator, variant and α. */
export function byPartition<T extends Pick<Tally, 'problem'>>(
  tallies: readonly T[],
): Map<string, T[]> {
  return groupedBy(tallies, labelOf);
}

/** The same, without the tallies that have no samples. */
export function sampledParts<T extends Tally>(tallies: readonly T[]): Map<string, T[]> {
  return byPartition(tallies.filter((tally) => chunksOf(tally) > 0));
}

/** Tallies of different α can hold the same chunks, which count once. */
function distinctSamplesOf(parts: readonly Tally[]): number {
  const byEstimator = [...groupedBy(parts, ({ problem }) => problem.estimator).values()];
  return (
    CHUNK_SAMPLES * sumOf(byEstimator.flatMap((alike) => [...longestPrefixes(alike).values()]))
  );
}

export function samplesByPartition(tallies: readonly Tally[]): Record<string, number> {
  return Object.fromEntries(
    Array.from(byPartition(tallies), ([label, parts]) => [label, distinctSamplesOf(parts)]),
  );
}

export function chunksOf({ held }: Pick<Tally, 'held'>): number {
  return held.reduce((sum, prefix) => sum + prefix.chunks, 0);
}

export function samplesOf(tally: Tally): number {
  return chunksOf(tally) * CHUNK_SAMPLES;
}

export function totalSamples(tallies: readonly Tally[]): number {
  return sumOf(Object.values(samplesByPartition(tallies)));
}

export function hasAlpha({ problem }: Pick<Tally, 'problem'>, alpha: number): boolean {
  return sampledAlphasOf(problem).gives(alpha);
}

/** The α that all of these have sampled, ascending. */
export function sharedAlphas(tallies: readonly Pick<Tally, 'problem'>[]): number[] {
  return (tallies[0]?.problem.alphas ?? []).filter((alpha) =>
    tallies.every((tally) => hasAlpha(tally, alpha)),
  );
}

export function cpuSecondsOf(tallies: readonly Tally[]): number {
  return tallies.reduce((sum, tally) => sum + tally.cpuSeconds, 0);
}

function chunksInBin({ chunks, firstBin = 0 }: Prefix, bin: number): number {
  const firstChunk = (bin - firstBin + BIN_COUNT) % BIN_COUNT;
  return Math.ceil((chunks - firstChunk) / BIN_COUNT);
}

/** Remembered, as the analysis asks about it at every α. */
const samplesInBins = rememberedWith((held: Tally['held']): readonly number[] =>
  Array.from(
    { length: BIN_COUNT },
    (_, bin) => CHUNK_SAMPLES * sumOf(held.map((prefix) => chunksInBin(prefix, bin))),
  ),
);

export function samplesByBin({ held }: Pick<Tally, 'held'>): readonly number[] {
  return samplesInBins(held);
}

export function filledBins(tally: Pick<Tally, 'held'>): number {
  return samplesByBin(tally).filter((size) => size > 0).length;
}
