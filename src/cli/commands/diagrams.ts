import { DIAGRAMS_OPTIONS } from '../../api/options/commands';
import { bracketedRows, withConstantColumns } from '../../report/text/constant-columns';
import type { Subcommand } from '../options';
import { printTable } from '../output';

export const SUBCOMMAND: Subcommand = {
  description: 'list and draw the diagrams of a partition',
  argument: ['<partition>', 'up to 6 particles, such as 2+1+1'],
  options: DIAGRAMS_OPTIONS,
  async action({ words: [partition], options, format }) {
    const result = await (await import('../../api/diagrams')).diagrams(partition, options);
    const table = {
      title: `Diagrams of ${result.partition}, with its cycles lettered a, b, … in that order`,
      columns: ['diagram', 'lines', 'labellings', 'connected'],
      rows: result.diagrams.map((one, k) => [
        k + 1,
        one.label,
        one.count,
        one.connected ? 'yes' : 'no',
      ]),
    };
    const system = { partition: bracketedRows(result.partition.split('+').map(Number)) };
    printTable(result, format, format === 'csv' ? withConstantColumns(table, system) : table);
    const [sum] = result.files;
    if (sum) process.stderr.write(`Wrote ${sum}, and each diagram beside it\n`);
  },
};
