// The coefficients of a `smooth` run between the α that it sampled.
import { windingParity } from '../engine/problem';
import type { RunData, Tally } from '../samples/data';
import { labelOf, sampledParts, sharedAlphas } from '../samples/tally';
import { polynomialG } from '../theory/exclusion';
import { foldAlpha } from '../values/angles';
import { InputError } from '../values/errors';
import { mapSteps, type Steps } from '../values/steps';
import { assemble, coefficientsAt, collect, type Coefficients } from './coefficients';
import { covarianceOf, exactly, linearCombination, type Measured } from './measured';
import { isFixedBySymmetry, sampledAlphas, TALLY_SHIFTS } from './observable';
import { pooledAt } from './pooling';

const LEAST_NODES = 3;
const MOST_NODES = 9;

export interface Node {
  w: number;
  y: Measured;
}

interface CurvePoint {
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
      if (values.push(value) < LEAST_NODES) return;
      const truncation = Math.abs(value - values[k - 1]) + Math.abs(values[k - 1] - values[k - 2]);
      variance += truncation ** 2;
      if (variance < best.variance) best = { weights: [...weights], value, truncation, variance };
    });
    const used = (): Measured[] => best.weights.map((_, i) => nodes[nearest[i]].y);
    const { value, truncation, variance } = best;
    return { value, truncation, variance, measured: () => linearCombination(best.weights, used()) };
  };
}

/**
 * G − G̃ is of second order at both ends, and even or odd about α = ½. So it is w or w (1 − 2α)
 * times a function of w = α (1 − α) that vanishes with w. Powers of w hold all powers of |α|.
 */
function partitionInterpolator(
  data: RunData,
  parts: Tally[],
  correlated: boolean,
): (alpha: number) => Measured {
  const [tally] = parts;
  const place = data.tallies.indexOf(tally);
  const sources = correlated ? data : { ...data, tallies: parts };
  const { problem } = tally;
  const wOf = (alpha: number): number => alpha * (1 - alpha);
  const factor = (alpha: number): number => wOf(alpha) * (1 - 2 * alpha) ** windingParity(problem);
  const polynomial = (alpha: number): Measured => exactly(polynomialG(problem.partition, alpha));
  const nodes = sharedAlphas(parts)
    .filter((alpha) => !isFixedBySymmetry(problem, alpha))
    .map((alpha) => ({
      w: wOf(alpha),
      y: linearCombination(
        [1 / factor(alpha), -1 / factor(alpha)],
        [pooledAt(sources, parts, 'all', alpha), polynomial(alpha)],
      ),
    }));
  nodes.push({ w: 0, y: exactly(0) });
  const curve = curveThrough(nodes);
  return (alpha) => {
    const point = curve(wOf(alpha));
    if (!correlated) {
      const shifts = new Float64Array(place + 1);
      shifts[place] = factor(alpha) * Math.sqrt(Math.max(0, point.variance));
      return { value: polynomial(alpha).value + factor(alpha) * point.value, shifts };
    }
    // A source of error of its own, after those of all the tallies.
    const shifts = new Float64Array(data.tallies.length * (TALLY_SHIFTS + 1));
    shifts[data.tallies.length * TALLY_SHIFTS + place] = point.truncation;
    return linearCombination(
      [1, factor(alpha), factor(alpha)],
      [polynomial(alpha), point.measured(), { value: 0, shifts }],
    );
  };
}

/** As `coefficientsAt`, for a run with an order, but at any α that its samples enclose. */
export function* interpolator(
  data: RunData,
  correlated = true,
): Steps<(alpha: number, flavours?: number) => Coefficients> {
  const sampled = sampledAlphas(data).filter((alpha) => alpha <= 0.5);
  const partitions = [...sampledParts(data.tallies)];
  // A mixture's coefficients have a kink wherever a coupling times α is whole.
  const { estimator, coupling } = data.settings;
  const isDirect = estimator === 'count' || coupling !== undefined || partitions.length === 0;
  const curves = new Map(
    yield* mapSteps(
      isDirect ? [] : partitions,
      ([label, parts]) => [label, partitionInterpolator(data, parts, correlated)] as const,
    ),
  );
  return (alpha, flavours = 1) => {
    const folded = foldAlpha(alpha);
    if (isDirect || sampled.includes(folded))
      return coefficientsAt(data, alpha, flavours, correlated);
    if (sampled.filter((known) => known < 0.5).length < LEAST_NODES || folded > sampled.at(-1)!) {
      throw new InputError(
        `this run did not sample alpha ${alpha}, and has too few values around it to interpolate`,
      );
    }
    const G = collect(data, alpha, (parts) => curves.get(labelOf(parts[0]))!(alpha));
    return assemble(G, data.settings, flavours);
  };
}
