// The result of `levels`, as tables and CSV.
import { isDeepStrictEqual } from 'node:util';
import type { AnyLevelsResult } from '../../analysis/sectors/types';
import { widestSector } from '../../runs/sectors/ladder';
import { MAX_LEVEL, type ModelName } from '../../theory/models';
import { fractionText, ratioText } from '../../values/number';
import { listText, withSystemColumns } from '../text/system-columns';
import { fractionCells, type Cell, type Table } from '../text/table';
import { trapSubject } from '../trap/text';

/** The table of one α has so many levels. JSON and CSV have them all. */
const SHOWN_LEVELS = 10;
const UNKNOWN = '–';

const HEADINGS = {
  alpha: { plain: 'α', latex: '$\\alpha$' },
  multiplet: { plain: 'multiplet', latex: 'multiplet' },
  totalSpin: { plain: 'spin', latex: 'spin' },
  angularMomentum: { plain: 'L', latex: '$L$' },
  ground: { plain: 'E₀', latex: '$E_0$' },
  level: { plain: 'E', latex: '$E$' },
  lower: { plain: 'from', latex: 'from' },
  upper: { plain: 'to', latex: 'to' },
};

type Entry = AnyLevelsResult['groundState'][number];

/** What tells the sectors of one L apart, if anything does. */
export function labelNameOf({
  flavours,
  options,
}: AnyLevelsResult): 'totalSpin' | 'multiplet' | undefined {
  if (options.model) return 'totalSpin';
  return flavours > 1 ? 'multiplet' : undefined;
}

/** The multiplet, such as [2,1], or the total spin, such as 1/2. */
export function labelOf(entry: Entry): string {
  if ('totalSpin' in entry) return entry.totalSpin === null ? UNKNOWN : ratioText(entry.totalSpin);
  return entry.multiplet ? `[${entry.multiplet.join()}]` : UNKNOWN;
}

function labelCellOf(entry: Entry): Cell {
  const label = labelOf(entry);
  return 'totalSpin' in entry && label !== UNKNOWN ? { numeral: label } : label;
}

/** The L of non-abelian anyons at α = 0 is a fraction, with no larger denominator than this. */
export const LARGEST_DENOMINATOR = 4 * (MAX_LEVEL + 2);

function momentumText(L: number, { options }: AnyLevelsResult): string {
  const text = fractionText(L);
  const isLong = text.length > 12;
  return options.model && isLong ? ratioText(L, LARGEST_DENOMINATOR) : text;
}

/** What the total spins are called where a model is known by its charges. */
const CHARGE_NOTES: Partial<Record<ModelName, string>> = {
  ising: 'The total spins 0, 1/2 and 1 are the total charges 1, sigma and psi',
  fibonacci: 'The total spins 0 and 3/2 are the total charge 1, and 1/2 and 1 are the charge tau',
};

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
    ...(labelName ? [labelCellOf(entry)] : []),
    entry.angularMomentum === null
      ? UNKNOWN
      : { numeral: momentumText(entry.angularMomentum, result) },
    ...intervalCells(entry.lower, entry.upper),
  ]);
  return {
    title,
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
  const own = result.levels.filter((level) => level.alpha === alpha);
  const distinct = own.filter(
    (level, k) => own.findIndex((other) => isDeepStrictEqual(other, level)) === k,
  );
  const title = `The lowest level of each sector at α = ${fractionText(alpha)}`;
  return own.length > 0
    ? [sectorTable(title, result, distinct.slice(0, SHOWN_LEVELS), 'level')]
    : [];
}

export function levelsTables(result: AnyLevelsResult): Table[] {
  const [alpha, ...others] = new Set(result.alpha);
  return [groundStateTable(result), ...(others.length === 0 ? lowLevelTables(result, alpha) : [])];
}

export function levelsNotes({
  particles,
  alpha,
  groundState,
  levels,
  options,
}: AnyLevelsResult): string[] {
  const isSampled = [...groundState, ...levels].some(
    ({ lower, upper }) => upper !== null && lower !== upper,
  );
  const isOpen = groundState.some(({ upper }) => upper === null);
  const isUndecided = groundState.some((own) => own.upper !== null && own.angularMomentum === null);
  const hasMore = new Set(alpha).size > 1 || levels.length > SHOWN_LEVELS;
  return [
    options.model && CHARGE_NOTES[options.model],
    isSampled && 'The brackets hold a confidence interval of at least 95 %, not one standard error',
    isOpen && 'A dash for the energy means that the run has only a lower bound',
    isUndecided && 'A dash for the sector means that the intervals of several sectors overlap',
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
