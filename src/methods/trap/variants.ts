// Merges the samples of a trap that have different swaps. Each variant stays a separate set of tallies.
import type { TrappedProblem } from '../../engine/problem';
import type { Part, Sum } from '../../paths/merge/types';
import { longestPrefixes } from '../../paths/streams';
import { byPartition, byVariant, labelOf } from '../../paths/tally';
import { streamKey } from '../../runs/streams';
import { someOf, sumOf } from '../../values/list';
import { byTemperature } from './anyons';

type TrapPart = Part<TrappedProblem>;

function distinctChunks(parts: readonly TrapPart[]): number {
  const ofPartitions = [...byPartition(parts).values()];
  return sumOf(ofPartitions.map((ofOne) => sumOf(longestPrefixes(ofOne).values())));
}

/** Each variant in turn keeps the parts whose streams no earlier variant has taken. */
function keptInTurn(variants: readonly TrapPart[][]): TrapPart[] {
  const kept: TrapPart[] = [];
  for (const variant of variants) {
    const taken = longestPrefixes(kept);
    const free = variant.filter(({ held }) => !held.some((prefix) => taken.has(streamKey(prefix))));
    if (distinctChunks(free) > 0) kept.push(...free);
  }
  return kept.length > 0 ? kept : variants[0];
}

/** A tie goes to the variant with known swaps, and then to the one with more α. */
function keptAtOneTemperature(parts: TrapPart[]): TrapPart[] {
  const doubtOf = ([{ problem }]: TrapPart[]): number => Number(problem.sealed !== undefined);
  const alphasOf = ([{ problem }]: TrapPart[]): number => problem.alphas.length;
  const variants = byVariant(parts).sort(
    (a, b) =>
      doubtOf(a) - doubtOf(b) || distinctChunks(b) - distinctChunks(a) || alphasOf(b) - alphasOf(a),
  );
  const choices = variants.map((first, i) => keptInTurn([first, ...variants.toSpliced(i, 1)]));
  const sizes = choices.map(distinctChunks);
  return choices[sizes.indexOf(Math.max(...sizes))];
}

/** Two variants of one stream have the same random numbers, so only one of them may count. */
function withoutSharedStreams(parts: TrapPart[], warnings: string[]): TrapPart[] {
  const kept = [...byTemperature(parts).values()].flatMap(keptAtOneTemperature);
  if (distinctChunks(kept) < distinctChunks(parts)) {
    const isKept = new Set(kept);
    const paths = new Set(parts.filter((part) => !isKept.has(part)).map(({ path }) => path));
    warnings.push(
      `${someOf([...paths])} is left out where another input has the same seed and stream ` +
        'with other alpha or from another release: give each run its own seed',
    );
  }
  return kept;
}

export const TRAPPED_MERGING = {
  keepsEveryAlpha: true,
  hasHistograms: (): boolean => false,
  usable: withoutSharedStreams,
  ordered: (_: unknown, sums: Sum[]): Sum[] =>
    sums.toSorted((a, b) => labelOf(b).localeCompare(labelOf(a), 'en')),
};
