// The curves that the figures of a trap are made of.
import { stretchesOf } from '../../values/list';
import type { Point, Series } from '../chart/chart';
import type { StateCell } from './cells';

/** As many as there are colours. */
export const MOST_CURVES = 7;
/** Fewer points than this would make a curve with corners. */
export const LEAST_JOINED = 9;
/** A point whose error is more than this, for each particle, would only squeeze the others. */
const WIDEST_DRAWN = 1 / 8;
/** A profile is drawn as far as it exceeds this part of its peak. */
const FAINTEST_DRAWN = 1e-3;

/** A spot on a curve. It has no value where the state is left out. */
export interface Spot {
  x: number;
  cell?: StateCell;
}

/** The indices of the distinct values, in ascending order of those. */
export function ascending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b).map((value) => values.indexOf(value));
}

/** At most `count` of the items, spread evenly from the first to the last. */
export function spreadOver<Item>(items: readonly Item[], count: number): Item[] {
  if (items.length <= count) return [...items];
  return Array.from(
    { length: count },
    (_, k) => items[Math.round((k * (items.length - 1)) / (count - 1))],
  );
}

/** As many of the items as can be told apart, spread evenly. */
export function fewOf<Item>(items: readonly Item[]): Item[] {
  if (items.length <= MOST_CURVES) return [...items];
  const steps = [6, 5, 4].find((count) => (items.length - 1) % count === 0) ?? MOST_CURVES - 1;
  return spreadOver(items, steps + 1);
}

/** The cell, unless its error is too wide to draw. A rule that looked at the value would favour those that noise has made large. */
export function drawable(cell: StateCell, particles: number): StateCell {
  return cell && cell.error <= WIDEST_DRAWN * particles ? cell : undefined;
}

/** The points of a profile, without its faint tail. */
export function ringPoints(radii: number[], values: number[], errors: number[]): Point[] {
  const peak = Math.max(...values);
  const last = values.findLastIndex((value) => value > FAINTEST_DRAWN * peak);
  return values.slice(0, last + 2).map((y, ring) => ({ x: radii[ring], y, error: errors[ring] }));
}

/** Markers, and a band that has a gap at each spot without a value. */
export function curveOf(
  name: string,
  spots: readonly Spot[],
  isJoined = spots.length >= LEAST_JOINED,
): Series[] {
  const sorted = spots.toSorted((a, b) => a.x - b.x);
  const stretches = stretchesOf(sorted, ({ cell }) => cell !== undefined).map((stretch) =>
    stretch.map(({ x, cell }) => ({ x, y: cell!.value, error: cell!.error })),
  );
  if (stretches.length === 0) return [];
  const joined = stretches.filter((points) => isJoined && points.length > 1);
  return [
    { name, style: 'points', points: stretches.flat() },
    ...joined.map((points): Series => ({ name, style: 'band', points })),
  ];
}
