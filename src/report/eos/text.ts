// Equations of state as text.
import { readingsIn, widthOf, type Band } from '../../gas/eos/curves';
import type { AnyEos } from '../../gas/eos/run';
import { renderJson } from '../../values/json';
import { latexText } from '../text/latex';
import { modelNotes } from '../text/model';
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
  type Format,
  type Table,
} from '../text/table';
import { csvTable } from './csv';
import {
  averageFieldBand,
  axisOf,
  headingOf,
  modelIn,
  shownPanelsOf,
  titleOf,
  type EosView,
  type Label,
} from './layout';
import { reachText, withWarnings } from './warnings';

/** A band that is this part of its value lies below the last of eight digits. */
const NEGLIGIBLE = 5e-9;

const PRESSURE_AND_ENERGY = { symbol: 'βP/ρ = βE/N', latex: '\\beta P/\\rho = \\beta E/N' };

interface Column {
  name: string;
  latex: string;
  cells: Cell[];
}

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
  return { name: symbol, latex: `$${latex}$`, cells };
}

function textColumn(name: string, cells: Cell[]): Column {
  return { name, latex: latexText(name), cells };
}

/** A row for each state. `columnsOf` gives one result's columns. */
function statesTable(
  results: readonly AnyEos[],
  columnsOf: (result: AnyEos) => Column[],
  title?: string,
): Table {
  const alphas = fractionCells(results.map(({ alpha }) => alpha));
  const parts = results.map((result, i) => {
    const axis = axisOf(result);
    const alpha = textColumn(
      'α',
      axis.points.map(() => alphas[i]),
    );
    const columns = [symbolColumn(axis, labelCells(axis.points)), ...columnsOf(result)];
    return results.length > 1 ? [alpha, ...columns] : columns;
  });
  return {
    title,
    columns: parts[0].map(({ name }) => name),
    latexColumns: parts[0].map(({ latex }) => latex),
    rows: parts.flatMap((columns) => tableOf(columns.map(({ name, cells }) => [name, cells])).rows),
  };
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
      return [
        textColumn('resummed', bandCells(panel.best, panel.reliable)),
        textColumn('plain series', bandCells(curve, result.reliable)),
        textColumn('exclusion', curve.exclusion.map(finiteCell)),
        textColumn('average field', bandCells(averageFieldBand(curve))),
      ];
    };
    const isLimited = results.length === 1 && first.best.truncation.some((size) => size > 0);
    const reach = isLimited ? `, reliable ${reachText(axisOf(results[0]), first.reach!)}` : '';
    return statesTable(results, columnsOf, titleOf(first) + reach);
  });
}

function withFootnotes(table: Table, first: AnyEos, view: EosView): Table {
  const doubt =
    'fractions' in first
      ? 'the series of this or of another quantity has ended'
      : 'the band is wide, or the state is beyond those where it is tested';
  const lacksAverageField = view.compare && table.rows.some((row) => row.at(-1) === undefined);
  const cells = table.rows.flat();
  const footnotes = [
    hasBrackets(cells) && 'The brackets hold the whole band: noise and truncation',
    cells.some((cell) => isMeasured(cell) && cell.doubtful) && `* Not reliable: ${doubt}`,
    lacksAverageField && 'The average field is blank where it is infinite, or its series has ended',
  ];
  return { ...table, footnotes: footnotes.filter((note) => note !== false) };
}

export function renderEos(results: readonly AnyEos[], view: EosView, format: Format): string {
  if (format === 'csv') return renderTable(csvTable(results, view), format);
  if (format === 'json') {
    const warned = results.map((result) => withWarnings(result, view));
    return renderJson(warned.length === 1 ? warned[0] : warned);
  }
  const tables = view.compare
    ? comparisonTables(results, view)
    : [statesTable(results, (result) => bestColumns(result, view))];
  const noted = tables.map((table) => withFootnotes(table, results[0], view));
  const [heading, notes] = [headingOf(results), modelNotes(modelIn(results[0]))];
  if (format === 'table') return `${heading}\n\n${renderTables(noted, format, notes)}`;
  const headed = noted.map((table) => ({
    ...table,
    title: table.title ? `${heading}\n${table.title}` : heading,
  }));
  return renderTables(headed, format, notes);
}
