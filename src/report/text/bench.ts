import type { Table } from './table';

interface Row {
  engine: string;
  target: string;
  samplesPerSecond: number;
  cost: number;
  ratio: number;
  agrees: boolean;
}

export function benchTable(machine: string, targets: readonly Row[]): Table {
  const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));
  return {
    title: `One thread of ${machine}. The cost is variance × CPU seconds of A4.`,
    columns: ['engine', 'target', 'samplesPerSecond', 'cost', 'ratio', 'agrees'],
    rows: targets.map((row) => [
      row.engine,
      row.target,
      rounded(row.samplesPerSecond, 3),
      rounded(row.cost, 2),
      rounded(row.ratio, 3),
      row.agrees ? 'yes' : 'no',
    ]),
  };
}
