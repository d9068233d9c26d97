// The random streams that a run holds, and the one that it goes on with.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { STREAM_COUNT } from '../runs/options';
import { streamKey } from '../runs/streams';

/** The planner's pilot has the last stream of each seed to itself. */
export const PILOT_STREAM = STREAM_COUNT;

/** Chunks 0 … chunks − 1 of one random stream. */
export interface Prefix {
  seed: number;
  stream: number;
  chunks: number;
  /** The bin that holds chunk 0, if that is not bin 0. */
  firstBin?: number;
}

/** A tally, or its outline. */
interface Holder {
  held: readonly Readonly<Prefix>[];
}

/** The fields of the settings that name a run's random streams. */
export interface Streams {
  seed: number;
  stream: number;
  growingStream?: number;
}

/** A run, whose bins need not have been read. */
interface Holdings {
  settings: Streams;
  tallies: readonly Holder[];
}

/** The most chunks that any of the tallies holds of each stream. */
export function longestPrefixes(tallies: readonly Holder[]): Map<string, number> {
  const longest = new Map<string, number>();
  for (const prefix of tallies.flatMap(({ held }) => held)) {
    const key = streamKey(prefix);
    if (prefix.chunks > (longest.get(key) ?? 0)) longest.set(key, prefix.chunks);
  }
  return longest;
}

export function byStream({ held: [a] }: Holder, { held: [b] }: Holder): number {
  return (a?.seed ?? 0) - (b?.seed ?? 0) || (a?.stream ?? 0) - (b?.stream ?? 0);
}

export function holdsStream({ held }: Holder, stream: Omit<Prefix, 'chunks'>): boolean {
  return held.some((prefix) => prefix.seed === stream.seed && prefix.stream === stream.stream);
}

/** Whether it holds no stream but that of its settings. */
export function isPlain({ settings, tallies }: Holdings): boolean {
  return tallies.every(({ held }) =>
    held.every((prefix) => streamKey(prefix) === streamKey(settings)),
  );
}

/**
 * A stream that no other file draws. The files that were merged may go on with theirs, so a merged file needs one.
 * Its number is above 2³¹, far from those of a job array, and is a hash of what the file holds and of
 * its name, so that a copy under another name draws other samples.
 */
export function freshStreamOf({ settings, tallies }: Holdings, file: string): number {
  const streams = new Set(tallies.flatMap(({ held }) => held.map(streamKey)));
  const hash = createHash('sha256')
    .update(JSON.stringify([basename(file), tallies.map(({ held }) => held)]))
    .digest();
  for (let draw = hash.readUInt32LE(); ; draw++) {
    const stream = 2 ** 31 + (draw % (PILOT_STREAM - 2 ** 31));
    if (!streams.has(streamKey({ ...settings, stream }))) return stream;
  }
}

/** The stream that a run adds to. */
export function streamOf({ seed, stream, growingStream }: Streams): Omit<Prefix, 'chunks'> {
  return { seed, stream: growingStream ?? stream };
}

/** The same, or undefined for a merged file that has not been resumed. */
export function growingStreamOf(run: Holdings): Omit<Prefix, 'chunks'> | undefined {
  return run.settings.growingStream !== undefined || isPlain(run)
    ? streamOf(run.settings)
    : undefined;
}
