// What `plot` draws of the gas of one species: each coefficient against α.
import type { ClusterRun } from '../../methods/cluster/run';
import type { Result } from '../../methods/cluster/types';
import type { Steps } from '../../values/steps';
import type { Axis, Chart, Series, Sheet } from '../chart/chart';
import type { Wording } from '../statistics/wording';
import { ordersIn, estimatePoints, type Picker } from '../study';
import { subscript } from '../symbols';
import { sheetNote } from '../text/gas';
import { onFineGrid } from './curve';
import { errorNote, gasHeading, markedCurve } from './series';
import { virialAxis } from './virial';

function chartsOf(result: Result, x: Axis, seriesOf: (pick: Picker) => Series[]): Chart[] {
  const chartOf = (y: Axis, pick: Picker): Chart => ({ x, y, series: seriesOf(pick) });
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

/** A chart for each coefficient, or for each integral. `seriesOf` draws the estimate that it is asked to pick. */
export function coefficientSheet(
  result: Result,
  wording: Wording,
  seriesOf: (pick: Picker) => Series[],
  remark = '',
): Sheet {
  const charts = chartsOf(result, wording.alphaAxis, seriesOf);
  const note = sheetNote(`${errorNote(charts)} ${remark}`.trim(), result);
  return { heading: gasHeading(result, wording.anyons), note, charts, legend: 'shared' };
}

export function* gasSheet(data: ClusterRun, result: Result, wording: Wording): Steps<Sheet> {
  const curve = yield* onFineGrid(data, result);
  return coefficientSheet(result, wording, (pick) =>
    markedCurve('Monte Carlo', estimatePoints(result, pick), curve && estimatePoints(curve, pick)),
  );
}
