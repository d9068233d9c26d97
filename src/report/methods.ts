// Picks the method, for what people read. Figures and pages load late, as they bring libraries.
import type { AnyResult, MethodName, ResultOf, RunOf } from '../methods/table';
import type { Run, Settings } from '../runs/run';
import type { View } from '../runs/view';
import type { StatisticsName, System } from '../systems/system';
import { inTurns } from '../values/steps';
import type { Sheet } from './chart/chart';
import { levelsCsv, levelsNotes, levelsTables } from './levels/text';
import type { Page } from './page/page';
import { csvTable } from './text/columns';
import { gasTables } from './text/gas';
import { mixtureTables } from './text/mixture';
import type { Table } from './text/table';
import { trapCsv } from './trap/csv';
import { trapNotes, trapTables, type Display } from './trap/text';

/** `data` is a snapshot of the run. */
interface Report<Held extends Run, Found> {
  tablesOf(result: Found, display: Display): Table[];
  /** Say what the tables leave out. */
  notesOf?(result: Found, display: Display): string[];
  csvOf(result: Found, display: Display): Table;
  sheetOf(data: Held, result: Found, view: View): Promise<Sheet>;
  /** The page, without the section on how to reproduce the run. */
  pageOf(data: Held): Promise<Page>;
}

type ReportFor<Name extends MethodName> = Report<RunOf<Name>, ResultOf<Name>>;

const TRAP_REPORT: ReportFor<'thermal-paths'> = {
  tablesOf: trapTables,
  notesOf: trapNotes,
  csvOf: trapCsv,
  sheetOf: async (_, result, view) => (await import('./trap/figures')).trapSheet(result, view),
  pageOf: async (data) => (await import('./trap/page')).trapPage(data),
};

const LEVELS_REPORT: ReportFor<'twisted-paths'> = {
  tablesOf: levelsTables,
  notesOf: levelsNotes,
  csvOf: levelsCsv,
  sheetOf: async (_, result) => (await import('./levels/figures')).levelsSheet(result),
  pageOf: async (data) => (await import('./levels/page')).levelsPage(data),
};

const GAS_REPORTS: Record<StatisticsName, ReportFor<'cluster-expansion'>> = {
  single: {
    tablesOf: gasTables,
    csvOf: csvTable,
    sheetOf: async (data, result) =>
      inTurns((await import('./figures/gas')).gasSheet(data, result)),
    pageOf: async (data) => (await import('./page/gas')).gasPage(data),
  },
  mixture: {
    tablesOf: mixtureTables,
    csvOf: csvTable,
    sheetOf: async (data, result) =>
      inTurns((await import('./figures/mixture')).mixtureSheet(data, result)),
    pageOf: async (data) => (await import('./page/mixture')).mixturePage(data),
  },
  model: {
    tablesOf: gasTables,
    csvOf: csvTable,
    sheetOf: async (data, result) =>
      inTurns((await import('./figures/gas')).modelSheet(data, result)),
    pageOf: async (data) => (await import('./page/model')).modelPage(data),
  },
};

const REPORTS: { [Name in MethodName]: (system: System) => ReportFor<Name> } = {
  'cluster-expansion': ({ statistics }) => GAS_REPORTS[statistics.kind],
  'thermal-paths': () => TRAP_REPORT,
  'twisted-paths': () => LEVELS_REPORT,
};

export function reportOf({ system, method }: Settings): Report<Run, AnyResult> {
  return REPORTS[method.name as MethodName](system);
}
