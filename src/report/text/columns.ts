// The estimates of a result as the columns of tables.
import type { Estimate, Result } from '../../methods/cluster/types';
import { batchesOf } from '../../values/list';
import { roundedTo } from '../../values/number';
import { labelCells, tableOf, type Cell, type Column, type Table } from './table';

const COLUMNS_ACROSS = 5;

/** How many particles a label stands for, such as "211", "2a1b" or "2,1". */
export function particlesIn(label: string): number {
  return [...label].reduce((sum, digit) => sum + (Number(digit) || 0), 0);
}

export function columnsOf(
  prefix: string,
  estimates: Record<string, Estimate> = {},
  withImaginary: boolean,
): Column[] {
  const particles = (label: string): number => (prefix === 'G' ? particlesIn(label) : 0);
  return Object.entries(estimates)
    .sort(([a], [b]) => particles(a) - particles(b))
    .flatMap(([label, { value, error, imaginary, exact }]) => {
      const name = prefix + label.replaceAll(' ', '_');
      const columns: Column[] = [
        [name, value.map((_, k) => ({ value: value[k], error: error[k] }))],
      ];
      if (exact) columns.push([`${name}_exact`, exact]);
      if (imaginary && withImaginary) columns.push([`${name}_imaginary`, imaginary]);
      return columns;
    });
}

export function alphaTable({ alpha }: Result, columns: Column[], title?: string): Table {
  return tableOf([['alpha', labelCells(alpha)], ...columns], title);
}

export function tablesAcross(result: Result, columns: Column[], title: string): Table[] {
  return batchesOf(columns, COLUMNS_ACROSS).map((batch) => alphaTable(result, batch, title));
}

/** All that a run of one partition sampled. */
export function integralTables(result: Result, subject: string): Table[] {
  const { G, line, diagrams } = result;
  const short = (cell: Cell): Cell => (typeof cell === 'number' ? roundedTo(2, cell) : cell);
  const columns = [
    ...columnsOf('G', G, true),
    ...columnsOf('line', line, true),
    ...columnsOf('', diagrams, false),
  ].map(([name, cells]): Column => [name, name.endsWith('_imaginary') ? cells.map(short) : cells]);
  return tablesAcross(result, columns, `Path integrals of ${subject}`);
}

export function gasCsv({ alpha, A, b, G, line, diagrams }: Result): Table {
  const columns = Object.entries({ A, b, G, line, '': diagrams }).flatMap(([prefix, estimates]) =>
    columnsOf(prefix, estimates, true),
  );
  // A comma in a name would trip any reader that splits lines.
  const renamed = columns.map(([name, cells]): Column => [name.replaceAll(',', '_'), cells]);
  return tableOf([['alpha', alpha], ...renamed]);
}
