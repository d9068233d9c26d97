// The result of the gas of one species, as tables.
import type { Result } from '../../methods/cluster/types';
import { alphaTable, columnsOf, integralTables } from './columns';
import { anyonsText } from './model';
import { footnotesOf, type Table } from './table';

export function gasSubject({ options: { flavours, model } }: Result): string {
  return `ideal ${anyonsText(model)}${flavours ? ` with ${flavours} flavours` : ''}`;
}

/** Such a run agrees with the record by construction. */
export function controlNotes({ controlVariate }: Result): string[] {
  return controlVariate
    ? ['The abelian record is a control variate, so this is no independent check of it']
    : [];
}

export function gasTables(result: Result): Table[] {
  const subject = gasSubject(result);
  const title = `Virial coefficients of ${subject}, in units of λ^(2N−2)`;
  const tables = result.A
    ? [alphaTable(result, columnsOf('A', result.A, false), title)]
    : integralTables(result, subject);
  return tables.map((table) => ({
    ...table,
    footnotes: [...footnotesOf(table), ...controlNotes(result)],
  }));
}
