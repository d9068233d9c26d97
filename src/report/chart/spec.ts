// Charts as vega reads them.
import type { Spec } from 'vega' with { 'resolution-mode': 'import' };
import { axisLayoutOf } from './axis';
import type { Chart, Point, Sheet } from './chart';
import { textWidth } from './font';
import { axisSpec, LEGEND_SCALE, LEGEND_SPEC, scaleSpec } from './guides';
import { legendOf, looksOf, type Looks } from './looks';
import { marksOf } from './marks';

/** Charts of one kind have the same `spec`, and differ only in the values of its signals. */
export interface Picture {
  spec: Spec;
  signals: Record<string, unknown>;
}

export const PRINT_WIDTH = 520;
const PANEL_WIDTH = 340;
/** What a panel's axis takes beside it. */
const AXIS_WIDTH = 70;

/** The ends of a point's bar. One that reaches zero has no end on a logarithmic axis. */
function endsOf({ y, error = 0 }: Point, chart: Chart): { low: number; high: number } {
  return { low: chart.y.log ? Math.max(y - error, y / 10) : y - error, high: y + error };
}

/** `width` is that of the plotting area, in pixels. */
function plotOf(chart: Chart, width: number, looks: Looks, hasLegend: boolean): Picture {
  // The first series matters most, so it lies on top. But markers lie above all lines, which would hide them.
  const layers = chart.series
    .toReversed()
    .sort((a, b) => Number(a.style === 'points') - Number(b.style === 'points'));
  const rows = layers.map((series) =>
    series.points.map((point) => ({ x: point.x, y: point.y, ...endsOf(point, chart) })),
  );
  const drawn = rows.flat();
  const xs = drawn.map(({ x }) => x);
  const ys = drawn.flatMap(({ low, high }) => [low, high]);
  const data = layers.map((_, k) => ({ name: `series${k}`, values: { signal: `rows[${k}]` } }));
  const marks = layers.flatMap((series, k) =>
    marksOf(series, looks.get(series.name)!, data[k].name),
  );
  const scales = [scaleSpec('x', chart.x), scaleSpec('y', chart.y)];
  const note = { text: { signal: 'note' }, orient: 'bottom', frame: 'group', offset: 8 };
  const spec = {
    style: 'cell',
    ...(chart.note && { title: note }),
    data,
    scales: hasLegend ? [...scales, LEGEND_SCALE] : scales,
    axes: [axisSpec('x', chart.x), axisSpec('y', chart.y)],
    legends: hasLegend ? [LEGEND_SPEC] : [],
    marks,
  };
  const x = axisLayoutOf(chart.x, xs, width < 400 ? 5 : 8);
  x.padding += Math.max(0, ...layers.map(({ sideways = 0 }) => Math.abs(sideways)));
  const signals = {
    width,
    height: chart.square ? width : Math.max(220, Math.round(0.62 * width)),
    x,
    y: axisLayoutOf(chart.y, ys, 6),
    ...(hasLegend && { legend: legendOf(looks, width) }),
    note: chart.note?.split('\n'),
    rows,
  };
  return { spec: spec as Spec, signals };
}

export function chartPicture(chart: Chart, width: number): Picture {
  return plotOf(chart, width, looksOf(chart.series), true);
}

export function sheetPicture({ heading, note, charts, legend }: Sheet): Picture {
  const columns = charts.length > 1 ? 2 : 1;
  const width = charts.length > 1 ? PANEL_WIDTH : PRINT_WIDTH;
  const wholeWidth = columns * (width + AXIS_WIDTH) - AXIS_WIDTH;
  const isShared = legend === 'shared';
  const looks = looksOf(charts.flatMap(({ series }) => series));
  const panels = charts.map((chart) =>
    plotOf(chart, width, isShared ? looks : looksOf(chart.series), !isShared),
  );
  const groupOf = ({ spec, signals }: Picture, k: number): object => ({
    ...spec,
    type: 'group',
    signals: Object.keys(signals).map((name) => ({ name, update: `panels[${k}].${name}` })),
    encode: { enter: { width: { value: signals.width }, height: { value: signals.height } } },
  });
  const fontSize = Math.min(15, Math.floor(wholeWidth / textWidth(heading, 1)));
  const spec = {
    title: {
      text: heading,
      subtitle: note ? note.split('\n') : undefined,
      anchor: 'start',
      frame: 'bounds',
      fontSize,
      offset: 12,
    },
    layout: { columns, padding: 24, bounds: 'full', align: 'each' },
    marks: panels.map(groupOf),
    ...(isShared && looks.size > 1 && { scales: [LEGEND_SCALE], legends: [LEGEND_SPEC] }),
  };
  return {
    spec: spec as Spec,
    signals: { panels: panels.map(({ signals }) => signals), legend: legendOf(looks, wholeWidth) },
  };
}
