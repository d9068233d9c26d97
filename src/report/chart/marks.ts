// What vega draws for one series.
import type { Series } from './chart';
import type { Look } from './looks';
import { DOTTED, SYMBOL_SIZE } from './theme';

const FAINT = 0.4;

function constants(properties: object): object {
  return Object.fromEntries(Object.entries(properties).map(([name, value]) => [name, { value }]));
}

/** Each row of `data` has `x`, `y`, and the ends `low` and `high` of its bar. */
export function marksOf(series: Series, { colour, dash, shape }: Look, data: string): object[] {
  const x = { scale: 'x', field: 'x', ...(series.sideways && { offset: series.sideways }) };
  const atPoint = { x, y: { scale: 'y', field: 'y' } };
  const overBar = { x, y: { scale: 'y', field: 'low' }, y2: { scale: 'y', field: 'high' } };
  const mark = (type: string, place: object, properties: object, opacity = 1): object => ({
    type,
    from: { data },
    aria: false,
    encode: {
      enter: {
        ...place,
        ...constants({ ...properties, opacity: series.faint ? FAINT * opacity : opacity }),
      },
    },
  });
  const line = (strokeWidth: number, strokeDash = dash): object =>
    mark('line', atPoint, { stroke: colour, strokeWidth, strokeDash, strokeJoin: 'round' });
  const shade = (opacity: number): object => ({
    ...mark('area', overBar, { fill: colour }, opacity),
    sort: { field: 'x' },
  });
  const hasErrors = series.points.some(({ error }) => error);
  return {
    band: [shade(0.25), line(1.8)],
    points: [
      mark('rule', overBar, { stroke: colour, strokeWidth: 1.2 }),
      mark('symbol', atPoint, { fill: colour, size: SYMBOL_SIZE, shape }),
    ],
    curve: [...(hasErrors ? [shade(0.12)] : []), line(1.5)],
    path: [line(1.1)],
    beside: [line(1.2, DOTTED)],
    trace: [line(1)],
  }[series.style];
}
