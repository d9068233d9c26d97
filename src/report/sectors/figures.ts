// Figures of the levels: against α, or at one α against the angular momentum.
import type { AnyLevelsResult } from '../../analysis/sectors/types';
import { pairCount } from '../../combinatorics/partitions';
import { InputError } from '../../values/errors';
import { groupedBy, sumOf } from '../../values/list';
import { fractionText, ratioText } from '../../values/number';
import { curveOf } from '../trap/curves';
import type { Axis, Chart, Figure, Point, Series, Sheet } from '../chart/chart';
import { alphaAxisOf } from '../figures/series';
import type { MeasuredCell } from '../text/table';
import { trapSubject } from '../trap/text';
import { labelNameOf, labelOf, LARGEST_DENOMINATOR } from './text';

/** As many as there are colours. */
const MOST_CURVES = 7;
/** An interval that is wider than this, in ħω, would hide the others. A level that may be the ground state is always drawn. */
const WIDEST_DRAWN = 2;

/** Multiplets with the same L stand so far apart, as they often have the same energy. */
const SIDEWAYS_PIXELS = 4;

const ENERGY_AXIS: Axis = { title: 'Energy E/ħω', column: 'energy' };

type Level = AnyLevelsResult['levels'][number];

function cellOf({ lower, upper }: Level): MeasuredCell {
  return { value: (lower + upper) / 2, error: (upper - lower) / 2 };
}

function drawnLevels({ levels, groundState }: AnyLevelsResult, alpha: number): Level[] {
  const groundUpper = groundState.find((own) => own.alpha === alpha)!.upper ?? Infinity;
  return levels
    .filter((level) => level.alpha === alpha)
    .filter(({ lower, upper }) => lower <= groundUpper || upper - lower <= WIDEST_DRAWN);
}

function noteOf({ levels }: AnyLevelsResult, drawn: number, all: number, subject: string): string {
  const isSampled = levels.some(({ lower, upper }) => lower < upper);
  return [
    ...(isSampled
      ? ['Bars are confidence intervals of at least 95 %, and points their middles.']
      : []),
    ...(drawn < all
      ? [
          `This shows ${drawn} of the ${all} ${subject}: the others are higher${isSampled ? ' or too uncertain' : ''}.`,
        ]
      : []),
  ].join('\n');
}

function legendOf(level: Level): string {
  return 'totalSpin' in level ? `spin ${labelOf(level)}` : labelOf(level);
}

/** A sector keeps its multiplet and its L less αN(N − 1)/2 as α changes. */
function sectorName(result: AnyLevelsResult, level: Level): string {
  const pairs = pairCount(result.particles);
  const rest = level.angularMomentum - pairs * level.alpha;
  const size = result.options.model
    ? ratioText(Math.abs(rest), LARGEST_DENOMINATOR)
    : String(Math.abs(Math.round(rest)));
  const offset = size === '0' ? '' : ` ${rest < 0 ? '−' : '+'} ${size}`;
  const label = labelNameOf(result) ? `${legendOf(level)}, ` : '';
  return `${label}L = ${pairs > 1 ? pairs : ''}α${offset}`;
}

/** The curves are those of the sectors that come nearest to the ground state. */
function againstAlpha(result: AnyLevelsResult, alphas: readonly number[]): Chart {
  const excitations = new Map<string, number>();
  const byAlpha = alphas.map((alpha) => {
    const own = drawnLevels(result, alpha);
    for (const level of own) {
      const [name, above] = [sectorName(result, level), cellOf(level).value - cellOf(own[0]).value];
      excitations.set(name, Math.min(above, excitations.get(name) ?? Infinity));
    }
    return new Map(own.map((level) => [sectorName(result, level), cellOf(level)]));
  });
  const names = [...excitations].sort(([, a], [, b]) => a - b).map(([name]) => name);
  const series = names.slice(0, MOST_CURVES).flatMap((name) =>
    curveOf(
      name,
      alphas.map((x, k) => ({ x, cell: byAlpha[k].get(name) })),
    ),
  );
  const all = new Set(result.levels.map((level) => sectorName(result, level))).size;
  const note = noteOf(result, Math.min(names.length, MOST_CURVES), all, 'sectors');
  return { x: alphaAxisOf(result.options.model), y: ENERGY_AXIS, series, note };
}

function againstAngularMomentum(result: AnyLevelsResult, alpha: number): Chart {
  const byMultiplet = groupedBy(drawnLevels(result, alpha), legendOf);
  const pointOf = (level: Level): Point => {
    const { value, error } = cellOf(level);
    return { x: level.angularMomentum, y: value, error };
  };
  const shown = [...byMultiplet].slice(0, MOST_CURVES);
  const series = shown.map(([name, levels], k): Series => ({
    sideways: SIDEWAYS_PIXELS * (k - (shown.length - 1) / 2),
    name: labelNameOf(result) ? name : `α = ${fractionText(alpha)}`,
    style: 'points',
    points: levels.map(pointOf),
  }));
  const drawn = sumOf(series.map(({ points }) => points.length));
  const x = { title: 'Angular momentum L/ħ', column: 'angularMomentum' };
  const notes = [
    noteOf(result, drawn, result.levels.length, 'levels'),
    series.length > 1 && 'Each series is moved a little sideways, so that none hides another.',
  ];
  return { x, y: ENERGY_AXIS, series, note: notes.filter(Boolean).join('\n') };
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
  const at = others.length === 0 ? ` at α = ${fractionText(alpha)}` : '';
  return { heading: trapSubject(result) + at, charts, legend: 'shared' };
}
