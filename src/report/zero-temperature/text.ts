// The gas at zero temperature, as text.
import type { ZeroTemperatureEos } from '../../gas/zero-temperature/eos';
import {
  ZERO_TEMPERATURE_QUANTITIES,
  type ZeroTemperatureQuantity,
} from '../../gas/zero-temperature/quantities';
import { renderJson } from '../../values/json';
import {
  finiteCell,
  fractionCells,
  hasBrackets,
  renderTable,
  renderTables,
  tableOf,
  type Cell,
  type Column,
  type Format,
  type Table,
} from '../text/table';
import {
  ERROR_MEANING,
  HEADING,
  QUANTITY_NAMES,
  THEORIES,
  THEORY_NAMES,
  type Theory,
  type ZeroTemperatureView,
} from './layout';

type Results = readonly ZeroTemperatureEos[];

function measuredCells(results: Results, quantity: ZeroTemperatureQuantity): Cell[] {
  return results.map((result) => {
    const { value, error } = result[quantity];
    return Number.isFinite(value + error) ? { value, error } : undefined;
  });
}

function theoryColumns(
  results: Results,
  quantity: ZeroTemperatureQuantity,
  nameOf: (theory: Theory) => string,
): Column[] {
  return THEORIES.map((theory) => [
    nameOf(theory),
    results.map((result) => finiteCell(result[quantity][theory])),
  ]);
}

function csvTable(results: Results, { quantities, compare }: ZeroTemperatureView): Table {
  const shown = quantities ?? ZERO_TEMPERATURE_QUANTITIES;
  const columnsOf = (quantity: ZeroTemperatureQuantity): Column[] => {
    const measured: Column = [quantity, measuredCells(results, quantity)];
    if (quantities && !compare) return [measured];
    return [measured, ...theoryColumns(results, quantity, (theory) => `${quantity}_${theory}`)];
  };
  const table = tableOf([
    ['alpha', results.map(({ alpha }) => alpha)],
    ['temperature', results.map(({ temperature }) => temperature)],
    ['isInterpolated', results.map(({ isInterpolated }) => Number(isInterpolated))],
    ...shown.flatMap(columnsOf),
  ]);
  return { ...table, measuredColumns: [...shown] };
}

/** The columns of each table. A comparison has a table for each quantity. */
function columnGroups(results: Results, { quantities, compare }: ZeroTemperatureView): Column[][] {
  const columnOf = (quantity: ZeroTemperatureQuantity): Column => [
    QUANTITY_NAMES[quantity],
    measuredCells(results, quantity),
  ];
  if (!compare) return [(quantities ?? ['groundState', 'compressibility']).map(columnOf)];
  return (quantities ?? ['groundState']).map((quantity) => [
    columnOf(quantity),
    ...theoryColumns(results, quantity, (theory) => THEORY_NAMES[theory]),
  ]);
}

function footnotesFor(
  results: Results,
  view: ZeroTemperatureView,
  cells: readonly Cell[],
): string[] {
  const footnotes = [
    !view.quantities && 'The pressure and the chemical potential have the same ratio as the energy',
    hasBrackets(cells) && `The brackets are ${ERROR_MEANING}`,
    results.some(({ isInterpolated }) => isInterpolated) &&
      'Between the α = k/12 the values are interpolated, with wider brackets',
    cells.includes(undefined) && 'A blank is infinite',
  ];
  return footnotes.filter((note) => note !== false);
}

export function renderZeroTemperature(
  results: Results,
  view: ZeroTemperatureView,
  format: Format,
): string {
  if (format === 'json') return renderJson(results.length === 1 ? results[0] : results);
  if (format === 'csv') return renderTable(csvTable(results, view), format);
  const alphas: Column = ['α', fractionCells(results.map(({ alpha }) => alpha))];
  const tables = columnGroups(results, view).map((columns) => {
    const table = tableOf([alphas, ...columns], HEADING);
    return { ...table, footnotes: footnotesFor(results, view, table.rows.flat()) };
  });
  return renderTables(tables, format);
}
