// Compares the samples of a merged trap that have different swaps.
import type { InputEstimate } from '../../analysis/consistency';
import { partitionLabel } from '../../combinatorics/partitions';
import { variantOf } from '../../engine/problem';
import { comparedEstimate } from '../../paths/merge/estimates';
import { summed } from '../../paths/sums';
import { sharedAlphas, totalSamples, type Tally } from '../../paths/tally';
import { leastBy, sumOf } from '../../values/list';
import { isothermsOf, variantsAt } from './isotherm';
import type { ThermalRun } from './run';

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
export function estimatesOfVariants(merged: ThermalRun): InputEstimate[][] {
  return isothermsOf(summed(merged)).flatMap((isotherm) => {
    const alphas = isotherm.tallies.flatMap(({ problem }) => problem.alphas);
    if (alphas.length === 0) return [];
    const alpha = leastBy([...new Set(alphas)], (at) => -variantsAt(isotherm, at).length);
    const variants = variantsAt(isotherm, alpha);
    const shared = sharedAlphas(variants.flat());
    return [variants.map((variant) => sumOverPartitions(variant, isotherm.ideal.weights, shared))];
  });
}
