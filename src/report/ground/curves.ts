// The curves of `ground` against N, α or g.
import type { Energy, GroundResult } from '../../methods/trial/types';
import { isSpreadOverDecades } from '../chart/axis';
import type { Axis, Chart, Point, Series } from '../chart/chart';
import { ALPHA_AXIS, pointsOf } from '../figures/series';
import { curveOf, LEAST_JOINED } from '../trap/curves';
import { valuesOf, type Case, type Variable } from './cases';

/** Two markers that are closer than this part of their axis cannot be told apart. */
const LEAST_SEPARATION = 0.02;
/** In pixels: between two curves that hide each other, and at most for all markers along the axis. */
const SIDEWAYS = { step: 3, total: 160 };

const AXES: Record<Variable, Axis> = {
  particles: { title: 'Particles N', column: 'particles', isWhole: true },
  alpha: ALPHA_AXIS,
  coulomb: { title: 'Coulomb repulsion g', column: 'coulomb' },
};

/** The variable along a chart, and its values in the result. */
export interface Abscissa {
  variable: Variable;
  places: number[];
}

export function abscissaOf({ states }: GroundResult, variable: Variable): Abscissa {
  return { variable, places: valuesOf(states, variable) };
}

export function separationAmong(values: readonly number[]): number {
  return LEAST_SEPARATION * (Math.max(...values) - Math.min(...values));
}

/** Markers on a thin line, which has a gap at each missing value, and at the cusp of α = 0. */
export function curveAlong<Entry extends Case>(
  { variable, places }: Abscissa,
  name: string,
  entries: readonly Entry[],
  cellOf: (entry: Entry) => Energy | undefined,
): Series[] {
  const cusps = variable === 'alpha' ? [0] : [];
  const spots = [...new Set([...places, ...cusps])].map((x) => {
    const entry = entries.find((one) => one[variable] === x);
    return { x, cell: entry && cellOf(entry) };
  });
  const isJoined = variable === 'particles' || places.length >= LEAST_JOINED;
  // A band would claim values between the cases, where the ground state may change its sector.
  return curveOf(name, spots, isJoined).map((series) =>
    series.style === 'band' ? { ...series, style: 'path' } : series,
  );
}

/** Whether most markers or bars of some curve lie on those of another. */
function hideEachOther(curves: Series[][]): boolean {
  const markers = curves.map((curve) => pointsOf(curve.filter(({ style }) => style === 'points')));
  const separation = separationAmong(markers.flat().map(({ y }) => y));
  const covers = (a: Point, b: Point): boolean =>
    a.x === b.x && Math.abs(a.y - b.y) <= separation + a.error! + b.error!;
  return markers.some((curve, k) => {
    const others = markers.toSpliced(k, 1).flat();
    const covered = curve.filter((point) => others.some((other) => covers(other, point)));
    return covered.length > curve.length / 2;
  });
}

export function chartAlong(
  { variable, places }: Abscissa,
  y: Axis,
  curves: Series[][],
  notes: string[],
): Chart {
  const isMoved = hideEachOther(curves);
  const step = Math.min(SIDEWAYS.step, SIDEWAYS.total / (places.length * curves.length));
  const series = curves.flatMap((curve, k) => {
    const sideways = isMoved ? step * (k - (curves.length - 1) / 2) : 0;
    return curve.map((one) => ({ ...one, sideways }));
  });
  const lines = isMoved ? [...notes, 'Each curve is moved a little sideways.'] : notes;
  const x = { ...AXES[variable], log: isSpreadOverDecades(places) };
  return { x, y, series, note: lines.join('\n') || undefined };
}
