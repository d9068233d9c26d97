import type { AnyEos } from '../../gas/eos/run';
import type { ClusterRun } from '../../methods/cluster/run';
import type { Result } from '../../methods/cluster/types';
import type { AnyLevelsResult } from '../../methods/twisted/types';
import type { Axis, Sheet } from '../chart/chart';
import type { Panel } from '../eos/panels';
import type { Page } from '../page/page';
import type { Cell, Table } from '../text/table';

/** A level, or a ground state, whose sector may be undecided. */
export type LevelEntry = AnyLevelsResult['groundState'][number];

/** How tables and figures tell apart the sectors of one angular momentum. */
export interface Sectors {
  /** Of their column in a table. Undefined if each angular momentum has one sector. */
  heading: string | undefined;
  /** Such as [2,1], τ or 1/2. Undefined where the sector is undecided. */
  cellOf(entry: LevelEntry): Cell;
  /** Such as "[2,1]" or "charge τ". */
  legendOf(entry: LevelEntry): string;
  csvColumn: string;
  csvCellOf(entry: LevelEntry): Cell;
  /** At α = 0, every L is a fraction with this denominator. */
  momentumDenominator: number;
  /** A pair acts like bosons or fermions where α plus one of these is whole. A level can have a cusp there. */
  pairPhases: number[];
}

/** All that people read about one statistics. Figures and pages load late, as they bring libraries. */
export interface Wording {
  /** As in "3 Ising anyons in a harmonic trap". */
  anyons: string;
  /** What α means, in whole sentences for a page. */
  alphaMeaning: string;
  /** The lines that stand under its tables. */
  notes: string[];
  alphaAxis: Axis;
  /** The last columns of a CSV, which name the system. */
  csvColumns: Record<string, Cell>;
  /** Undefined if `levels` does not take this statistics. */
  sectors: Sectors | undefined;
  gas: {
    tablesOf(result: Result): Table[];
    sheetOf(data: ClusterRun, result: Result): Promise<Sheet>;
    pageOf(data: ClusterRun, result: Result): Promise<Page>;
  };
  eos: {
    panelsOf(result: AnyEos): Panel[];
    /** For results that differ only in α. `atAlpha` is empty if there are several. */
    headingOf(results: readonly AnyEos[], anyons: string, atAlpha: string): string;
    /** The columns that follow `csvColumns`. */
    csvColumnsOf?(result: AnyEos): Record<string, Cell>;
  };
}
