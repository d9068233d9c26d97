// Equations of state as CSV.
import { readingsIn, widthOf, type Band } from '../../analysis/eos/curves';
import type { AnyEos } from '../../analysis/eos/run';
import { finiteCell, tableOf, type Column, type Table } from '../text/table';
import { allPanelsOf, axisOf, shownPanelsOf, type EosView, type Panel } from './layout';

/** NAME for `value`, and NAME_part for each other list. */
function columnsOf(name: string, lists: { value: number[] } & Record<string, number[]>): Column[] {
  return Object.entries(lists).map(([part, list]) => [
    part === 'value' ? name : `${name}_${part}`,
    list.map(finiteCell),
  ]);
}

function plainColumns({ name, best, curve }: Panel): Column[] {
  if (!curve) return columnsOf(name, { ...best });
  const { value, error, truncation, exclusion, averageField } = curve;
  return columnsOf(name, { value, error, truncation, exclusion, averageField });
}

function averageFieldTruncations(panels: readonly Panel[]): Column[] {
  return panels.flatMap(({ name, curve }): Column[] =>
    curve ? [[`${name}_averageFieldTruncation`, curve.averageFieldTruncation.map(finiteCell)]] : [],
  );
}

/** New columns go last, so that a reader who counts columns finds the others in their places. */
function allColumns(result: AnyEos): Column[] {
  const [axis, panels] = [axisOf(result), allPanelsOf(result)];
  const axisColumn: Column = [axis.name, axis.points];
  const resummed = panels.flatMap(({ name, best, reliable, curve }) =>
    curve ? columnsOf(`${name}_resummed`, { ...best, reliable: reliable.map(Number) }) : [],
  );
  return [
    'density' in result ? ['density', result.density] : axisColumn,
    ...panels.flatMap(plainColumns),
    ['reliable', result.reliable.map(Number)],
    ...resummed,
    ...(axis.name === 'temperature' ? [axisColumn] : []),
    ...averageFieldTruncations(panels),
  ];
}

/** Each name means what it does among all the columns. */
function chosenColumns(result: AnyEos, view: EosView): Column[] {
  const { name, points } = axisOf(result);
  const withBand = (band: Band) => ({ value: band.value, band: readingsIn(band).map(widthOf) });
  const panels = shownPanelsOf(result, view);
  const quantities = panels.flatMap(({ name, best, curve }) => {
    const own = columnsOf(curve ? `${name}_resummed` : name, withBand(best));
    if (!curve || !view.compare) return own;
    const { exclusion, averageField } = curve;
    return [...own, ...columnsOf(name, { ...withBand(curve), exclusion, averageField })];
  });
  return [[name, points], ...quantities, ...(view.compare ? averageFieldTruncations(panels) : [])];
}

/** With every column, a single α has no column of its own. */
export function csvTable(results: readonly AnyEos[], view: EosView): Table {
  const tables = results.map((result) =>
    tableOf(view.quantities ? chosenColumns(result, view) : allColumns(result)),
  );
  if (tables.length === 1 && !view.quantities) return tables[0];
  const rows = tables.flatMap((table, i) => table.rows.map((row) => [results[i].alpha, ...row]));
  return { columns: ['alpha', ...tables[0].columns], rows };
}
