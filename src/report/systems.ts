// Picks the kind of system, for what people read. Figures and pages load late, as they bring libraries.
import type { Result } from '../analysis/result';
import type { RunData } from '../runs/data';
import type { Kind, Settings, SettingsByKind } from '../runs/settings';
import { inTurns } from '../values/steps';
import type { Sheet } from './chart/chart';
import type { Page } from './page/page';
import { csvTable } from './text/columns';
import { gasTables } from './text/gas';
import { mixtureTables } from './text/mixture';
import type { Table } from './text/table';

/** `data` is a `summed` run. */
interface ReportKind<OwnSettings> {
  tablesOf(result: Result): Table[];
  csvOf(result: Result): Table;
  sheetOf(data: RunData<OwnSettings>, result: Result): Promise<Sheet>;
  /** But for how to reproduce it. */
  pageOf(data: RunData<OwnSettings>): Promise<Page>;
}

const KINDS: { [Name in Kind]: ReportKind<SettingsByKind[Name]> } = {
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
};

export function reportOf(kind: Kind): ReportKind<Settings> {
  return KINDS[kind];
}
