// Picks the kind of system, for what people read. Figures and pages load late, as they bring libraries.
import type { AnyResult, ResultByKind } from '../analysis/systems';
import type { RunData } from '../runs/data';
import type { Kind, Settings, SettingsByKind } from '../runs/settings';
import { inTurns } from '../values/steps';
import type { Sheet } from './chart/chart';
import type { Page } from './page/page';
import { csvTable } from './text/columns';
import { gasTables } from './text/gas';
import { mixtureTables } from './text/mixture';
import type { Table } from './text/table';
import { trapCsv, trapTables } from './trap/text';

/** `data` is a `summed` run. */
interface ReportKind<OwnSettings, OwnResult> {
  tablesOf(result: OwnResult): Table[];
  csvOf(result: OwnResult): Table;
  sheetOf(data: RunData<OwnSettings>, result: OwnResult): Promise<Sheet>;
  /** But for how to reproduce it. */
  pageOf(data: RunData<OwnSettings>): Promise<Page>;
}

const KINDS: { [Name in Kind]: ReportKind<SettingsByKind[Name], ResultByKind[Name]> } = {
  gas: {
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
  trap: {
    tablesOf: trapTables,
    csvOf: trapCsv,
    sheetOf: async (_, result) => (await import('./trap/figures')).trapSheet(result),
    pageOf: async (data) => (await import('./trap/page')).trapPage(data),
  },
};

export function reportOf(kind: Kind): ReportKind<Settings, AnyResult> {
  return KINDS[kind];
}
