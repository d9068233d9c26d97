import { covarianceOf, linearCombination, type Measured } from '../measured';

export const LEAST_NODES = 3;
const MOST_NODES = 9;

export interface Node {
  w: number;
  y: Measured;
}

export interface CurvePoint {
  value: number;
  truncation: number;
  /** With the truncation. */
  variance: number;
  /** With the shifts that the nodes bring, which take most of the time. */
  measured(): Measured;
}

/**
 * The polynomial through the nearest nodes, with as many as give the least error. Its truncation
 * is the sum of the changes that its last two nodes made, since one alone can vanish by chance.
 */
export function curveThrough(nodes: readonly Node[]): (w: number) => CurvePoint {
  const covariance = nodes.map((a) => Float64Array.from(nodes, (b) => covarianceOf(a.y, b.y)));
  return (w) => {
    const nearest = [...nodes.keys()]
      .sort((a, b) => Math.abs(nodes[a].w - w) - Math.abs(nodes[b].w - w))
      .slice(0, MOST_NODES);
    // Lagrange's weights, which each further node updates.
    const [weights, values]: number[][] = [[], []];
    let best = { weights, value: NaN, truncation: 0, variance: Infinity };
    nearest.forEach((added, k) => {
      let [value, variance] = [0, 0];
      weights[k] = 1;
      for (let i = 0; i < k; i++) {
        const [old, next] = [nodes[nearest[i]].w, nodes[added].w];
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
