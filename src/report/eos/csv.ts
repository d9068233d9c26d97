// Equations of state as CSV.
import { readingsIn, widthOf, type Band } from '../../gas/eos/curves';
import type { AnyEos } from '../../gas/eos/run';
import { withSystemColumns } from '../text/system-columns';
import { finiteCell, tableOf, type Column, type Table } from '../text/table';
import { allPanelsOf, axisOf, shownPanelsOf, type EosView, type Panel } from './layout';

/** NAME for `value`, and NAME_part for each other list. */
function columnsOf(name: string, lists: Record<string, number[]>): Column[] {
  return Object.entries(lists).map(([part, list]) => [
    part === 'value' ? name : `${name}_${part}`,
    list.map(finiteCell),
  ]);
}

function allColumnsOf({ name, best, reliable, curve }: Panel): Column[] {
  if (!curve) return columnsOf(name, { ...best });
  const { value, error, truncation, exclusion, averageField, averageFieldTruncation } = curve;
  return [
    ...columnsOf(name, { value, error, truncation }),
    ...columnsOf(`${name}_resummed`, { ...best, reliable: reliable.map(Number) }),
    ...columnsOf(name, { exclusion, averageField, averageFieldTruncation }),
  ];
}

function allColumns(result: AnyEos): Column[] {
  const { name, points } = axisOf(result);
  const columns: Column[] = [[name, points]];
  if (name === 'temperature' && 'density' in result) columns.push(['density', result.density]);
  columns.push(['reliable', result.reliable.map(Number)]);
  return [...columns, ...allPanelsOf(result).flatMap(allColumnsOf)];
}

/** Each name means what it does among all the columns. */
function chosenColumns(result: AnyEos, view: EosView): Column[] {
  const { name, points } = axisOf(result);
  const withBand = (band: Band) => ({ value: band.value, band: readingsIn(band).map(widthOf) });
  const quantities = shownPanelsOf(result, view).flatMap(({ name, best, curve }) => {
    const bestColumns = columnsOf(curve ? `${name}_resummed` : name, withBand(best));
    if (!curve || !view.compare) return bestColumns;
    const { exclusion, averageField, averageFieldTruncation } = curve;
    const compared = { ...withBand(curve), exclusion, averageField, averageFieldTruncation };
    return [...bestColumns, ...columnsOf(name, compared)];
  });
  return [[name, points], ...quantities];
}

export function csvTable(results: readonly AnyEos[], view: EosView): Table {
  const tables = results.map((result) =>
    tableOf(view.quantities ? chosenColumns(result, view) : allColumns(result)),
  );
  const rows = tables.flatMap((table, i) => table.rows.map((row) => [results[i].alpha, ...row]));
  return withSystemColumns({ columns: ['alpha', ...tables[0].columns], rows }, results[0]);
}
