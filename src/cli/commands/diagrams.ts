import type { Command } from 'commander';
import { DIAGRAMS_OPTIONS } from '../../api/options/commands';
import { bracketedRows, withConstantColumns } from '../../report/text/constant-columns';
import { renderTable, type Format } from '../../report/text/table';
import { renderJson } from '../../values/json';
import { addOptions } from '../options';

export function register(program: Command): void {
  const command = program
    .command('diagrams')
    .description('list and draw the diagrams of a partition')
    .argument('<partition>', 'up to 6 particles, such as 2+1+1');
  addOptions(command, DIAGRAMS_OPTIONS).action(
    async (partition: string, { format, ...options }: { format: Format }) => {
      const { diagrams } = await import('../../api/diagrams');
      const result = await diagrams(partition, options);
      const table = {
        title: `Diagrams of ${result.partition}, with its cycles lettered a, b, … in that order`,
        columns: ['diagram', 'lines', 'labellings', 'connected'],
        rows: result.diagrams.map(({ label, count, connected }, k) => [
          k + 1,
          label,
          count,
          connected ? 'yes' : 'no',
        ]),
      };
      const cycles = bracketedRows(result.partition.split('+').map(Number));
      const shown = format === 'csv' ? withConstantColumns(table, { partition: cycles }) : table;
      process.stdout.write(format === 'json' ? renderJson(result) : renderTable(shown, format));
      const [sum] = result.files;
      if (sum) process.stderr.write(`Wrote ${sum}, and each diagram beside it\n`);
    },
  );
}
