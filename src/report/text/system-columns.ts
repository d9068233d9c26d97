// The columns that name the system in a CSV. They come last, and are the same in every row.
import type { ModelName } from '../../theory/models';
import type { Cell, Table } from './table';

/** One abelian species of one flavour has none of these. */
interface SystemFields {
  model?: ModelName;
  flavours?: number;
  coupling?: readonly (readonly number[])[];
  masses?: readonly number[];
  fractions?: readonly number[];
}

/** [2 1], or [1 2; 2 4] for two rows. With the brackets, a reader takes even [3] for text. */
export function listText(...rows: (readonly number[])[]): string {
  return `[${rows.map((row) => row.join(' ')).join('; ')}]`;
}

/** Adds those of the `cells` that are defined and that the table lacks. */
export function withConstantColumns(table: Table, cells: Record<string, Cell>): Table {
  const names = Object.keys(cells).filter(
    (name) => cells[name] !== undefined && !table.columns.includes(name),
  );
  return {
    ...table,
    columns: [...table.columns, ...names],
    rows: table.rows.map((row) => [...row, ...names.map((name) => cells[name])]),
  };
}

export function withSystemColumns(
  table: Table,
  { model, flavours = 1, coupling, masses, fractions }: SystemFields,
): Table {
  return withConstantColumns(table, {
    model,
    flavours: flavours > 1 ? flavours : undefined,
    coupling: coupling && listText(...coupling),
    masses: masses && listText(masses),
    fractions: fractions && listText(fractions),
  });
}
