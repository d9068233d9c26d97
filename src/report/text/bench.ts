import type { TargetSpeed } from '../../engine/speed';
import { roundedTo } from '../../values/number';
import type { Table } from './table';

export function benchTable(machine: string, targets: readonly TargetSpeed[]): Table {
  return {
    title: `One thread of ${machine}. The cost is variance × CPU seconds of A4.`,
    columns: ['engine', 'target', 'samplesPerSecond', 'cost', 'ratio', 'agrees'],
    rows: targets.map((row) => [
      row.engine,
      row.target,
      roundedTo(3, row.samplesPerSecond),
      roundedTo(2, row.cost),
      roundedTo(3, row.ratio),
      row.agrees ? 'yes' : 'no',
    ]),
  };
}
