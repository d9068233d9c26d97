import { covariancesOf, linearCombination, type Measured } from '../../../analysis/measured';

export const LEAST_NODES = 3;
const MOST_NODES = 9;

export interface Node {
  w: number;
  y: Measured;
}

export interface CurvePoint {
  value: number;
  truncation: number;
  /** The variance includes the truncation. */
  variance: number;
  /** The value with the shifts that the nodes bring, which take most of the time. */
  measured(): Measured;
}

/**
 * The polynomial through the nearest nodes, with as many as give the least error. Its truncation
 * is the sum of the changes that its last two nodes made, since one alone can vanish by chance.
 */
export function curveThrough(given: readonly Node[]): (w: number) => CurvePoint {
  const nodes = given.toSorted((a, b) => a.w - b.w);
  const covariance = covariancesOf(nodes.map(({ y }) => y));
  return (w) => {
    let above = nodes.findIndex((node) => node.w >= w);
    if (above < 0) above = nodes.length;
    let below = above - 1;
    const nearest: number[] = [];
    while (nearest.length < Math.min(MOST_NODES, nodes.length)) {
      const isBelow =
        above === nodes.length || (below >= 0 && w - nodes[below].w <= nodes[above].w - w);
      nearest.push(isBelow ? below-- : above++);
    }
    // Lagrange's weights, which each further node updates.
    const [weights, values]: number[][] = [[], []];
    let best = { weights, value: NaN, truncation: 0, variance: Infinity };
    nearest.forEach((added, k) => {
      let value = 0;
      let variance = 0;
      weights[k] = 1;
      for (let i = 0; i < k; i++) {
        const old = nodes[nearest[i]].w;
        const next = nodes[added].w;
        weights[i] = (weights[i] * (w - next)) / (old - next);
        weights[k] = (weights[k] * (w - old)) / (next - old);
      }
      for (let i = 0; i <= k; i++) {
        const row = covariance[nearest[i]];
        value += weights[i] * nodes[nearest[i]].y.value;
        for (let j = 0; j <= k; j++) variance += weights[i] * weights[j] * row[nearest[j]];
      }
      values.push(value);
      if (values.length < LEAST_NODES) return;
      const truncation = Math.abs(value - values[k - 1]) + Math.abs(values[k - 1] - values[k - 2]);
      variance += truncation ** 2;
      if (variance < best.variance) best = { weights: [...weights], value, truncation, variance };
    });
    const { value, truncation, variance } = best;
    const measured = (): Measured =>
      linearCombination(
        best.weights,
        best.weights.map((_, i) => nodes[nearest[i]].y),
      );
    return { value, truncation, variance, measured };
  };
}
