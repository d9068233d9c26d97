// The result of a mixture, as tables.
import type { Result } from '../../methods/cluster/types';
import { MIXTURE } from '../../systems/statistics/mixture';
import { groupedBy } from '../../values/list';
import { columnsOf, integralTables, particlesIn, tablesAcross } from './columns';
import type { Table } from './table';

export function mixtureSubject({
  coupling = [],
  masses = [],
}: {
  coupling?: number[][];
  masses?: number[];
}): string {
  return `ideal anyons with ${MIXTURE.describe({ kind: 'mixture', coupling, masses })}`;
}

/** Each order starts a table. */
export function mixtureTables(result: Result): Table[] {
  const subject = mixtureSubject(result.options);
  if (!result.A) return integralTables(result, subject);
  const orders = groupedBy(columnsOf('A', result.A, false), ([name]) => particlesIn(name));
  const title = `Virial coefficients of ${subject}, by particle numbers, in units of λ^(2N−2)`;
  return [...orders.values()].flatMap((columns) => tablesAcross(result, columns, title));
}
