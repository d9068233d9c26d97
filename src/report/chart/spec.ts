import type { TopLevelSpec } from 'vega-lite' with { 'resolution-mode': 'import' };
import { channelOf } from './axis';
import type { Chart, Point, Series, Sheet } from './chart';
import { textWidth } from './font';
import { colourChannelOf, looksOf, type Look, type Looks } from './looks';
import { DOTTED, SYMBOL_SIZE } from './theme';

export interface Layout {
  /** Of the plotting area, in pixels. */
  width: number;
  /** The text that a page shows when the pointer is near a point. */
  describe?(series: Series, point: Point): string;
}

export const PRINT_WIDTH = 520;
const PANEL_WIDTH = 340;
/** What a panel's axis takes beside it. */
const AXIS_WIDTH = 70;
const FAINT = 0.4;

/** The ends of a point's bar. One that reaches zero has no end on a logarithmic axis. */
function endsOf({ y, error = 0 }: Point, chart: Chart): { low: number; high: number } {
  return { low: chart.y.log ? Math.max(y - error, y / 10) : y - error, high: y + error };
}

function layersOf(series: Series, look: Look, chart: Chart, layout: Layout): object[] {
  const values = series.points.map((point, order) => {
    const text = layout.describe?.(series, point);
    return { name: series.name, order, x: point.x, y: point.y, ...endsOf(point, chart), text };
  });
  const layer = (
    { opacity = 1, ...mark }: { opacity?: number } & Record<string, unknown>,
    encoding: object = {},
  ): object => ({
    data: { values },
    mark: { aria: false, ...mark, opacity: series.faint ? FAINT * opacity : opacity },
    encoding,
  });
  const range = { y: { field: 'low' }, y2: { field: 'high' } };
  const line = (strokeWidth: number, strokeDash = look.dash): object =>
    layer(
      { type: 'line', strokeWidth, strokeDash, strokeJoin: 'round' },
      { order: { field: 'order', type: 'quantitative' } },
    );
  const hasErrors = series.points.some(({ error }) => error);
  const layers = {
    band: [layer({ type: 'area', opacity: 0.25 }, range), line(1.8)],
    points: [
      layer({ type: 'rule', strokeWidth: 1.2 }, range),
      layer({ type: 'point', filled: true, size: SYMBOL_SIZE, shape: look.shape }),
    ],
    curve: [...(hasErrors ? [layer({ type: 'area', opacity: 0.12 }, range)] : []), line(1.5)],
    path: [line(1.1)],
    beside: [line(1.2, DOTTED)],
    trace: [line(1)],
  }[series.style];
  if (!layout.describe) return layers;
  const targets = { type: 'point', opacity: 0, size: 1, shape: 'square', aria: true };
  return [...layers, layer(targets, { description: { field: 'text' } })];
}

function chartSpec(chart: Chart, layout: Layout, looks: Looks, color: object): object {
  const { width } = layout;
  const points = chart.series.flatMap((series) => series.points);
  const xs = points.map(({ x }) => x);
  const ys = points.flatMap((point) => Object.values(endsOf(point, chart)));
  return {
    ...(chart.note && { title: chart.note }),
    width,
    height: chart.square ? width : Math.max(220, Math.round(0.62 * width)),
    encoding: {
      x: channelOf('x', chart.x, xs, width < 400 ? 5 : 8),
      y: channelOf('y', chart.y, ys, 6),
      color,
    },
    // The first series matters most, so it lies on top, but for markers, which a line would hide.
    layer: chart.series
      .toReversed()
      .sort((a, b) => Number(a.style === 'points') - Number(b.style === 'points'))
      .flatMap((series) => layersOf(series, looks.get(series.name)!, chart, layout)),
  };
}

export function specOf(chart: Chart, layout: Layout): TopLevelSpec {
  const looks = looksOf(chart.series);
  return chartSpec(
    chart,
    layout,
    looks,
    colourChannelOf(looks, layout.width, true),
  ) as TopLevelSpec;
}

export function sheetSpec({ heading, note, charts, legend }: Sheet): TopLevelSpec {
  const columns = charts.length > 1 ? 2 : 1;
  const width = charts.length > 1 ? PANEL_WIDTH : PRINT_WIDTH;
  const wholeWidth = columns * (width + AXIS_WIDTH) - AXIS_WIDTH;
  const shared = looksOf(charts.flatMap(({ series }) => series));
  const panelOf = (chart: Chart): object => {
    if (legend === 'shared')
      return chartSpec(
        chart,
        { width },
        shared,
        colourChannelOf(shared, wholeWidth, shared.size > 1),
      );
    return specOf(chart, { width });
  };
  const fontSize = Math.min(15, Math.floor(wholeWidth / textWidth(heading, 1)));
  return {
    title: {
      text: heading,
      subtitle: note,
      orient: 'top',
      anchor: 'start',
      frame: 'bounds',
      fontSize,
      subtitleFontSize: 13,
      offset: 12,
    },
    columns,
    spacing: 24,
    concat: charts.map(panelOf),
    resolve: { scale: { color: legend === 'shared' ? 'shared' : 'independent' } },
  } as TopLevelSpec;
}
