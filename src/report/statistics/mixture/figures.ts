// Figures of a mixture's coefficients.
import type { ClusterRun } from '../../../methods/cluster/run';
import type { Estimate, Result } from '../../../methods/cluster/types';
import { batchesOf, groupedBy } from '../../../values/list';
import type { Steps } from '../../../values/steps';
import type { Figure, Series, Sheet } from '../../chart/chart';
import { onFineGrid } from '../../figures/curve';
import {
  ALPHA_AXIS,
  alphaAxisUpTo,
  errorNote,
  gasHeading,
  markedCurve,
  monteCarlo,
} from '../../figures/series';
import { subscript, virialUnit } from '../../symbols';
import { particlesIn } from '../../text/columns';
import type { Wording } from '../wording';

/** More curves than colours could not be told apart. */
const MOST_CURVES = 6;

/** Estimates that a symmetry makes equal share a curve. */
function distinctCurves(result: Result, symbol: string, estimates: [string, Estimate][]): Series[] {
  const curves: { names: string[]; estimate: Estimate }[] = [];
  for (const [key, estimate] of estimates) {
    const scale = Math.max(...estimate.value.map(Math.abs));
    const same = curves.find((curve) =>
      curve.estimate.value.every((value, k) => Math.abs(value - estimate.value[k]) <= 1e-9 * scale),
    );
    const name = symbol + (symbol === 'A' ? subscript(key) : ` ${key}`);
    if (same) same.names.push(name);
    else curves.push({ names: [name], estimate });
  }
  return curves.map(({ names, estimate }) => ({
    ...monteCarlo(result, () => estimate),
    name: names.slice(0, 2).join(' = ') + (names.length > 2 ? ' = …' : ''),
  }));
}

/** The highest order comes first. A run of one partition gives its G. */
export function mixtureFigures(result: Result): Figure[] {
  const { A, G } = result;
  const [symbol, all] = A ? ['A', Object.entries(A)] : ['G', Object.entries(G)];
  const orders = [...groupedBy(all, ([key]) => particlesIn(key))].reverse();
  return orders.flatMap(([order, estimates]) => {
    const series = distinctCurves(result, symbol, estimates);
    return batchesOf(series, MOST_CURVES).map((batch, part) => ({
      name: `order-${order}${part > 0 ? `-${part + 1}` : ''}`,
      title: `${order} particles`,
      caption: A
        ? 'The virial coefficients, by the number of particles of each species.'
        : 'The path integral.',
      chart: {
        x: alphaAxisUpTo(1),
        y: { title: A ? `A / ${virialUnit(order)}` : 'G', column: 'value' },
        series: batch,
      },
    }));
  });
}

export function* mixtureSheet(data: ClusterRun, result: Result, { anyons }: Wording): Steps<Sheet> {
  const curve = yield* onFineGrid(data, result);
  const charts = mixtureFigures(curve ?? result).map(({ chart: { y, series } }) => ({
    x: ALPHA_AXIS,
    y,
    series: series.flatMap(({ name, points }) => {
      const markers = points.filter(({ x }) => result.alpha.includes(x));
      return markedCurve(name, markers, curve && points);
    }),
  }));
  const heading = gasHeading(result, anyons);
  return { heading, note: errorNote(charts), charts, legend: 'each' };
}
