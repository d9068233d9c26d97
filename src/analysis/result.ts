import { connectedDiagrams } from '../combinatorics/diagrams';
import type { RunData } from '../samples/data';
import { sampledParts } from '../samples/tally';
import { exactG } from '../theory/exact';
import { coefficientsAt, imaginaryCoefficientsAt, type Coefficients } from './coefficients';
import { covarianceOf, errorOf, type Measured } from './measured';
import { imaginaryAt } from './observable';
import { pooledAt } from './pooling';
import { provenanceOf, type Provenance } from './provenance';

/** One quantity, with an entry for each α. */
export interface Estimate {
  value: number[];
  /** One standard deviation. 0 only where symmetry or an exact formula fixes the value. */
  error: number[];
  /** Under `count`: 0 but for noise. */
  imaginary?: number[];
  /** Under `partition`, where a formula is known. */
  exact?: number[];
  /** Across α, on request. */
  covariance?: number[][];
}

export interface Result extends Provenance {
  alpha: number[];
  /** By partition: "211". */
  G: Record<string, Estimate>;
  /** By order, from "2" on. Left out under `partition`. */
  b?: Record<string, Estimate>;
  A?: Record<string, Estimate>;
  /** Under `diagrams`: by label, each times its number of labellings. */
  diagrams?: Record<string, Estimate>;
  /** Under `line`, in place of G. */
  line?: Record<string, Estimate>;
}

export interface View {
  alpha?: number[];
  flavours?: number;
  covariance?: boolean;
}

export function estimateOf(
  values: Measured[],
  covariance: boolean,
  imaginary?: Measured[],
): Estimate {
  return {
    // Adding 0 turns −0 into 0, as JSON would.
    value: values.map(({ value }) => value + 0),
    error: values.map(errorOf),
    ...(imaginary && { imaginary: imaginary.map(({ value }) => value + 0) }),
    ...(covariance && { covariance: values.map((a) => values.map((b) => covarianceOf(a, b) + 0)) }),
  };
}

/** G, b and A from the coefficients at each α. */
export function estimatesOf(
  real: Coefficients[],
  covariance: boolean,
  imaginary?: Coefficients[],
): Pick<Result, 'G' | 'b' | 'A'> {
  const estimate = (pick: (at: Coefficients) => Measured): Estimate =>
    estimateOf(real.map(pick), covariance, imaginary?.map(pick));
  const labels = [...real[0].G.keys()].filter((label) => label !== '1');
  const G = Object.fromEntries(labels.map((label) => [label, estimate((at) => at.G.get(label)!)]));
  const orders = [...real[0].b.keys()].slice(2);
  const byOrder = (name: 'b' | 'A'): Record<string, Estimate> =>
    Object.fromEntries(orders.map((n) => [n, estimate((at) => at[name][n])]));
  return orders.length > 0 ? { G, b: byOrder('b'), A: byOrder('A') } : { G };
}

function diagramEstimates(
  data: RunData,
  alpha: number[],
  covariance: boolean,
): Record<string, Estimate> {
  const { partition, estimator } = data.settings;
  const parts = sampledParts(data.tallies).get(partition!.join(''));
  if (!parts) return {};
  return Object.fromEntries(
    connectedDiagrams(partition!).map(({ label }, index) => [
      label,
      estimateOf(
        alpha.map((at) => pooledAt(data, parts, index, at)),
        covariance,
        estimator === 'count'
          ? alpha.map((at) => imaginaryAt(data, parts[0], index, at))
          : undefined,
      ),
    ]),
  );
}

export function resultOf(data: RunData, view: View = {}): Result {
  const { integrand, estimator, partition } = data.settings;
  const { alpha = data.settings.alpha, flavours = 1, covariance = false } = view;
  const estimates = estimatesOf(
    alpha.map((at) => coefficientsAt(data, at, flavours)),
    covariance,
    estimator === 'count'
      ? alpha.map((at) => imaginaryCoefficientsAt(data, at, flavours))
      : undefined,
  );
  const own = partition && estimates.G[partition.join('')];
  if (
    own &&
    (integrand !== 'line' || own === estimates.G[11]) &&
    exactG(partition, 0) !== undefined
  ) {
    own.exact = alpha.map((at) => exactG(partition, at)!);
  }
  return {
    alpha: [...alpha],
    ...(integrand === 'line' ? { G: {}, line: estimates.G } : estimates),
    ...(integrand === 'diagrams' && { diagrams: diagramEstimates(data, alpha, covariance) }),
    ...provenanceOf(data, alpha, flavours),
  };
}
