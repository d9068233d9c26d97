// The histogram n(Q) of a `count` run.
import { errorOf } from '../../analysis/measured';
import { FOLD, windingOf } from '../../engine/histogram';
import type { Problem } from '../../engine/problem';
import { histogramSum } from '../../methods/cluster/observable';
import type { ClusterRun } from '../../methods/cluster/run';
import { chunksOf, labelOf, type PlaneTally } from '../../paths/tally';
import type { Figure, Point, Series } from '../chart/chart';

/** Groups of |Q| that grow geometrically, up to where folding adds 2 % to the tail. */
const EDGES = [1, 3, 5, 7, 9, 13, 19, 27, 39, 57, 83, 121, 177, 257];

/**
 * The c of n(Q) → c/Q². An integral that starts as −s|α| has c = 2s/π², since Q comes in steps of 2.
 * With three cycles or more, s is 0.
 */
export function tailCoefficient({ partition }: Problem): number {
  const [first, second] = partition;
  let slope = partition.length === 2 ? first * second : 0;
  for (let k = 1; partition.length === 1 && k < first; k++) slope += first / k;
  return (2 * slope) / Math.PI ** 2;
}

/** The mean of n(Q) in each group, at the |Q| where 1/Q² has its mean. */
export function windingPoints(data: ClusterRun, tally: PlaneTally): Required<Point>[] {
  const sizes = Array.from({ length: FOLD }, (_, k) => Math.abs(windingOf(tally.problem, k)));
  return EDGES.slice(1).map((end, k) => {
    const isInside = (size: number): boolean => size >= EDGES[k] && size < end;
    const group = sizes.filter(isInside);
    const weights = sizes.map((size) => Number(isInside(size)) / group.length);
    const mean = histogramSum(data, tally, weights);
    const x = Math.sqrt(group.length / group.reduce((sum, size) => sum + size ** -2, 0));
    return { x, y: mean.value, error: errorOf(mean) };
  });
}

/** The figure shows the partition with the fewest cycles, whose tail is the plainest. Undefined under `smooth`. */
export function windingFigure(data: ClusterRun): Figure | undefined {
  const [tally] = data.tallies
    .filter((candidate) => candidate.problem.estimator === 'count' && chunksOf(candidate) > 0)
    .sort((a, b) => a.problem.partition.length - b.problem.partition.length);
  if (!tally) return undefined;
  const { partition, integrand } = tally.problem;
  const points = windingPoints(data, tally);
  const tail = tailCoefficient(tally.problem);
  const negative = points.map((point) => ({ ...point, y: -point.y }));
  const asymptote = points.map(({ x }) => ({ x, y: tail / x ** 2 }));
  const candidates: Series[] = [
    { name: 'n(Q)', style: 'points', points },
    { name: '−n(Q)', style: 'points', points: negative },
    { name: `${tail.toFixed(3)} / Q²`, style: 'curve', points: asymptote },
  ];
  const series = candidates
    .map((one) => ({ ...one, points: one.points.filter(({ y }) => y > 0) }))
    .filter((one) => one.points.length > 0);
  if (series.length === 0) return undefined;
  const subject = `${integrand === 'line' ? 'the line of ' : ''}${partition.join('+')}`;
  return {
    name: `windings-${integrand === 'line' ? 'line' : ''}${labelOf(tally)}`,
    title: `Winding numbers of ${partition.length === 1 ? `the ${subject}-cycle` : subject}`,
    caption:
      'The histogram whose Fourier transform is the integral, averaged over neighbouring |Q|. ' +
      (tail > 0
        ? 'The 1/Q² tail is not fitted: the slope at the boson point fixes it.'
        : 'With three cycles or more the 1/Q² tails of its terms cancel.'),
    chart: {
      x: { title: '|Q|, in half turns', column: 'Q', log: true },
      y: { title: 'n(Q)', column: 'n', log: true },
      series,
    },
  };
}
