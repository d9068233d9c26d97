// From the G_P to the cluster and virial coefficients.
import { clusterWeight } from '../combinatorics/cluster';
import { partitionLabel, partitionsOf, type Partition } from '../combinatorics/partitions';
import { virialFromCluster } from '../combinatorics/virial';
import type { RunData, Tally } from '../samples/data';
import { sampledParts } from '../samples/tally';
import { exactG } from '../theory/exact';
import { boseVirial } from '../theory/exclusion';
import { foldAlpha } from '../values/angles';
import { exactly, linearCombination, propagate, type Measured } from './measured';
import { imaginaryAt, SYSTEMATIC_SHIFT, TALLY_SHIFTS } from './observable';
import { pooledAt } from './pooling';

/** `b` and `A` are indexed by N, and end at the last order whose partitions all have samples. */
export interface Coefficients {
  G: Map<string, Measured>;
  b: Measured[];
  A: Measured[];
}

interface ClusterTerm {
  partition: Partition;
  label: string;
  weight: number;
  isExact: boolean;
}

const clusterTerms: ClusterTerm[][] = [];

/** Remembered, as exact fractions are slow. */
function termsOf(order: number): ClusterTerm[] {
  return (clusterTerms[order] ??= partitionsOf(order).map((partition) => ({
    partition,
    label: partitionLabel(partition),
    weight: clusterWeight(partition).valueOf(),
    isExact: exactG(partition, 0) !== undefined,
  })));
}

function clusterCoefficients(
  G: Map<string, Measured>,
  order: number,
  flavours: number,
): Measured[] {
  const b = [exactly(0)];
  for (let n = 1; n <= order; n++) {
    const parts = termsOf(n).map(({ label }) => G.get(label));
    if (!parts.every((part) => part !== undefined)) break;
    const weights = termsOf(n).map(
      ({ partition, weight }) => weight * flavours ** partition.length,
    );
    b.push(linearCombination(weights, parts));
  }
  return b;
}

/** Assembles b_N and A_N from the G_P. */
export function assemble(G: Map<string, Measured>, order: number, flavours: number): Coefficients {
  const b = clusterCoefficients(G, order, flavours);
  const { values, gradients } = virialFromCluster(b.map(({ value }) => value));
  return { G, b, A: values.map((value, n) => propagate(value, gradients[n], b)) };
}

/** The exact formulae up to the run's order, and `sampled` for each partition that has samples. */
export function collect(
  data: RunData,
  exact: (partition: Partition) => number,
  sampled: (parts: Tally[]) => Measured,
): Map<string, Measured> {
  const G = new Map<string, Measured>();
  for (let n = 1; n <= (data.settings.order ?? 0); n++) {
    for (const { partition, label, isExact } of termsOf(n)) {
      if (isExact) G.set(label, exactly(exact(partition)));
    }
  }
  for (const [label, parts] of sampledParts(data.tallies)) {
    if (!G.has(label)) G.set(label, sampled(parts));
  }
  return G;
}

/**
 * One partition's value with two shifts, at its own place: from its bins, and from all else. That
 * loses the correlations across α, and makes a result at many α small and quick.
 */
function condensed(data: RunData, parts: readonly Tally[], { value, shifts }: Measured): Measured {
  const own = 2 * data.tallies.indexOf(parts[0]);
  const two = new Float64Array(own + 2);
  for (let i = 0; i < shifts.length; i++) {
    const fromBins = i < parts.length * TALLY_SHIFTS && i % TALLY_SHIFTS < SYSTEMATIC_SHIFT;
    two[fromBins ? own : own + 1] += shifts[i] ** 2;
  }
  [two[own], two[own + 1]] = [Math.sqrt(two[own]), Math.sqrt(two[own + 1])];
  return { value, shifts: two };
}

/** Unless they are `correlated`, values at different α must not be combined. */
export function coefficientsAt(
  data: RunData,
  alpha: number,
  flavours = 1,
  correlated = true,
): Coefficients {
  const G = collect(
    data,
    (partition) => exactG(partition, alpha)!,
    (parts) =>
      correlated
        ? pooledAt(data, parts, 'all', alpha)
        : condensed(data, parts, pooledAt({ ...data, tallies: parts }, parts, 'all', alpha)),
  );
  const coefficients = assemble(G, data.settings.order ?? 0, flavours);
  if (foldAlpha(alpha) > 0) return coefficients;
  // The closed form, since the inversion leaves 10⁻¹⁷ where bosons and fermions have 0.
  const ideal = (n: number): number =>
    n && boseVirial(n) * ((alpha < 0.5 ? 1 : -1) / flavours) ** (n - 1);
  return { ...coefficients, A: coefficients.A.map((_, n) => exactly(ideal(n))) };
}

/** The imaginary parts of a `count` run, to first order. */
export function imaginaryCoefficientsAt(data: RunData, alpha: number, flavours = 1): Coefficients {
  const G = collect(
    data,
    () => 0,
    ([tally]) => imaginaryAt(data, tally, 'all', alpha),
  );
  const b = clusterCoefficients(G, data.settings.order ?? 0, flavours);
  const { gradients } = virialFromCluster(
    coefficientsAt(data, alpha, flavours, false).b.map(({ value }) => value),
  );
  return { G, b, A: gradients.map((gradient) => linearCombination(gradient, b)) };
}

/** The variance that one partition adds: from its bins, and from what no sampling removes. */
export interface Contribution {
  statistical: number;
  systematic: number;
}

/**
 * The variance of what a run is for, its highest A_N or its one G_P, for each tally's partition.
 * Undefined until that has samples.
 */
export function headlineVariance(data: RunData, alpha: number): Contribution[] | undefined {
  const { order, partition, flavours } = data.settings;
  const { G, A } = coefficientsAt(data, alpha, flavours, false);
  const headline = partition ? G.get(partitionLabel(partition)) : A[order!];
  return (
    headline &&
    data.tallies.map((_, i) => ({
      statistical: (headline.shifts[2 * i] ?? 0) ** 2,
      systematic: (headline.shifts[2 * i + 1] ?? 0) ** 2,
    }))
  );
}
