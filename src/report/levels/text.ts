// The result of `levels`, as tables and CSV.
import { isDeepStrictEqual } from 'node:util';
import { widestSector } from '../../methods/twisted/ladder';
import type { AnyLevelsResult } from '../../methods/twisted/types';
import { fractionText } from '../../values/number';
import { listText, withSystemColumns } from '../text/system-columns';
import { fractionCells, type Cell, type Table } from '../text/table';
import { trapSubject } from '../trap/text';
import { labelNameOf, labelOf, momentumText, type Entry } from './labels';

/** The table of one α has so many levels. JSON and CSV have them all. */
const SHOWN_LEVELS = 10;
const UNKNOWN = '–';

const HEADINGS = {
  alpha: { plain: 'α', latex: '$\\alpha$' },
  multiplet: { plain: 'multiplet', latex: 'multiplet' },
  spin: { plain: 'spin', latex: 'spin' },
  charge: { plain: 'charge', latex: 'charge' },
  angularMomentum: { plain: 'L', latex: '$L$' },
  ground: { plain: 'E₀', latex: '$E_0$' },
  level: { plain: 'E', latex: '$E$' },
  lower: { plain: 'from', latex: 'from' },
  upper: { plain: 'to', latex: 'to' },
};

function labelCellOf(entry: Entry, result: AnyLevelsResult): Cell {
  const label = labelOf(entry, result);
  if (label === undefined) return UNKNOWN;
  return labelNameOf(result) === 'spin' ? { numeral: label } : label;
}

/** The decimals that show a half width to two digits. */
function decimalsFor(halfWidth: number): number {
  return Math.max(0, 1 - Math.floor(Math.log10(halfWidth)));
}

/** Such as 9.810(15), and the two ends. Each is rounded outward, so that it holds the whole interval. */
export function intervalCells(lower: number, upper: number | null): Cell[] {
  if (lower === upper) return [lower, lower, lower];
  if (upper === null)
    return [UNKNOWN, { numeral: (Math.floor(100 * lower) / 100).toFixed(2) }, UNKNOWN];
  return roundedOutward(lower, upper, decimalsFor((upper - lower) / 2));
}

function roundedOutward(lower: number, upper: number, decimals: number): Cell[] {
  const scale = 10 ** decimals;
  // The margin keeps an end that is a round number, as N + |L| can be, where it is.
  const [from, to] = [Math.floor(lower * scale + 1e-6), Math.ceil(upper * scale - 1e-6)];
  const middle = Math.round((from + to) / 2);
  const textOf = (units: number): string => (units / scale).toFixed(decimals);
  const brackets = Math.max(middle - from, to - middle);
  // Rounding outward can give the brackets a third digit.
  if (brackets >= 100 && decimals > 0) return roundedOutward(lower, upper, decimals - 1);
  return [`${textOf(middle)}(${brackets})`, textOf(from), textOf(to)].map((numeral) => ({
    numeral,
  }));
}

function footnotesOn(entries: readonly Entry[]): string[] {
  const bounded = entries.filter(({ upper }) => upper !== null);
  const isSampled = bounded.some(({ lower, upper }) => lower !== upper);
  const isUndecided = bounded.some(({ angularMomentum }) => angularMomentum === null);
  return [
    isSampled && 'The brackets hold a confidence interval of at least 95 %, not one standard error',
    bounded.length < entries.length &&
      'A dash for the energy means that the run has only a lower bound',
    isUndecided && 'A dash for the sector means that the intervals of several sectors overlap',
  ].filter((note) => note !== false);
}

function sectorTable(
  title: string,
  result: AnyLevelsResult,
  entries: readonly Entry[],
  energy: 'ground' | 'level',
): Table {
  const labelName = labelNameOf(result);
  const names = [
    ...(energy === 'ground' ? (['alpha'] as const) : []),
    ...(labelName ? [labelName] : []),
    ...(['angularMomentum', energy, 'lower', 'upper'] as const),
  ];
  const rows = entries.map((entry) => [
    ...(energy === 'ground' ? fractionCells([entry.alpha]) : []),
    ...(labelName ? [labelCellOf(entry, result)] : []),
    entry.angularMomentum === null ? UNKNOWN : { numeral: momentumText(entry.angularMomentum) },
    ...intervalCells(entry.lower, entry.upper),
  ]);
  return {
    title,
    footnotes: footnotesOn(entries),
    columns: names.map((name) => HEADINGS[name].plain),
    latexColumns: names.map((name) => HEADINGS[name].latex),
    rows,
  };
}

export function groundStateTable(result: AnyLevelsResult): Table {
  const title = `The ground state of ${trapSubject(result)}, in ħω`;
  return sectorTable(title, result, result.groundState, 'ground');
}

/** Empty where the run bounds no level. */
export function lowLevelTables(result: AnyLevelsResult, alpha: number): Table[] {
  const levels = result.levels.filter((level) => level.alpha === alpha);
  const distinct = levels.filter(
    (level, k) => levels.findIndex((other) => isDeepStrictEqual(other, level)) === k,
  );
  const title = `The lowest level of each sector of ${trapSubject(result)} at α = ${fractionText(alpha)}, in ħω`;
  return levels.length > 0
    ? [sectorTable(title, result, distinct.slice(0, SHOWN_LEVELS), 'level')]
    : [];
}

export function levelsTables(result: AnyLevelsResult): Table[] {
  const [alpha, ...others] = new Set(result.alpha);
  return [groundStateTable(result), ...(others.length === 0 ? lowLevelTables(result, alpha) : [])];
}

export function levelsNotes({ particles, alpha, levels }: AnyLevelsResult): string[] {
  const hasMore = new Set(alpha).size > 1 || levels.length > SHOWN_LEVELS;
  return [
    levels.length > 0 &&
      `Sectors with |L| above ${widestSector(particles)}, or with no upper bound, are left out`,
    hasMore && 'CSV and JSON have more levels',
  ].filter((note) => typeof note === 'string');
}

/** A row for the ground state at each α, and then one for each level. */
export function levelsCsv({
  particles,
  flavours,
  groundState,
  levels,
  options,
}: AnyLevelsResult): Table {
  const multipletCell = (rows: number[] | null): Cell => (rows ? listText(rows) : undefined);
  const rowOf = (kind: string, entry: Entry): Cell[] => [
    particles,
    flavours,
    entry.alpha,
    kind,
    'totalSpin' in entry ? (entry.totalSpin ?? undefined) : multipletCell(entry.multiplet),
    entry.angularMomentum ?? undefined,
    entry.lower,
    entry.upper ?? undefined,
  ];
  const table = {
    columns: [
      'particles',
      'flavours',
      'alpha',
      'kind',
      options.model ? 'totalSpin' : 'multiplet',
      'angularMomentum',
      'lower',
      'upper',
    ],
    rows: [
      ...groundState.map((entry) => rowOf('groundState', entry)),
      ...levels.map((entry) => rowOf('level', entry)),
    ],
  };
  return withSystemColumns(table, options);
}
