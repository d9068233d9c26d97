// One path integral between the α that its tallies sampled.
import { exactly, linearCombination } from '../../../analysis/measured';
import { sampledAlphasOf } from '../../../engine/alphas';
import type { PlaneProblem } from '../../../engine/problem';
import { windingParity } from '../../../engine/symmetry';
import { sharedAlphas, type PlaneTally } from '../../../paths/tally';
import { isOneSpecies } from '../../../systems/statistics/cycles';
import { cycleMixtureOf } from '../../../systems/statistics/table';
import { polynomialG } from '../../../theory/exclusion';
import { ROUNDING } from '../../../values/parse';
import { pooledAt } from '../pooling';
import type { ClusterRun } from '../run';
import { curveThrough, LEAST_NODES, type CurvePoint, type Node } from './polynomial';

/** The widest gap between sampled α, as a part of the distance between kinks of the strongest coupling. */
const WIDEST_GAP = 1 / 4;

/** Between two kinks the integral is baseline + factor × a smooth function of `variable`. */
interface Form {
  baseline(alpha: number): number;
  factor(alpha: number): number;
  variable(alpha: number): number;
  /** Known without samples. */
  fixedNodes: Node[];
  widestGap: number;
}

/** Powers of it hold all powers of |α|, and are even about α = ½. */
const evenVariable = (alpha: number): number => alpha * (1 - alpha);

function strengthsOf(problem: PlaneProblem): number[] {
  const couplings = cycleMixtureOf(problem).coupling.flat();
  return [...new Set([1, ...couplings.map(Math.abs)])].filter((strength) => strength > 0);
}

/** The kinks on either side of this α in [0, ½]. One lies wherever a coupling times α is whole. */
function kinksAround(strengths: readonly number[], alpha: number): [number, number] {
  return [
    Math.max(...strengths.map((c) => Math.floor(c * alpha) / c)),
    Math.min(...strengths.map((c) => (Math.floor(c * alpha) + 1) / c)),
  ];
}

function formOf(problem: PlaneProblem, observable: number | 'all'): Form {
  const parity = windingParity(problem);
  const symmetry = (alpha: number): number => (1 - 2 * alpha) ** parity;
  // Here G − G̃ is of second order at both ends.
  if (
    isOneSpecies(problem.partition, cycleMixtureOf(problem)) &&
    problem.integrand !== 'line' &&
    observable === 'all'
  ) {
    return {
      baseline: (alpha) => polynomialG(problem.partition, alpha),
      factor: (alpha) => evenVariable(alpha) * symmetry(alpha),
      variable: evenVariable,
      fixedNodes: [{ w: 0, y: exactly(0) }],
      widestGap: Infinity,
    };
  }
  const strengths = strengthsOf(problem);
  const sampled = sampledAlphasOf(problem);
  const hasKinkAtHalf = strengths.some((strength) => strength % 2 === 0);
  return {
    baseline: () => 0,
    factor: hasKinkAtHalf ? (alpha) => sampled.placeOf(alpha).sign : symmetry,
    variable: hasKinkAtHalf ? (alpha) => sampled.placeOf(alpha).folded : evenVariable,
    fixedNodes: [],
    widestGap: WIDEST_GAP / Math.max(...strengths),
  };
}

function scaled(point: CurvePoint, baseline: number, factor: number): CurvePoint {
  return {
    value: baseline + factor * point.value,
    truncation: factor * point.truncation,
    variance: factor ** 2 * Math.max(0, point.variance),
    measured: () => linearCombination([1, factor], [exactly(baseline), point.measured()]),
  };
}

/**
 * Its shifts are those of `parts` alone, and its truncation has the sign of the factor. It gives
 * undefined where the sampled α are too few or too far apart.
 */
export function integralCurve(
  data: ClusterRun,
  parts: PlaneTally[],
  observable: number | 'all',
): (alpha: number) => CurvePoint | undefined {
  const [{ problem }] = parts;
  const { baseline, factor, variable, fixedNodes, widestGap } = formOf(problem, observable);
  const strengths = strengthsOf(problem);
  const sampled = [0, ...sharedAlphas(parts)];
  const nodeAt = (alpha: number): Node => {
    const value = pooledAt({ ...data, tallies: parts }, parts, observable, alpha);
    const weights = [1 / factor(alpha), -1 / factor(alpha)];
    return { w: variable(alpha), y: linearCombination(weights, [value, exactly(baseline(alpha))]) };
  };
  const curveBetween = (low: number, high: number) => {
    const alphas = sampled.filter((alpha) => alpha > low - ROUNDING && alpha < high + ROUNDING);
    const nodes = [...alphas.filter((alpha) => factor(alpha) !== 0).map(nodeAt), ...fixedNodes];
    // α = ½ does not count, as it tells nothing of an odd integral.
    const hasEnough = alphas.filter((alpha) => alpha < 0.5).length >= LEAST_NODES;
    return { alphas, curve: hasEnough ? curveThrough(nodes) : undefined };
  };
  // By their lower kink. The first is made now, while the caller can still pause.
  const pieces = new Map([[0, curveBetween(...kinksAround(strengths, 0))]]);

  return (alpha) => {
    const { folded } = sampledAlphasOf(problem).placeOf(alpha);
    const [low, high] = kinksAround(strengths, folded);
    if (!pieces.has(low)) pieces.set(low, curveBetween(low, high));
    const { alphas, curve } = pieces.get(low)!;
    const below = alphas.findLast((known) => known <= folded);
    const above = alphas.find((known) => known >= folded);
    if (!curve || below === undefined || above === undefined) return undefined;
    if (above - below > widestGap + ROUNDING) return undefined;
    return scaled(curve(variable(alpha)), baseline(alpha), factor(alpha));
  };
}
