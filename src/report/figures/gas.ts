// What `plot` draws of the gas of one species: each coefficient against α.
import { resultSteps } from '../../analysis/plane/result';
import type { Result } from '../../analysis/result';
import type { PlaneRun } from '../../runs/data';
import type { Steps } from '../../values/steps';
import type { Axis, Chart, Sheet } from '../chart/chart';
import { ordersIn, samplesIn, type Pick } from '../study';
import { subscript } from '../symbols';
import { gasSubject } from '../text/gas';
import { curveOf } from './curve';
import { alphaAxisOf, headingOf, markedCurve, MOST_MARKERS } from './series';
import { virialAxis } from './virial';

function chartsOf(result: Result, curve: Result | undefined): Chart[] {
  const chartOf = (y: Axis, pick: Pick): Chart => ({
    x: alphaAxisOf(result.options.model),
    y,
    series: markedCurve('Monte Carlo', samplesIn(result, pick), curve && samplesIn(curve, pick)),
  });
  if (result.A) return ordersIn(result).map((n) => chartOf(virialAxis(n), ({ A }) => A?.[n]));
  const titles = {
    G: (label: string) => `G${subscript(label)}`,
    line: (label: string) => `G${subscript(label)}ˡⁱⁿᵉ`,
    diagrams: (label: string) => `Diagram ${label}`,
  };
  return (['G', 'line', 'diagrams'] as const).flatMap((group) =>
    Object.keys(result[group] ?? {}).map((label) =>
      chartOf({ title: titles[group](label), column: 'value' }, (own) => own[group]?.[label]),
    ),
  );
}

export function* gasSheet(data: PlaneRun, result: Result): Steps<Sheet> {
  const charts = chartsOf(result, yield* curveOf(data, result));
  return { heading: headingOf(result, gasSubject(result)), charts, legend: 'shared' };
}

/** The steps of the whole period. They hold the kinks of the Ising and the Fibonacci gas. */
const PERIOD_STEPS = 160;

/** The whole period, with markers where the result's α fall in it. */
export function* modelSheet(data: PlaneRun, result: Result): Steps<Sheet> {
  const inPeriod = result.alpha.map((own) => (own === 2 ? own : own - 2 * Math.floor(own / 2)));
  const grid = Array.from({ length: PERIOD_STEPS + 1 }, (_, k) => (2 * k) / PERIOD_STEPS);
  const curve = yield* resultSteps(data, { alpha: [...new Set([...grid, ...inPeriod])] });
  const marked = result.alpha.length > MOST_MARKERS ? curve : { ...result, alpha: inPeriod };
  const charts = chartsOf(marked, curve);
  const isMoved = inPeriod.some((own, k) => own !== result.alpha[k]);
  const note = isMoved ? 'α is drawn modulo 2.' : undefined;
  return { heading: headingOf(result, gasSubject(result)), note, charts, legend: 'shared' };
}
