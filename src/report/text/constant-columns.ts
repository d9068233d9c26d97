// Columns of a CSV that are the same in every row, such as those that name the system.
import type { Cell, Table } from './table';

/** [2 1], or [1 2; 2 4] for two rows. With the brackets, a reader takes even [3] for text. */
export function bracketedRows(...rows: (readonly number[])[]): string {
  return `[${rows.map((row) => row.join(' ')).join('; ')}]`;
}

/** Adds those of the `cells` that the table lacks, as its last columns. */
export function withConstantColumns(table: Table, cells: Record<string, Cell>): Table {
  const names = Object.keys(cells).filter((name) => !table.columns.includes(name));
  return {
    ...table,
    columns: [...table.columns, ...names],
    rows: table.rows.map((row) => [...row, ...names.map((name) => cells[name])]),
  };
}
