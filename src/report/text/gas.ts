// The result of the gas of one species, as tables.
import type { AnyEos } from '../../gas/eos/run';
import type { Result } from '../../methods/cluster/types';
import { alphaTable, columnsOf, integralTables } from './columns';
import { footnotesOf, type Table } from './table';

/** Such a run agrees with the record by construction. */
export function controlNotes(result: Result | AnyEos): string[] {
  return 'controlVariate' in result
    ? ['The abelian record is a control variate, so this is no independent check of it']
    : [];
}

/** The note of a plot: the `first` line, and then what `controlNotes` says. */
export function sheetNote(first: string, result: Result | AnyEos): string {
  return [first, ...controlNotes(result).map((text) => `${text}.`)].join('\n');
}

export function gasTables(result: Result, anyons: string): Table[] {
  const subject = `ideal ${anyons}`;
  const title = `Virial coefficients of ${subject}, in units of λ^(2N−2)`;
  const tables = result.A
    ? [alphaTable(result, columnsOf('A', result.A, false), title)]
    : integralTables(result, subject);
  return tables.map((table) => ({
    ...table,
    footnotes: [...footnotesOf(table), ...controlNotes(result)],
  }));
}
