// Adds tallies bin to bin, so that each sample has the same weight.
import { sampledAlphasOf } from '../engine/alphas';
import { BIN_COUNT, recordLength, recordShape } from '../engine/bins';
import { streamKey } from '../runs/streams';
import { groupedBy } from '../values/list';
import type { PathRun } from './rules';
import { byStream } from './streams';
import { byPartition, chunksOf, emptyTally, hasAlpha, methodKey, type Tally } from './tally';

type Described = Pick<Tally, 'problem'>;

/** The `parts` have sampled all of the `alphas`, and no other part has any of them. */
export interface AlphaGroup<Part> {
  alphas: readonly number[];
  parts: Part[];
}

/** Splits the α of these parts into as few groups as possible. */
export function alphaGroupsOf<Part extends Described>(parts: readonly Part[]): AlphaGroup<Part>[] {
  const byList = groupedBy(parts, ({ problem }) => problem.alphas.join());
  if (byList.size === 1) return [{ alphas: parts[0].problem.alphas, parts: [...parts] }];
  const oneOfEachList = [...byList.values()].map(([part]) => part);
  const all = new Set(oneOfEachList.flatMap(({ problem }) => problem.alphas));
  const groups = groupedBy(
    [...all].sort((a, b) => a - b),
    (alpha) => oneOfEachList.map((part) => hasAlpha(part, alpha)).join(),
  );
  return Array.from(groups.values(), (alphas) => ({
    alphas,
    parts: parts.filter((part) => hasAlpha(part, alphas[0])),
  }));
}

/** For each entry of a record of `total`, the entry of a record of `part` that adds to it. */
function matchingEntries({ problem: total }: Described, { problem: part }: Described): number[] {
  const { rows, tail } = recordShape(total);
  const width = part.alphas.length;
  const columns = total.alphas.map((alpha) => sampledAlphasOf(part).placeOf(alpha).column!);
  return [
    ...Array.from({ length: rows }, (_, row) => columns.map((k) => row * width + k)).flat(),
    ...Array.from({ length: tail }, (_, entry) => rows * width + entry),
  ];
}

/** Bin b of `part` goes to bin b + `turn` of `total`. The part may have more α. */
function addBins(total: Tally, part: Tally, turn: number): void {
  const entries = Int32Array.from(matchingEntries(total, part));
  const records = total.bins.length / entries.length;
  const recordsPerBin = records / BIN_COUNT;
  const partLength = recordLength(part.problem);
  for (let record = 0; record < records; record++) {
    const from = record * partLength;
    const to = ((record + turn * recordsPerBin) % records) * entries.length;
    for (let i = 0; i < entries.length; i++) total.bins[to + i] += part.bins[from + entries[i]];
  }
}

function turnedPrefixes({ held }: Tally, turn: number): Tally['held'] {
  if (turn === 0) return held;
  return held.map(({ firstBin = 0, ...prefix }) => ({
    ...prefix,
    firstBin: (firstBin + turn) % BIN_COUNT,
  }));
}

/**
 * Every stream starts in bin 0, so short ones would all fill the same few bins. This moves each short
 * part on to where the others end. Parts that share a stream move alike, which keeps their covariance.
 */
function turnsOf(parts: readonly Tally[]): Map<Tally, number> {
  const inOrder = parts.toSorted(
    (a, b) =>
      b.held.length - a.held.length ||
      a.problem.alphas.join().localeCompare(b.problem.alphas.join(), 'en'),
  );
  const turns = new Map<Tally, number>();
  const turnOfStream = new Map<string, number>();
  let nextBin = 0;
  for (const part of inOrder) {
    const streams = part.held.map(streamKey);
    const shared = streams.find((stream) => turnOfStream.has(stream));
    let turn = 0;
    if (shared) {
      turn = turnOfStream.get(shared)!;
    } else {
      const firstBin = part.held[0]?.firstBin ?? 0;
      if (chunksOf(part) < BIN_COUNT) turn = (nextBin - firstBin + BIN_COUNT) % BIN_COUNT;
      nextBin = (nextBin + chunksOf(part)) % BIN_COUNT;
    }
    for (const stream of streams) turnOfStream.set(stream, turn);
    turns.set(part, turn);
  }
  return turns;
}

/** The tally with only these of its α. */
export function narrowed<Whole extends Tally>(tally: Whole, alphas: readonly number[]): Whole {
  if (alphas.length === tally.problem.alphas.length) return tally;
  const narrow = emptyTally({ ...tally.problem, alphas });
  addBins(narrow, tally, 0);
  return { ...tally, problem: narrow.problem, bins: narrow.bins };
}

/**
 * The sum of tallies that differ only in their streams and their α. It has one tally for each group
 * of α, and each of those has its share of the CPU time. The streams fix the order of the additions.
 */
export function sumsOf<Part extends Tally>(alike: readonly Part[]): Tally<Part['problem']>[] {
  const inOrder = alike.toSorted(byStream);
  const turns = turnsOf(inOrder);
  return alphaGroupsOf(inOrder).map(({ alphas, parts }) => {
    const [{ problem, held, bins, cpuSeconds }] = parts;
    const isWhole = alphas.length === problem.alphas.length;
    if (parts.length === 1 && isWhole && turns.get(parts[0]) === 0)
      return { problem, held, bins, cpuSeconds };
    const total = emptyTally(isWhole ? problem : { ...problem, alphas });
    for (const part of parts) {
      addBins(total, part, turns.get(part)!);
      const share = alphas.length > 0 ? alphas.length / part.problem.alphas.length : 1;
      total.cpuSeconds += share * part.cpuSeconds;
    }
    total.held = parts.flatMap((part) => turnedPrefixes(part, turns.get(part)!));
    return total;
  });
}

/** The sets of tallies that can be added bin to bin. */
export function addableSets<Part extends Described>(tallies: readonly Part[]): Part[][] {
  return [...byPartition(tallies).values()].flatMap((parts) => [
    ...groupedBy(parts, methodKey).values(),
  ]);
}

/** A snapshot of the run for the analysis, with all tallies added that can be. */
export function summed<Held extends PathRun>(run: Held): Held {
  return { ...run, tallies: addableSets(run.tallies).flatMap(sumsOf) };
}
