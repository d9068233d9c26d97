// Figures of the levels: against α, or at one α against the angular momentum.
import { pairCount } from '../../combinatorics/partitions';
import { widestSector } from '../../methods/twisted/ladder';
import type { AnyLevelsResult } from '../../methods/twisted/types';
import { InputError } from '../../values/errors';
import { groupedBy } from '../../values/list';
import { fractionText, ratioText } from '../../values/number';
import { ROUNDING } from '../../values/parse';
import type { Axis, Chart, Figure, Point, Series, Sheet } from '../chart/chart';
import { wordingOf } from '../statistics/table';
import { withMinus } from '../symbols';
import type { MeasuredCell } from '../text/table';
import { curveOf, LEAST_JOINED, type Spot } from '../trap/curves';
import { trapSubject } from '../trap/text';
import {
  drawableLevels,
  lowestLevels,
  mayBeGround,
  middleOf,
  SAME_ENERGY,
  type AnyLevel,
} from './lowest';
import { sectorsOf } from './text';

const LEVELS_AT_EACH_ALPHA = 4;
/** Each colour serves two sectors, which differ in their markers. The other sectors are grey. */
const MOST_NAMED_SECTORS = 14;
/** As many as there are colours. */
const MOST_MULTIPLETS = 7;

/** In pixels: between two series that could hide each other, and at most between the first and the last. */
const SIDEWAYS = { step: 4, spread: 24 };

export const ENERGY_AXIS: Axis = { title: 'Energy E/ħω', column: 'energy' };
export const MOMENTUM_AXIS: Axis = { title: 'Angular momentum L/ħ', column: 'angularMomentum' };

function cellOf(level: AnyLevel): MeasuredCell {
  return { value: middleOf(level), error: (level.upper - level.lower) / 2 };
}

function pointOf(level: AnyLevel, x: number): Point {
  const { value, error } = cellOf(level);
  return { x, y: value, error };
}

/** Moves the series sideways, since sectors often have the same energy. */
function movedApart(series: Series[]): Series[] {
  const gaps = series.length - 1;
  const step = Math.min(SIDEWAYS.step, SIDEWAYS.spread / gaps);
  return series.map((one, k) => ({ ...one, sideways: step * (k - gaps / 2) }));
}

function noteOf({ levels }: AnyLevelsResult, series: Series[], choice: string): string {
  const isSampled = levels.some(({ lower, upper }) => lower < upper);
  return [
    choice,
    isSampled && 'A sector that the run bounds poorly is left out, and may lie among these.',
    isSampled && 'Bars are confidence intervals of at least 95 %, and points their middles.',
    series.some(({ style }) => style === 'band') && 'Lines only join the points.',
    series.some(({ sideways }) => sideways) &&
      'Each series is moved a little sideways, so that none hides another.',
  ]
    .filter(Boolean)
    .join('\n');
}

/** A sector keeps its multiplet and its L less αN(N − 1)/2 as α changes. */
function sectorName(result: AnyLevelsResult, level: AnyLevel): string {
  const pairs = pairCount(result.particles);
  const { heading, legendOf, momentumDenominator: denominator } = sectorsOf(result);
  // The product with a large α has lost digits. Rounding to the known denominator restores them.
  const rest = Math.round(denominator * (level.angularMomentum - pairs * level.alpha));
  const size = ratioText(Math.abs(rest) / denominator, denominator);
  const offset = rest === 0 ? '' : ` ${rest < 0 ? '−' : '+'} ${size}`;
  const label = heading ? `${legendOf(level)}, ` : '';
  return `${label}L = ${pairs > 1 ? pairs : ''}α${offset}`;
}

/** A level can have a cusp wherever a pair of anyons acts like bosons or like fermions. */
function hasCuspBetween(result: AnyLevelsResult, from: number, to: number): boolean {
  const { pairPhases } = sectorsOf(result);
  return pairPhases.some((phase) => Math.ceil(from + phase + ROUNDING) < to + phase - ROUNDING);
}

/** Both levels lie on one straight branch of N + |L|. */
function isStraight({ particles }: AnyLevelsResult, from: AnyLevel, to: AnyLevel): boolean {
  const isOnBranch = ({ upper, angularMomentum }: AnyLevel): boolean =>
    upper - particles - Math.abs(angularMomentum) < SAME_ENERGY;
  return isOnBranch(from) && isOnBranch(to) && from.angularMomentum * to.angularMomentum >= 0;
}

