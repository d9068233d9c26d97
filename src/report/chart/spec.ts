import type { TopLevelSpec } from 'vega-lite' with { 'resolution-mode': 'import' };
import { superscript } from '../symbols';
import type { Axis, Chart, Point, Series } from './chart';
import { textWidth } from './font';
import { COLOURS, DASHES, GREY, SHAPES, SYMBOL_SIZE } from './theme';

export interface Layout {
  /** Of the plotting area, in pixels. */
  width: number;
  /** The text that a page shows when the pointer is near a point. */
  describe?(series: Series, point: Point): string;
}

interface Look {
  colour: string;
  dash: number[];
  shape: string;
}

/** An entry's symbol and gaps. The last entry of a row needs no gap after it. */
const LEGEND_SYMBOL_WIDTH = 48;
const LEGEND_OVERHANG = 18;

function looksOf(series: readonly Series[]): Map<string, Look> {
  const looks = new Map<string, Look>();
  let curves = 0;
  let markers = 0;
  for (const { name, style } of series) {
    if (looks.has(name)) continue;
    looks.set(name, {
      colour: style === 'trace' ? GREY : COLOURS[looks.size % COLOURS.length],
      dash: style === 'curve' ? DASHES[curves++ % DASHES.length] : [1, 0],
      shape: style === 'points' ? SHAPES[markers++ % SHAPES.length] : 'stroke',
    });
  }
  return looks;
}

function legendOf(looks: Map<string, Look>, width: number): object {
  const byEntry = (pick: (look: Look) => unknown): object => ({
    expr: `${JSON.stringify([...looks.values()].map(pick))}[datum.index]`,
  });
  const widths = [...looks.keys()].map((name) => textWidth(name, 13) + LEGEND_SYMBOL_WIDTH);
  const fitsOneRow = widths.reduce((sum, entry) => sum + entry, 0) <= width + LEGEND_OVERHANG;
  return {
    columns: fitsOneRow
      ? 0
      : Math.max(1, Math.floor((width + LEGEND_OVERHANG) / Math.max(...widths))),
    symbolType: byEntry((look) => look.shape),
    symbolDash: byEntry((look) => look.dash),
    symbolFillColor: byEntry((look) => look.colour),
    symbolStrokeColor: byEntry((look) => look.colour),
    symbolStrokeWidth: 1.8,
  };
}

function powerOfTen(exponent: number): string {
  return exponent === 0 || exponent === 1 ? String(10 ** exponent) : `10${superscript(exponent)}`;
}

/** Over a few decades vega's own ticks are a thicket, and it labels them 1e−5. */
function decadeTicks(values: number[], tickCount: number): object {
  const low = Math.ceil(Math.log10(Math.min(...values)));
  const high = Math.floor(Math.log10(Math.max(...values)));
  if (high - low < 1) return { format: '~g' };
  const step = Math.ceil((high - low + 1) / tickCount);
  const exponents = Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, k) => {
    return high - k * step;
  });
  return {
    values: exponents.map((exponent) => 10 ** exponent),
    labelExpr: `${JSON.stringify(exponents.map(powerOfTen))}[round((${high} - log(datum.value) / LN10) / ${step})]`,
  };
}

/** The power of ten to move into the title, so that ticks read 1.5 and not 0.0015. */
function magnificationOf(values: number[]): number {
  const largest = Math.max(...values.map(Math.abs));
  return largest > 0 && largest < 0.01 ? -Math.floor(Math.log10(largest)) : 0;
}

function channelOf(field: string, axis: Axis, values: number[], tickCount: number): object {
  const exponent = axis.log || field === 'x' ? 0 : magnificationOf(values);
  const labelExpr = `format(datum.value * ${10 ** exponent}, '~f')`;
  return {
    field,
    type: 'quantitative',
    title: exponent ? `${axis.title}\u2003[${powerOfTen(-exponent)}]` : axis.title,
    scale: {
      ...(axis.log ? { type: 'log' } : { zero: false }),
      nice: false,
      ...(axis.domain ? { domain: axis.domain } : { padding: 10 }),
    },
    axis: axis.log ? decadeTicks(values, tickCount + 2) : { tickCount, labelExpr },
  };
}

function layersOf(series: Series, look: Look, chart: Chart, layout: Layout): object[] {
  const values = series.points.map((point, order) => {
    const { x, y, error = 0 } = point;
    // A bar that reaches zero has no end on a logarithmic axis.
    const low = chart.y.log ? Math.max(y - error, y / 10) : y - error;
    const text = layout.describe?.(series, point);
    return { name: series.name, order, x, y, low, high: y + error, text };
  });
  const layer = (mark: object, encoding: object = {}): object => ({
    data: { values },
    mark: { aria: false, ...mark },
    encoding,
  });
  const range = { y: { field: 'low' }, y2: { field: 'high' } };
  const line = (strokeWidth: number): object =>
    layer(
      { type: 'line', strokeWidth, strokeDash: look.dash, strokeJoin: 'round' },
      { order: { field: 'order', type: 'quantitative' } },
    );
  const hasErrors = series.points.some(({ error }) => error);
  const layers = {
    band: [layer({ type: 'area', opacity: 0.25 }, range), line(1.8)],
    points: [
      layer({ type: 'rule', strokeWidth: 1.2 }, range),
      layer({ type: 'point', filled: true, opacity: 1, size: SYMBOL_SIZE, shape: look.shape }),
    ],
    curve: [...(hasErrors ? [layer({ type: 'area', opacity: 0.12 }, range)] : []), line(1.5)],
    path: [line(1.1)],
    trace: [line(1)],
  }[series.style];
  if (!layout.describe) return layers;
  const targets = { type: 'point', opacity: 0, size: 1, shape: 'square', aria: true };
  return [...layers, layer(targets, { description: { field: 'text' } })];
}

export function specOf(chart: Chart, layout: Layout): TopLevelSpec {
  const { width } = layout;
  const looks = looksOf(chart.series);
  const points = chart.series.flatMap((series) => series.points);
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y, error = 0 }) => (chart.y.log ? y : Math.abs(y) + error));
  return {
    ...(chart.note && { title: chart.note }),
    width,
    height: chart.square ? width : Math.max(220, Math.round(0.62 * width)),
    encoding: {
      x: channelOf('x', chart.x, xs, width < 400 ? 4 : 8),
      y: channelOf('y', chart.y, ys, 6),
      color: {
        field: 'name',
        type: 'nominal',
        scale: { domain: [...looks.keys()], range: [...looks.values()].map((look) => look.colour) },
        legend: legendOf(looks, width),
      },
    },
    // The first series matters most, so it lies on top, but for markers, which a line would hide.
    layer: chart.series
      .toReversed()
      .sort((a, b) => Number(a.style === 'points') - Number(b.style === 'points'))
      .flatMap((series) => layersOf(series, looks.get(series.name)!, chart, layout)),
  } as TopLevelSpec;
}
