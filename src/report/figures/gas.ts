// What `plot` draws of the gas of one species: each coefficient against α.
import type { Result } from '../../analysis/result';
import type { PlaneRun } from '../../runs/data';
import type { Steps } from '../../values/steps';
import type { Axis, Chart, Sheet } from '../chart/chart';
import { ordersIn, samplesIn, type Pick } from '../study';
import { subscript } from '../symbols';
import { gasSubject } from '../text/gas';
import { curveOf } from './curve';
import { ALPHA_AXIS, headingOf, markedCurve } from './series';
import { virialAxis } from './virial';

function chartsOf(result: Result, curve: Result | undefined): Chart[] {
  const chartOf = (y: Axis, pick: Pick): Chart => ({
    x: ALPHA_AXIS,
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
