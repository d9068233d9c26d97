import { BIN_COUNT } from '../../engine/bins';
import { streamKey } from '../../runs/streams';
import { longestPrefixes, type Prefix } from '../streams';
import { chunksOf, filledBins } from '../tally';

/** One tally of one file. Its bins are sums, so it counts whole or not at all. */
export interface Piece {
  path: string;
  held: readonly Prefix[];
}

/** Finding a cover is hard in general, though nested merges need no step back. */
const MAX_STEPS_BACK = 100_000;

export function liesWithin(held: readonly Prefix[], longest: Map<string, number>): boolean {
  return held.every((prefix) => prefix.chunks <= (longest.get(streamKey(prefix)) ?? 0));
}

function streamsOf(piece: Piece): string[] {
  return piece.held.filter((prefix) => prefix.chunks > 0).map(streamKey);
}

interface Candidate<P> {
  piece: P;
  streams: string[];
}

/** For each stream, the candidates that hold it. */
type Holders<P> = Map<string, Candidate<P>[]>;

/** Sets of streams that no candidate links, so that each can be covered on its own. */
function* independentSets<P>(holders: Holders<P>): Generator<string[]> {
  const seen = new Set<string | Candidate<P>>();
  const isNew = (item: string | Candidate<P>): boolean => {
    const wasSeen = seen.has(item);
    seen.add(item);
    return !wasSeen;
  };
  for (const first of holders.keys()) {
    if (!isNew(first)) continue;
    const streams = [first];
    for (const stream of streams) {
      for (const candidate of holders.get(stream)!.filter(isNew)) {
        for (const linked of candidate.streams.filter(isNew)) streams.push(linked);
      }
    }
    yield streams;
  }
}

/** Depth first, with the stack kept by hand because it can be as deep as the files are many. */
function search<P>(streams: string[], holders: Holders<P>): P[] | undefined {
  streams.sort((a, b) => holders.get(a)!.length - holders.get(b)!.length);
  const covered = new Set<string>();
  const stack: { at: number; option: number; taken: Candidate<P> }[] = [];
  let [at, from, stepsBack] = [0, 0, 0];
  while (at < streams.length) {
    if (covered.has(streams[at])) {
      at++;
      continue;
    }
    const options = holders.get(streams[at])!;
    const option = options.findIndex((c, i) => i >= from && !c.streams.some((s) => covered.has(s)));
    if (option >= 0) {
      stack.push({ at, option, taken: options[option] });
      for (const stream of options[option].streams) covered.add(stream);
      from = 0;
    } else {
      const last = stack.pop();
      if (!last || ++stepsBack > MAX_STEPS_BACK) return undefined;
      for (const stream of last.taken.streams) covered.delete(stream);
      [at, from] = [last.at, last.option + 1];
    }
  }
  return stack.map(({ taken }) => taken.piece);
}

const chunksIn = (pieces: readonly Piece[]): number =>
  pieces.flatMap(({ held }) => held).reduce((sum, { chunks }) => sum + chunks, 0);

/** Pieces that do not overlap, with many chunks: the best of a few greedy choices. */
function largestPacking<P extends Piece>(pieces: readonly P[]): P[] {
  const largestFirst = pieces.toSorted((a, b) => chunksIn([b]) - chunksIn([a]));
  const narrowestFirst = largestFirst.toSorted((a, b) => a.held.length - b.held.length);
  const [ofLargest, ofNarrowest] = [largestFirst, narrowestFirst].map((order) => {
    const taken = new Set<string>();
    return order.filter((piece) => {
      const streams = streamsOf(piece);
      if (streams.some((stream) => taken.has(stream))) return false;
      for (const stream of streams) taken.add(stream);
      return true;
    });
  });
  return chunksIn(ofNarrowest) > chunksIn(ofLargest) ? ofNarrowest : ofLargest;
}

/** Whether its streams share bins while other bins are empty. They then say more one by one. */
function isCrowded(piece: Piece): boolean {
  return piece.held.length > 1 && filledBins(piece) < Math.min(BIN_COUNT, chunksOf(piece));
}

/**
 * Chooses pieces that hold every chunk exactly once, or where none do, that hold many. Of equal
 * pieces the wider and then the earlier is taken.
 */
export function coverOf<P extends Piece>(
  pieces: readonly P[],
): { chosen: P[]; lostChunks: number } {
  const longest = longestPrefixes(pieces);
  const widestFirst = pieces
    .map((piece) => ({ piece, streams: streamsOf(piece), isCrowded: Number(isCrowded(piece)) }))
    .sort((a, b) => a.isCrowded - b.isCrowded || b.streams.length - a.streams.length);
  const holders: Holders<P> = new Map([...longest.keys()].map((stream) => [stream, []]));
  for (const candidate of widestFirst) {
    const isLatest = candidate.piece.held.every(
      (prefix) => prefix.chunks === 0 || prefix.chunks === longest.get(streamKey(prefix)),
    );
    if (isLatest) for (const stream of candidate.streams) holders.get(stream)!.push(candidate);
  }
  const covers = Array.from(independentSets(holders), (streams) => search(streams, holders));
  const chosen = covers.every((cover) => cover !== undefined)
    ? covers.flat()
    : largestPacking(pieces.filter((piece) => streamsOf(piece).length > 0));
  const offered = [...longest.values()].reduce((sum, chunks) => sum + chunks, 0);
  return { chosen, lostChunks: offered - chunksIn(chosen) };
}
