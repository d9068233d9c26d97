// What `plot` draws of the gas of one species: each coefficient against α.
import { resultSteps } from '../../methods/cluster/result';
import type { ClusterRun } from '../../methods/cluster/run';
import type { Result } from '../../methods/cluster/types';
import type { Steps } from '../../values/steps';
import type { Axis, Chart, Series, Sheet } from '../chart/chart';
import { ordersIn, samplesIn, type Pick } from '../study';
import { subscript } from '../symbols';
import { controlNotes, gasSubject } from '../text/gas';
import { curveOf } from './curve';
import { alphaAxisOf, errorNotes, headingOf, markedCurve, MOST_MARKERS } from './series';
import { virialAxis } from './virial';

const SERIES_NAME = 'Monte Carlo';

function chartsOf(result: Result, seriesOf: (pick: Pick) => Series[]): Chart[] {
  const chartOf = (y: Axis, pick: Pick): Chart => ({
    x: alphaAxisOf(result.options.model),
    y,
    series: seriesOf(pick),
  });
  if (result.A) return ordersIn(result).map((n) => chartOf(virialAxis(n), ({ A }) => A?.[n]));
  const titles = {
    G: (label: string) => `G${subscript(label)}`,
    line: (label: string) => `G${subscript(label)}ˡⁱⁿᵉ`,
    diagrams: (label: string) => `Diagram ${label}`,
  };
  return (['G', 'line', 'diagrams'] as const).flatMap((group) =>
    Object.keys(result[group] ?? {}).map((label) =>
      chartOf({ title: titles[group](label), column: 'value' }, (source) => source[group]?.[label]),
    ),
  );
}

function sheetOf(result: Result, seriesOf: (pick: Pick) => Series[], notes: string[] = []): Sheet {
  const charts = chartsOf(result, seriesOf);
  const note = [
    [...errorNotes(charts), ...notes].join(' '),
    ...controlNotes(result).map((text) => `${text}.`),
  ];
  return {
    heading: headingOf(result, gasSubject(result)),
    note: note.join('\n'),
    charts,
    legend: 'shared',
  };
}

export function* gasSheet(data: ClusterRun, result: Result): Steps<Sheet> {
  const curve = yield* curveOf(data, result);
  return sheetOf(result, (pick) =>
    markedCurve(SERIES_NAME, samplesIn(result, pick), curve && samplesIn(curve, pick)),
  );
}

/** The steps of the whole period. They hold the kinks of the Ising and the Fibonacci gas. */
const PERIOD_STEPS = 160;

/** The whole period, with markers where the result's α fall in it. */
export function* modelSheet(data: ClusterRun, result: Result): Steps<Sheet> {
  const inPeriod = result.alpha.map((at) => (at === 2 ? at : at - 2 * Math.floor(at / 2)));
  const grid = Array.from({ length: PERIOD_STEPS + 1 }, (_, k) => (2 * k) / PERIOD_STEPS);
  const rest = yield* resultSteps(data, { alpha: grid.filter((at) => !inPeriod.includes(at)) });
  const seriesOf = (pick: Pick): Series[] => {
    const markers = samplesIn({ ...result, alpha: inPeriod }, pick);
    const curve = [...markers, ...samplesIn(rest, pick)];
    return markedCurve(SERIES_NAME, markers.length > MOST_MARKERS ? curve : markers, curve);
  };
  const isMoved = inPeriod.some((at, k) => at !== result.alpha[k]);
  return sheetOf(result, seriesOf, isMoved ? ['α is drawn modulo 2.'] : []);
}
