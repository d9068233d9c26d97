// Picks the system, for what people read. Figures and pages load late, as they bring libraries.
import type { AnyResult, ResultByPlace } from '../analysis/places';
import type { View } from '../analysis/result';
import type { RunData } from '../runs/data';
import type { Place, Settings, SettingsByPlace, System } from '../runs/settings';
import type { StatisticsName } from '../runs/statistics/table';
import { SYSTEMS } from '../runs/systems';
import { inTurns } from '../values/steps';
import type { Sheet } from './chart/chart';
import type { Page } from './page/page';
import { levelsCsv, levelsNotes, levelsTables } from './sectors/text';
import { csvTable } from './text/columns';
import { gasTables } from './text/gas';
import { mixtureTables } from './text/mixture';
import type { Table } from './text/table';
import { trapCsv } from './trap/csv';
import { trapNotes, trapTables, type Display } from './trap/text';

/** `data` is a `summed` run. */
interface ReportKind<OwnSettings extends Settings, OwnResult> {
  tablesOf(result: OwnResult, display: Display): Table[];
  /** Say what the tables leave out. */
  notesOf?(result: OwnResult, display: Display): string[];
  csvOf(result: OwnResult, display: Display): Table;
  sheetOf(data: RunData<OwnSettings>, result: OwnResult, view: View): Promise<Sheet>;
  /** The page, without the section on how to reproduce the run. */
  pageOf(data: RunData<OwnSettings>): Promise<Page>;
}

type Reports = {
  [Name in Place]: Record<
    (typeof SYSTEMS)[Name][number],
    ReportKind<SettingsByPlace[Name], ResultByPlace[Name]>
  >;
};

const TRAP_REPORT: Reports['trap']['single'] = {
  tablesOf: trapTables,
  notesOf: trapNotes,
  csvOf: trapCsv,
  sheetOf: async (_, result, view) => (await import('./trap/figures')).trapSheet(result, view),
  pageOf: async (data) => (await import('./trap/page')).trapPage(data),
};

const LEVELS_REPORT: Reports['sectors']['single'] = {
  tablesOf: levelsTables,
  notesOf: levelsNotes,
  csvOf: levelsCsv,
  sheetOf: async (_, result) => (await import('./sectors/figures')).levelsSheet(result),
  pageOf: async (data) => (await import('./sectors/page')).levelsPage(data),
};

const REPORTS: Reports = {
  plane: {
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
  },
  trap: { single: TRAP_REPORT, model: TRAP_REPORT },
  sectors: { single: LEVELS_REPORT, model: LEVELS_REPORT },
};

export function reportOf({ place, statistics }: System): ReportKind<Settings, AnyResult> {
  const ofPlace: Partial<Record<StatisticsName, ReportKind<Settings, AnyResult>>> = REPORTS[place];
  return ofPlace[statistics.kind]!;
}
