import { partitionLabel } from '../combinatorics/partitions';
import { observablesOf } from '../combinatorics/terms';
import { BIN_COUNT, CHUNK_SAMPLES, recordLayout } from '../engine/bins';
import type { Engine } from '../engine/engine';
import type { Problem } from '../engine/problem';
import type { Prefix, Tally } from './data';

export function emptyTally(problem: Problem): Tally {
  const observables =
    problem.integrand === 'diagrams' ? observablesOf(problem.partition, 'diagrams').length : 1;
  const bins = new Float64Array(BIN_COUNT * observables * recordLayout(problem).length);
  return { problem, held: [], bins, cpuSeconds: 0 };
}

export function labelOf({ problem }: Pick<Tally, 'problem'>): string {
  return partitionLabel(problem.partition);
}

/** By label. A partition has two tallies where a file of format 1 was resumed or merged. */
export function byPartition<T extends Pick<Tally, 'problem'>>(
  tallies: readonly T[],
): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const tally of tallies) {
    if (!groups.get(labelOf(tally))?.push(tally)) groups.set(labelOf(tally), [tally]);
  }
  return groups;
}

/** The same, without the tallies that have no samples. */
export function sampledParts(tallies: readonly Tally[]): Map<string, Tally[]> {
  return byPartition(tallies.filter((tally) => chunksOf(tally) > 0));
}

export function samplesByPartition(tallies: readonly Tally[]): Record<string, number> {
  const samples: Record<string, number> = {};
  for (const tally of tallies)
    samples[labelOf(tally)] = (samples[labelOf(tally)] ?? 0) + samplesOf(tally);
  return samples;
}

export function chunksOf({ held }: Tally): number {
  return held.reduce((sum, prefix) => sum + prefix.chunks, 0);
}

export function samplesOf(tally: Tally): number {
  return chunksOf(tally) * CHUNK_SAMPLES;
}

export function cpuSecondsOf(tallies: readonly Tally[]): number {
  return tallies.reduce((sum, tally) => sum + tally.cpuSeconds, 0);
}

export function samplesByBin({ held }: Tally): Float64Array {
  const samples = new Float64Array(BIN_COUNT);
  for (const { chunks } of held) {
    for (let bin = 0; bin < BIN_COUNT; bin++)
      samples[bin] += Math.ceil((chunks - bin) / BIN_COUNT) * CHUNK_SAMPLES;
  }
  return samples;
}

/** Adds the next chunks of a stream: as many as `chunkCount`, or as start within `seconds`. */
export async function extend(
  tally: Tally,
  engine: Engine,
  { seed, stream }: Omit<Prefix, 'chunks'>,
  limit: { chunkCount: number; seconds: number },
  signal?: AbortSignal,
): Promise<void> {
  const others = tally.held.filter((prefix) => prefix.seed !== seed || prefix.stream !== stream);
  const firstChunk = chunksOf(tally) - chunksOf({ ...tally, held: others });
  const chunkCount = Math.min(limit.chunkCount, 2 ** 30);
  const batch = { seed, stream, firstChunk, chunkCount, seconds: limit.seconds, bins: tally.bins };
  const { chunks, bins, cpuSeconds } = await engine.sample(tally.problem, batch, signal);
  if (chunks === 0) return;
  // Replaced, never changed in place, so that a shallow copy of the tally is a snapshot.
  tally.held = [...others, { seed, stream, chunks: firstChunk + chunks }];
  tally.bins = bins;
  tally.cpuSeconds += cpuSeconds;
}
