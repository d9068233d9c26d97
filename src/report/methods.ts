// Picks the method, for what people read. Figures and pages load late, as they bring libraries.
import type { MethodName, ResultOf, RunOf } from '../methods/table';
import type { MethodResult, Run, Settings, View } from '../runs/run';
import { someOf } from '../values/list';
import { fractionText } from '../values/number';
import type { Sheet } from './chart/chart';
import { groundCsv } from './ground/csv';
import { groundNotes, groundTables } from './ground/text';
import { levelsCsv, levelsNotes, levelsTables } from './levels/text';
import type { Page } from './page/page';
import { wordingOf } from './statistics/table';
import { gasCsv } from './text/columns';
import { withConstantColumns } from './text/constant-columns';
import type { Table } from './text/table';
import { trapCsv } from './trap/csv';
import { trapNotes, trapTables, type Display } from './trap/text';

/** `data` is a snapshot of the run, and `options` are those of its result. */
interface Report<Stored extends Run, Result extends MethodResult> {
  tablesOf(result: Result, display: Display): Table[];
  /** Say what the tables leave out. */
  notesOf?(result: Result, display: Display): string[];
  /** Qualify the numbers, so they are printed beside a CSV too. */
  caveatsOf?(result: Result): string[];
  /** The table, without the columns that name the statistics. */
  csvOf(result: Result, display: Display): Table;
  sheetOf(data: Stored, result: Result, view: View): Promise<Sheet>;
  /** The page, without the section on how to reproduce the run. */
  pageOf(data: Stored, result: Result): Promise<Page>;
  /** Such as "smooth estimator". */
  techniqueOf(options: Result['options']): string[];
  /** Whether the run ended before its first sample. */
  hasNothingToRepeat(options: Result['options']): boolean;
  /** The options that a command must name even where they have their default. */
  explicitOptionsOf(options: Result['options']): string[];
  /** The same options, in their shortest form. */
  shortened(options: Result['options']): object;
  /** What a merge compares between its files, as in "two estimates of …". Some merges compare nothing. */
  comparedQuantity?: string;
}

type ReportFor<Name extends MethodName> = Report<RunOf<Name>, ResultOf<Name>>;

/** The methods of path integrals have an estimator, and count their samples by partition. */
const PATH_REPORT = {
  techniqueOf: ({ estimator }) => [`${estimator} estimator`],
  hasNothingToRepeat({ samples }) {
    const counts = Object.values(samples);
    return counts.length > 0 && counts.every((count) => count === 0);
  },
  // Beside sampledAlpha, no α is the default.
  explicitOptionsOf: (options) => ('sampledAlpha' in options ? ['alpha'] : []),
  shortened(options) {
    const counts = [...new Set(Object.values(options.samples))];
    return counts.length === 1 ? { ...options, samples: counts[0] } : options;
  },
} satisfies Partial<ReportFor<'cluster-expansion' | 'thermal-paths' | 'twisted-paths'>>;

const GAS_REPORT: ReportFor<'cluster-expansion'> = {
  ...PATH_REPORT,
  tablesOf: (result) => wordingOf(result.options).gas.tablesOf(result),
  caveatsOf: ({ interpolated }) =>
    interpolated
      ? [`Interpolated at α = ${someOf(interpolated.map(fractionText))}: the errors include that`]
      : [],
  csvOf: gasCsv,
  sheetOf: (data, result) => wordingOf(result.options).gas.sheetOf(data, result),
  pageOf: (data, result) => wordingOf(result.options).gas.pageOf(data, result),
  techniqueOf: ({ estimator, placement }) => [`${estimator} estimator`, `${placement} placement`],
  comparedQuantity: 'a partition at the same α',
};

const REPORTS: { [Name in MethodName]: ReportFor<Name> } = {
  'cluster-expansion': GAS_REPORT,
  'thermal-paths': {
    ...PATH_REPORT,
    tablesOf: trapTables,
    notesOf: trapNotes,
    csvOf: trapCsv,
    sheetOf: async (_, result, view) => (await import('./trap/figures')).trapSheet(result, view),
    pageOf: async (_, result) => (await import('./trap/page')).trapPage(result),
    comparedQuantity: 'a partition at the same temperature and α',
  },
  'twisted-paths': {
    ...PATH_REPORT,
    tablesOf: levelsTables,
    notesOf: levelsNotes,
    csvOf: levelsCsv,
    sheetOf: async (_, result) => (await import('./levels/figures')).levelsSheet(result),
    pageOf: async (_, result) => (await import('./levels/page')).levelsPage(result),
    comparedQuantity: 'a partition at the same temperature and α',
  },
  'trial-states': {
    tablesOf: groundTables,
    notesOf: groundNotes,
    csvOf: groundCsv,
    sheetOf: async (_, result) => (await import('./ground/figures')).groundSheet(result),
    pageOf: async (_, result) => (await import('./ground/page')).groundPage(result),
    techniqueOf: () => ['variational Monte Carlo'],
    hasNothingToRepeat: () => false,
    explicitOptionsOf: () => [],
    shortened: (options) => options,
  },
};

export function reportOf({ method }: Settings): Report<Run, MethodResult> {
  return REPORTS[method.name as MethodName];
}

/** The method's table, and then the columns that name the statistics. */
export function resultCsv(result: MethodResult, settings: Settings, display: Display): Table {
  const table = reportOf(settings).csvOf(result, display);
  return withConstantColumns(table, wordingOf(result.options).csvColumns);
}
