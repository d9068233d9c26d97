// Equations of state as CSV.
import { readingsIn, widthOf, type Band } from '../../gas/eos/curves';
import type { AnyEos } from '../../gas/eos/run';
import { wordingOf } from '../statistics/table';
import { withConstantColumns } from '../text/constant-columns';
import { finiteCell, tableOf, type Column, type Table } from '../text/table';
import { shownPanelsOf, type EosView } from './layout';
import { axisOf, type Panel } from './panels';

/** NAME for `value`, and NAME_part for each other list. */
function partColumns(name: string, lists: Record<string, number[]>): Column[] {
  return Object.entries(lists).map(([part, list]) => [
    part === 'value' ? name : `${name}_${part}`,
    list.map(finiteCell),
  ]);
}

function allColumnsOf({ name, best, reliable, curve }: Panel): Column[] {
  if (!curve) return partColumns(name, { ...best });
  const { value, error, truncation, exclusion, averageField, averageFieldTruncation } = curve;
  return [
    ...partColumns(name, { value, error, truncation }),
    ...partColumns(`${name}_resummed`, { ...best, reliable: reliable.map(Number) }),
    ...partColumns(name, { exclusion, averageField, averageFieldTruncation }),
  ];
}

function allColumns(result: AnyEos): Column[] {
  const { name, points } = axisOf(result);
  const columns: Column[] = [[name, points]];
  if (name === 'temperature' && 'density' in result) columns.push(['density', result.density]);
  columns.push(['reliable', result.reliable.map(Number)]);
  return [...columns, ...wordingOf(result).eos.panelsOf(result).flatMap(allColumnsOf)];
}

/** For `quantities`. A name means the same here as in `allColumns`. */
function chosenColumns(result: AnyEos, view: EosView): Column[] {
  const { name, points } = axisOf(result);
  const withBand = (band: Band) => ({ value: band.value, band: readingsIn(band).map(widthOf) });
  const quantities = shownPanelsOf(result, view).flatMap(({ name, best, curve }) => {
    const bestColumns = partColumns(curve ? `${name}_resummed` : name, withBand(best));
    if (!curve || !view.compare) return bestColumns;
    const { exclusion, averageField, averageFieldTruncation } = curve;
    const compared = { ...withBand(curve), exclusion, averageField, averageFieldTruncation };
    return [...bestColumns, ...partColumns(name, compared)];
  });
  return [[name, points], ...quantities];
}

export function eosCsv(results: readonly AnyEos[], view: EosView): Table {
  const tables = results.map((result) =>
    tableOf(view.quantities ? chosenColumns(result, view) : allColumns(result)),
  );
  const rows = tables.flatMap((table, i) => table.rows.map((row) => [results[i].alpha, ...row]));
  const { csvColumns, eos } = wordingOf(results[0]);
  const system = { ...csvColumns, ...eos.csvColumnsOf?.(results[0]) };
  return withConstantColumns({ columns: ['alpha', ...tables[0].columns], rows }, system);
}
