// A run of trial states: a search for each of its cases.
import type { SharedRequest } from '../../runs/options';
import type { Run, Settings } from '../../runs/run';
import { joinedLists } from '../../values/list';
import { roundedTo, withoutMinusZero } from '../../values/number';
import { ROUNDING, simpleFractionNear } from '../../values/parse';
import type { Case, Search } from './search/search';

/** Every value that a case of the run may have, in the user's order. */
export interface Grid {
  particles: number[];
  alpha: number[];
  coulomb: number[];
}

export interface GroundSettings extends Settings, Grid {
  profiles: boolean;
}

export interface GroundRun extends Run {
  settings: GroundSettings;
  /** A step replaces its search, and never changes one in place. */
  searches: Search[];
}

export interface GroundRequest extends SharedRequest {
  particles?: number[];
  coulomb?: number[];
  profiles?: boolean;
  /** The total for every case, or for each of `casesOf`. */
  samples?: number[];
  /** The number of runs that share out the cases. */
  shares?: number;
}

/** Values of α or g that differ only by rounding are one case. */
export function plainValueOf(value: number): number {
  const fraction = simpleFractionNear(value);
  const isSimple = Math.abs(fraction - value) < ROUNDING * Math.max(1, value);
  return withoutMinusZero(isSimple ? fraction : roundedTo(12, value));
}

export function casesOf(grid: Grid): Case[] {
  return grid.particles.flatMap((particles) =>
    grid.alpha.flatMap((alpha) => grid.coulomb.map((coulomb) => ({ particles, alpha, coulomb }))),
  );
}

export function joinedGrids(grids: readonly Grid[]): Grid {
  const joined = (name: keyof Grid): number[] => joinedLists(grids.map((grid) => grid[name]));
  return { particles: joined('particles'), alpha: joined('alpha'), coulomb: joined('coulomb') };
}

/** In the order of `casesOf`. */
export function inOrderOf(grid: Grid, searches: readonly Search[]): Search[] {
  const compare = (a: Search, b: Search, name: keyof Grid): number =>
    grid[name].indexOf(a[name]) - grid[name].indexOf(b[name]);
  return searches.toSorted(
    (a, b) => compare(a, b, 'particles') || compare(a, b, 'alpha') || compare(a, b, 'coulomb'),
  );
}
