// Merges the samples of a trap that have different swaps. Each variant stays a set of tallies of its own.
import { isothermsOf, variantsAt } from '../../analysis/trap/isotherm';
import { partitionLabel } from '../../combinatorics/partitions';
import { variantOf, type TrappedProblem } from '../../engine/problem';
import type { Tally, TrapRun } from '../../runs/data';
import { longestPrefixes, streamKey } from '../../runs/streams';
import { summed } from '../../runs/sums';
import { byPartition, byVariant, sharedAlphas, totalSamples } from '../../runs/tally';
import { byTemperature } from '../../runs/trap/temperatures';
import { leastBy, someOf, sumOf } from '../../values/list';
import { comparedEstimate } from './estimates';
import type { InputEstimate } from './consistency';
import type { Part } from './types';

type TrapPart = Part<TrappedProblem>;

function distinctChunks(parts: readonly TrapPart[]): number {
  const ofPartitions = [...byPartition(parts).values()];
  return sumOf(ofPartitions.map((own) => sumOf(longestPrefixes(own).values())));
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
export function withoutSharedStreams(parts: TrapPart[], warnings: string[]): TrapPart[] {
  const kept = [...byTemperature(parts).values()].flatMap(keptAtOneTemperature);
  if (distinctChunks(kept) < distinctChunks(parts)) {
    const isKept = new Set(kept);
    const paths = new Set(parts.filter((part) => !isKept.has(part)).map(({ path }) => path));
    warnings.push(
      `${someOf([...paths])} is left out where another input has the same seed and stream ` +
        'with other alpha: give each run its own seed',
    );
  }
  return kept;
}

function sumOverPartitions(
  variant: readonly Tally[],
  weights: Record<string, number>,
  alphas: readonly number[],
): InputEstimate {
  const terms = variant.map((tally) => ({
    ...comparedEstimate(tally, alphas, false),
    weight: weights[partitionLabel(tally.problem.partition)],
  }));
  return {
    value: sumOf(terms.map(({ weight, value }) => weight * value)),
    variance: sumOf(terms.map(({ weight, variance }) => weight ** 2 * variance)),
    degrees: Math.min(...terms.map(({ degrees }) => degrees)),
    samples: totalSamples(variant),
    method: variantOf(variant[0].problem),
  };
}

/** For each temperature with several variants: their sums over the partitions, which must agree. */
export function estimatesOfVariants(merged: TrapRun): InputEstimate[][] {
  return isothermsOf(summed(merged)).flatMap((isotherm) => {
    const alphas = isotherm.tallies.flatMap(({ problem }) => problem.alphas);
    if (alphas.length === 0) return [];
    const alpha = leastBy([...new Set(alphas)], (at) => -variantsAt(isotherm, at).length);
    const variants = variantsAt(isotherm, alpha);
    const shared = sharedAlphas(variants.flat());
    return [variants.map((variant) => sumOverPartitions(variant, isotherm.ideal.weights, shared))];
  });
}
