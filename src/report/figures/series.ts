// The curves that figures against α are made of.
import type { Result } from '../../methods/cluster/types';
import type { Axis, Chart, Point, Series } from '../chart/chart';
import type { Formula } from '../integrals';
import { estimatePoints, evenGrid, type Picker, type Study } from '../study';

const FORMULA_STEPS = 96;
/** Points further apart than this would make a curve with corners. */
const WIDEST_STEP = 1 / 32;

/** More markers than this would hide their curve. */
export const MOST_MARKERS = 40;

export const ALPHA_AXIS: Axis = { title: 'α = θ/π', column: 'alpha' };

export function pointsOf(series: readonly Series[]): Point[] {
  return series.flatMap(({ points }) => points);
}

export function alphaAxisUpTo(end: number): Axis {
  return { ...ALPHA_AXIS, domain: [0, end] };
}

export function gasHeading({ A }: Result, anyons: string): string {
  return `${A ? 'Virial coefficients' : 'Path integrals'} of ideal ${anyons}`;
}

/** Empty where every value is exact. */
export function errorNote(charts: readonly Chart[]): string {
  const points = pointsOf(charts.flatMap(({ series }) => series));
  return points.some(({ error }) => error) ? 'Bars and bands are one standard error.' : '';
}

/** Markers, on a curve if there is one. */
export function markedCurve(name: string, markers: Point[], curve?: Point[]): Series[] {
  const styled = (style: Series['style'], points: Point[]): Series => ({
    name,
    style,
    points: points.toSorted((a, b) => a.x - b.x),
  });
  if (markers.length > MOST_MARKERS) return [styled('band', markers)];
  return [styled('points', markers), ...(curve ? [styled('band', curve)] : [])];
}

/** The estimate up to α = `end`, less the `baseline`. */
export function monteCarlo(result: Result, pick: Picker, end = 1, baseline?: Formula): Series {
  const points = estimatePoints(result, pick)
    .filter(({ x }) => x <= end)
    .map(({ x, y, error }) => ({ x, y: y - (baseline?.(x) ?? 0), error }));
  const edges = [...points.map(({ x }) => x), end];
  const isDense = points.every(({ x }, k) => edges[k + 1] - x <= WIDEST_STEP + 1e-9);
  return { name: 'Monte Carlo', style: isDense ? 'band' : 'points', points };
}

/** One series, or none where there is no `count` run. */
export function imaginaryPart({ result, noise }: Study, pick: Picker, end = 1): Series[] {
  const values = noise && pick(noise)?.imaginary;
  if (!values) return [];
  const points = noise.alpha.map((x, k) => ({ x, y: values[k] })).filter(({ x }) => x <= end);
  return [{ name: `Imaginary part${noise === result ? '' : ' (count)'}`, style: 'trace', points }];
}

export function formula(name: string, at: Formula, from = 0, to = 1): Series {
  const points = evenGrid(FORMULA_STEPS)
    .filter((x) => x >= from && x <= to)
    .map((x) => ({ x, y: at(x) }));
  return { name, style: 'curve', points };
}

/** base + coefficient × a² from either end, as far as it stays near the range of the `data`. */
export function parabolas(base: number, boson: number, fermion: number, data: Point[]): Series[] {
  const values = data.map(({ y }) => y);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = 0.15 * (high - low) || Infinity;
  return [
    formula('Second order', (alpha) => base + boson * alpha ** 2, 0, 0.4),
    formula('Second order', (alpha) => base + fermion * (1 - alpha) ** 2, 0.6, 1),
  ].map((series) => ({
    ...series,
    points: series.points.filter(({ y }) => y >= low - margin && y <= high + margin),
  }));
}
