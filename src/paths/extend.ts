import type { Engine } from '../engine/engine';
import type { Prefix } from './streams';
import { chunksOf, type Tally } from './tally';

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