/** The `levels` are those of one sector. A spot with no value breaks its line. */
function spotsOf(result: AnyLevelsResult, alphas: readonly number[], levels: AnyLevel[]): Spot[] {
  const byAlpha = new Map(levels.map((level) => [level.alpha, level]));
  return alphas.flatMap((x, k): Spot[] => {
    const [level, next] = [byAlpha.get(x), byAlpha.get(alphas[k + 1])];
    if (!level) return [{ x }];
    const spot = { x, cell: cellOf(level) };
    const isBroken =
      next && hasCuspBetween(result, x, next.alpha) && !isStraight(result, level, next);
    return isBroken ? [spot, { x: (x + next.alpha) / 2 }] : [spot];
  });
}

function againstAlpha(result: AnyLevelsResult, alphas: readonly number[]): Chart {
  const drawn = alphas.flatMap((alpha) =>
    lowestLevels(result, drawableLevels(result, alpha), LEVELS_AT_EACH_ALPHA),
  );
  const groundCount = (levels: AnyLevel[]): number =>
    levels.filter((level) => mayBeGround(result, level)).length;
  const sectors = [...groupedBy(drawn, (level) => sectorName(result, level))].sort(
    ([, a], [, b]) => groundCount(b) - groundCount(a) || b.length - a.length,
  );

  const isJoined = alphas.length >= LEAST_JOINED;
  const named = sectors
    .slice(0, MOST_NAMED_SECTORS)
    .flatMap(([name, levels]) => curveOf(name, spotsOf(result, alphas, levels), isJoined));
  const others = sectors.slice(MOST_NAMED_SECTORS).flatMap(([, levels]) => levels);
  const points = others.map((level) => pointOf(level, level.alpha));
  const grey: Series = { name: 'Other sectors', style: 'points', isGrey: true, points };
  const all = others.length > 0 ? [...named, grey] : named;

  const series = isJoined ? all : movedApart(all);
  const choice = `Each α has its ${LEVELS_AT_EACH_ALPHA} lowest sectors, with ties and any possible ground state.`;
  const note = noteOf(result, series, choice);
  return { x: wordingOf(result.options).alphaAxis, y: ENERGY_AXIS, series, note };
}

/** Draws the lowest levels, up to the first whose multiplet would have no colour left. */
function againstAngularMomentum(result: AnyLevelsResult, alpha: number): Chart {
  const drawable = drawableLevels(result, alpha);
  const { heading, legendOf } = sectorsOf(result);
  const byMultiplet = (levels: AnyLevel[]): [string, AnyLevel[]][] => [
    ...groupedBy(levels, legendOf),
  ];
  const firstBeyond = byMultiplet(drawable).at(MOST_MULTIPLETS)?.[1][0];
  const count = firstBeyond ? drawable.indexOf(firstBeyond) : drawable.length;
  const drawn = lowestLevels(result, drawable, count);
  const series = movedApart(
    byMultiplet(drawn).map(([name, levels]) => ({
      name: heading ? name : `α = ${withMinus(fractionText(alpha))}`,
      style: 'points',
      points: levels.map((level) => pointOf(level, level.angularMomentum)),
    })),
  );
  const sectors =
    drawn.length < drawable.length ? `the ${drawn.length} lowest sectors` : 'each sector';
  const choice = `The lowest level of ${sectors} with |L| ≤ ${widestSector(result.particles)}.`;
  const note = noteOf(result, series, choice);
  return { x: MOMENTUM_AXIS, y: ENERGY_AXIS, series, note };
}

export function levelsFigures(result: AnyLevelsResult): Figure[] {
  const alphas = [...new Set(result.alpha)].sort((a, b) => a - b);
  const chart =
    alphas.length > 1 ? againstAlpha(result, alphas) : againstAngularMomentum(result, alphas[0]);
  const caption = 'The lowest level of each sector, with the centre of mass at rest.';
  return chart.series.length > 0 ? [{ name: 'levels', title: 'Levels', caption, chart }] : [];
}

export function levelsSheet(result: AnyLevelsResult): Sheet {
  const [alpha, ...others] = new Set(result.alpha);
  const charts = levelsFigures(result).map(({ chart }) => chart);
  if (charts.length === 0)
    throw new InputError('the run bounds no level, so there is nothing to plot');
  const at = others.length === 0 ? ` at α = ${withMinus(fractionText(alpha))}` : '';
  return { heading: trapSubject(result) + at, charts, legend: 'shared' };
}
