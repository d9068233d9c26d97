// From the G_P to the cluster and virial coefficients.
import { clusterWeight } from '../combinatorics/cluster';
import { partitionLabel, partitionsOf, type Partition } from '../combinatorics/partitions';
import { virialFromCluster } from '../combinatorics/virial';
import type { RunData, Tally } from '../run/data';
import { chunksOf, labelOf } from '../run/tally';
import { exactG } from '../theory/exact';
import { exactly, linearCombination, propagate, type Measured } from './measured';
import { imaginaryAt, observableAt } from './observable';

/** `b` and `A` are indexed by N, and end at the last order whose partitions all have samples. */
export interface Coefficients {
  G: Map<string, Measured>;
  b: Measured[];
  A: Measured[];
}

function clusterCoefficients(
  G: Map<string, Measured>,
  order: number,
  flavours: number,
): Measured[] {
  const b = [exactly(0)];
  for (let n = 1; n <= order; n++) {
    const partitions = partitionsOf(n);
    const parts = partitions.map((partition) => G.get(partitionLabel(partition)));
    if (!parts.every((part) => part !== undefined)) break;
    const weights = partitions.map(
      (partition) => clusterWeight(partition).valueOf() * flavours ** partition.length,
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

/** The exact formulae up to the run's order, and `sampled` for each tally that has samples. */
function collect(
  data: RunData,
  exact: (partition: Partition) => number,
  sampled: (tally: Tally) => Measured,
): Map<string, Measured> {
  const G = new Map<string, Measured>();
  for (let n = 1; n <= (data.settings.order ?? 0); n++) {
    for (const partition of partitionsOf(n)) {
      if (exactG(partition, 0) !== undefined)
        G.set(partitionLabel(partition), exactly(exact(partition)));
    }
  }
  for (const tally of data.tallies) {
    if (chunksOf(tally) > 0 && !G.has(labelOf(tally))) G.set(labelOf(tally), sampled(tally));
  }
  return G;
}

export function coefficientsAt(data: RunData, alpha: number, flavours = 1): Coefficients {
  const G = collect(
    data,
    (partition) => exactG(partition, alpha)!,
    (tally) => observableAt(data, tally, 'all', alpha),
  );
  return assemble(G, data.settings.order ?? 0, flavours);
}

/** The imaginary parts of a `count` run, to first order. */
export function imaginaryCoefficientsAt(data: RunData, alpha: number, flavours = 1): Coefficients {
  const G = collect(
    data,
    () => 0,
    (tally) => imaginaryAt(data, tally, 'all', alpha),
  );
  const b = clusterCoefficients(G, data.settings.order ?? 0, flavours);
  const { gradients } = virialFromCluster(
    coefficientsAt(data, alpha, flavours).b.map(({ value }) => value),
  );
  return { G, b, A: gradients.map((gradient) => linearCombination(gradient, b)) };
}

/** What a run is for: its highest A_N, or its one G_P. Undefined until that has samples. */
export function headlineAt(data: RunData, alpha: number, flavours: number): Measured | undefined {
  const { order, partition } = data.settings;
  const { G, A } = coefficientsAt(data, alpha, flavours);
  return partition ? G.get(partitionLabel(partition)) : A[order!];
}
