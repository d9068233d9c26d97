// The result of the gas of one species, as tables.
import type { Result } from '../../analysis/result';
import { alphaTable, columnsOf, integralTables } from './columns';
import { anyonsText } from './model';
import type { Table } from './table';

export function gasSubject({ options: { flavours, model } }: Result): string {
  return `ideal ${anyonsText(model)}${flavours ? ` with ${flavours} flavours` : ''}`;
}

export function gasTables(result: Result): Table[] {
  if (!result.A) return integralTables(result);
  const title = `Virial coefficients of ${gasSubject(result)}, in units of λ^(2N−2)`;
  return [alphaTable(result, columnsOf('A', result.A, false), title)];
}
