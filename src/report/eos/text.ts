// Equations of state as text.
import { readingsIn, widthOf, type Band } from '../../gas/eos/curves';
import type { AnyEos } from '../../gas/eos/run';
import { renderJson } from '../../values/json';
import { wordingOf } from '../statistics/table';
import { controlNotes } from '../text/gas';
import {
  finiteCell,
  fractionCells,
  hasBrackets,
  isMeasured,
  labelCells,
  renderTable,
  renderTables,
  tableOf,
  type Cell,
  type Column,
  type Format,
  type Table,
} from '../text/table';
import { eosCsv } from './csv';
import { eosHeading, shownPanelsOf, type EosView } from './layout';
import { axisOf, LABELS, titleOf, type Label } from './panels';
import { reachText, withWarnings } from './warnings';

/** A band that is this part of its value lies below the last of eight digits. */
const NEGLIGIBLE = 5e-9;

const PRESSURE_AND_ENERGY = { symbol: 'βP/ρ = βE/N', latex: '\\beta P/\\rho = \\beta E/N' };

/** Without `reliable`, no cell gets a star. */
function bandCells(band: Band, reliable?: readonly boolean[]): Cell[] {
  return readingsIn(band).map((reading, k) => {
    const [{ value }, width] = [reading, widthOf(reading)];
    if (!Number.isFinite(value + width)) return undefined;
    const error = width > NEGLIGIBLE * Math.abs(value) ? width : 0;
    return { value, error, doubtful: reliable?.[k] === false };
  });
}

function symbolColumn({ symbol, latex }: Omit<Label, 'words'>, cells: Cell[]): Column {
  return [symbol, cells, `$${latex}$`];
}

/** A row for each state. `columnsOf` gives one result's columns. */
function statesTable(
  results: readonly AnyEos[],
  columnsOf: (result: AnyEos) => Column[],
  title?: string,
): Table {
  const tables = results.map((result) => {
    const axis = axisOf(result);
    const [alphaCell] = fractionCells([result.alpha]);
    const alpha: Column = ['α', axis.points.map(() => alphaCell)];
    const columns = [symbolColumn(axis, labelCells(axis.points)), ...columnsOf(result)];
    return tableOf(results.length > 1 ? [alpha, ...columns] : columns, title);
  });
  return { ...tables[0], rows: tables.flatMap(({ rows }) => rows) };
}

function bestColumns(result: AnyEos, view: EosView): Column[] {
  return shownPanelsOf(result, view).map((panel) => {
    const label = panel.quantity === 'pressure' && !view.quantities ? PRESSURE_AND_ENERGY : panel;
    return symbolColumn(label, bandCells(panel.best, panel.reliable));
  });
}

/** One for each quantity. */
function comparisonTables(results: readonly AnyEos[], view: EosView): Table[] {
  return shownPanelsOf(results[0], view).map((first, place) => {
    const columnsOf = (result: AnyEos): Column[] => {
      const panel = shownPanelsOf(result, view)[place];
      const curve = panel.curve!;
      // The average field is a formula, and has no noise.
      const { averageField: value, averageFieldTruncation: truncation } = curve;
      const averageField = { value, error: value.map(() => 0), truncation };
      return [
        ['resummed', bandCells(panel.best, panel.reliable)],
        ['plain series', bandCells(curve, result.reliable)],
        ['exclusion', curve.exclusion.map(finiteCell)],
        ['average field', bandCells(averageField)],
      ];
    };
    const isLimited = results.length === 1 && first.best.truncation.some((size) => size > 0);
    const reach = isLimited ? `, reliable ${reachText(axisOf(results[0]), first.reach!)}` : '';
    return statesTable(results, columnsOf, titleOf(first) + reach);
  });
}

function withFootnotes(table: Table, first: AnyEos, view: EosView): Table {
  const [{ curve }] = shownPanelsOf(first, view);
  const doubt = curve
    ? 'the band is wide, or the state is beyond those where it is tested'
    : 'the series of this or of another quantity has ended';
  const lacksAverageField = view.compare && table.rows.some((row) => row.at(-1) === undefined);
  const cells = table.rows.flat();
  const footnotes = [
    table.columns.includes(LABELS.susceptibility.symbol) &&
      'χ is the flavour susceptibility, over that of a classical gas',
    hasBrackets(cells) && 'The brackets hold the whole band: noise and truncation',
    cells.some((cell) => isMeasured(cell) && cell.doubtful) && `* Not reliable: ${doubt}`,
    lacksAverageField && 'The average field is blank where it is infinite, or its series has ended',
    ...controlNotes(first),
  ];
  return { ...table, footnotes: footnotes.filter((note) => note !== false) };
}

export function renderEos(results: readonly AnyEos[], view: EosView, format: Format): string {
  if (format === 'csv') return renderTable(eosCsv(results, view), format);
  if (format === 'json') {
    const warned = results.map((result) => withWarnings(result, view));
    return renderJson(warned.length === 1 ? warned[0] : warned);
  }
  const tables = view.compare
    ? comparisonTables(results, view)
    : [statesTable(results, (result) => bestColumns(result, view))];
  const noted = tables.map((table) => withFootnotes(table, results[0], view));
  const [heading, notes] = [eosHeading(results), wordingOf(results[0]).notes];
  if (format === 'table') return `${heading}\n\n${renderTables(noted, format, notes)}`;
  const headed = noted.map((table) => ({
    ...table,
    title: table.title ? `${heading}\n${table.title}` : heading,
  }));
  return renderTables(headed, format, notes);
}
