// The result of `levels`, as tables and CSV.
import { isDeepStrictEqual } from 'node:util';
import { widestSector } from '../../methods/twisted/ladder';
import type { AnyLevelsResult } from '../../methods/twisted/types';
import { MAX_LEVEL } from '../../theory/models';
import { fractionText, ratioText } from '../../values/number';
import { wordingOf } from '../statistics/table';
import type { LevelEntry, Sectors } from '../statistics/wording';
import { fractionCells, type Cell, type Table } from '../text/table';
import { trapSubject } from '../trap/text';

/** The table of one α has so many levels. JSON and CSV have them all. */
const SHOWN_LEVELS = 10;
export const UNKNOWN = '–';
/** Each interval holds its level with at least this probability. */
const LEAST_CONFIDENCE = 0.95;

const LATEX_NAMES = { L: '$L$', E: '$E$', 'E₀': '$E_0$' };

/** The L of non-abelian anyons at α = 0 is a fraction, with no larger denominator than this. */
const LARGEST_DENOMINATOR = 4 * (MAX_LEVEL + 2);
/** An L with more characters may be such a fraction, rounded. */
const LONG_MOMENTUM = 12;

export function sectorsOf({ options }: AnyLevelsResult): Sectors {
  return wordingOf(options).sectors!;
}

export function momentumCell(L: number | null): Cell {
  if (L === null) return UNKNOWN;
  const text = fractionText(L);
  return { numeral: text.length > LONG_MOMENTUM ? ratioText(L, LARGEST_DENOMINATOR) : text };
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

function footnotesOn(entries: readonly LevelEntry[]): string[] {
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

/** `energy` is the heading of the energies. */
function sectorTable(
  title: string,
  result: AnyLevelsResult,
  entries: LevelEntry[],
  energy: string,
): Table {
  const { heading, cellOf } = sectorsOf(result);
  const columns = [...(heading ? [heading] : []), 'L', energy, 'from', 'to'];
  const rows = entries.map((entry) => [
    ...(heading ? [cellOf(entry) ?? UNKNOWN] : []),
    momentumCell(entry.angularMomentum),
    ...intervalCells(entry.lower, entry.upper),
  ]);
  return { title, footnotes: footnotesOn(entries), columns, latexNames: LATEX_NAMES, rows };
}

export function groundStateTable(result: AnyLevelsResult): Table {
  const title = `The ground state of ${trapSubject(result)}, in ħω`;
  const table = sectorTable(title, result, result.groundState, 'E₀');
  const alphas = fractionCells(result.groundState.map(({ alpha }) => alpha));
  const rows = table.rows.map((row, k) => [alphas[k], ...row]);
  return { ...table, columns: ['α', ...table.columns], rows };
}

/** Empty where the run bounds no level. */
export function lowLevelTables(result: AnyLevelsResult, alpha: number): Table[] {
  const levels = result.levels.filter((level) => level.alpha === alpha);
  const distinct = levels.filter(
    (level, k) => levels.findIndex((other) => isDeepStrictEqual(other, level)) === k,
  );
  const title = `The lowest level of each sector of ${trapSubject(result)} at α = ${fractionText(alpha)}, in ħω`;
  return levels.length > 0
    ? [sectorTable(title, result, distinct.slice(0, SHOWN_LEVELS), 'E')]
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
export function levelsCsv(result: AnyLevelsResult): Table {
  const { csvColumn, csvCellOf } = sectorsOf(result);
  const rowOf = (kind: string, entry: LevelEntry): Record<string, Cell> => ({
    particles: result.particles,
    flavours: result.flavours,
    alpha: entry.alpha,
    kind,
    [csvColumn]: csvCellOf(entry),
    angularMomentum: entry.angularMomentum ?? undefined,
    lower: entry.lower,
    upper: entry.upper ?? undefined,
    confidence: LEAST_CONFIDENCE,
  });
  const rows = [
    ...result.groundState.map((entry) => rowOf('groundState', entry)),
    ...result.levels.map((entry) => rowOf('level', entry)),
  ];
  return { columns: Object.keys(rows[0]), rows: rows.map(Object.values) };
}
