// The coefficients of a `smooth` run between the α that it sampled.
import { windingParity } from '../engine/problem';
import type { RunData, Tally } from '../samples/data';
import { sampledParts } from '../samples/tally';
import { polynomialG } from '../theory/exclusion';
import { foldAlpha } from '../values/angles';
import { InputError } from '../values/errors';
import { assemble, coefficientsAt, type Coefficients } from './coefficients';
import { errorOf, exactly, linearCombination, type Measured } from './measured';
import { isFixedBySymmetry, sampledAlphas, TALLY_SHIFTS } from './observable';
import { pooledAt } from './pooling';

const LEAST_NODES = 3;
const MOST_NODES = 9;

export interface Node {
  w: number;
  y: Measured;
}

function lagrange(nodes: readonly Node[], w: number): Measured {
  const weights = nodes.map((node) =>
    nodes.reduce(
      (product, other) =>
        other === node ? product : (product * (w - other.w)) / (node.w - other.w),
      1,
    ),
  );
  return linearCombination(
    weights,
    nodes.map(({ y }) => y),
  );
}

/**
 * The polynomial through the nearest nodes, with as many as give the least error. Its truncation
 * is the sum of the changes that its last two nodes made, since one alone can vanish by chance.
 */
export function interpolate(
  nodes: readonly Node[],
  w: number,
): { y: Measured; truncation: number } {
  const nearest = nodes
    .toSorted((a, b) => Math.abs(a.w - w) - Math.abs(b.w - w))
    .slice(0, MOST_NODES);
  const steps = nearest.map((_, k) => lagrange(nearest.slice(0, k + 1), w));
  const change = (k: number): number => Math.abs(steps[k].value - steps[k - 1].value);
  const candidates = steps
    .slice(LEAST_NODES - 1)
    .map((y, k) => ({ y, truncation: change(k + LEAST_NODES - 1) + change(k + LEAST_NODES - 2) }));
  const errors = candidates.map(({ y, truncation }) => Math.hypot(errorOf(y), truncation));
  return candidates[errors.indexOf(Math.min(...errors))];
}

/**
 * G − G̃ is of second order at both ends, and even or odd about α = ½. So it is w or w (1 − 2α)
 * times a function of w = α (1 − α) that vanishes with w. Powers of w hold all powers of |α|.
 */
function partitionInterpolator(data: RunData, parts: Tally[]): (alpha: number) => Measured {
  const [tally] = parts;
  const { problem } = tally;
  const wOf = (alpha: number): number => alpha * (1 - alpha);
  const factor = (alpha: number): number => wOf(alpha) * (1 - 2 * alpha) ** windingParity(problem);
  const polynomial = (alpha: number): Measured => exactly(polynomialG(problem.partition, alpha));
  const nodes = problem.alphas
    .filter((alpha) => parts.every((part) => part.problem.alphas.includes(alpha)))
    .filter((alpha) => !isFixedBySymmetry(problem, alpha))
    .map((alpha) => ({
      w: wOf(alpha),
      y: linearCombination(
        [1 / factor(alpha), -1 / factor(alpha)],
        [pooledAt(data, parts, 'all', alpha), polynomial(alpha)],
      ),
    }));
  nodes.push({ w: 0, y: exactly(0) });
  return (alpha) => {
    const { y, truncation } = interpolate(nodes, wOf(alpha));
    // A source of error of its own, after those of all the tallies.
    const shifts = new Float64Array(data.tallies.length * (TALLY_SHIFTS + 1));
    shifts[data.tallies.length * TALLY_SHIFTS + data.tallies.indexOf(tally)] = truncation;
    return linearCombination(
      [1, factor(alpha), factor(alpha)],
      [polynomial(alpha), y, { value: 0, shifts }],
    );
  };
}

/** As `coefficientsAt`, for a run with an order, but at any α that its samples enclose. */
export function interpolator(data: RunData): (alpha: number, flavours?: number) => Coefficients {
  const sampled = sampledAlphas(data).filter((alpha) => alpha <= 0.5);
  const partitions = [...sampledParts(data.tallies)];
  const isDirect = data.settings.estimator === 'count' || partitions.length === 0;
  const curves = new Map(
    isDirect ? [] : partitions.map(([label, parts]) => [label, partitionInterpolator(data, parts)]),
  );
  const exact = { ...data, tallies: [] };
  return (alpha, flavours = 1) => {
    const folded = foldAlpha(alpha);
    if (isDirect || sampled.includes(folded)) return coefficientsAt(data, alpha, flavours);
    if (sampled.filter((known) => known < 0.5).length < LEAST_NODES || folded > sampled.at(-1)!) {
      throw new InputError(
        `this run did not sample alpha ${alpha}, and has too few values around it to interpolate`,
      );
    }
    const { G } = coefficientsAt(exact, alpha);
    for (const [label, curve] of curves) if (!G.has(label)) G.set(label, curve(alpha));
    return assemble(G, data.settings.order!, flavours);
  };
}
