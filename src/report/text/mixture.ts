// The result of a mixture, as tables.
import type { Result } from '../../analysis/result';
import { MIXTURE } from '../../runs/statistics/mixture';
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
  if (!result.A) return integralTables(result);
  const orders = groupedBy(columnsOf('A', result.A, false), ([name]) => particlesIn(name));
  const [first, ...others] = [...orders.values()].flatMap((columns) =>
    tablesAcross(result, columns),
  );
  const title = `Virial coefficients of ${mixtureSubject(result.options)}, by particle numbers, in units of λ^(2N−2)`;
  return [{ ...first, title }, ...others];
}
