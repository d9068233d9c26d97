import { BENCH_OPTIONS } from '../../api/options/commands';
import { roundedTo } from '../../values/number';
import type { Subcommand } from '../options';
import { printTable, warn } from '../output';

export const SUBCOMMAND: Subcommand = {
  description: 'compare each CPU target with the TypeScript engine, on this machine',
  options: BENCH_OPTIONS,
  async action({ options, format }) {
    const result = await (await import('../../api/bench')).bench(options);
    printTable(result, format, {
      title: `One thread of ${result.cpu}, Node ${result.node}. The cost is variance × CPU seconds of A4.`,
      columns: ['engine', 'target', 'samplesPerSecond', 'cost', 'ratio', 'agrees'],
      rows: result.targets.map((row) => [
        row.engine,
        row.target,
        roundedTo(3, row.samplesPerSecond),
        roundedTo(2, row.cost),
        roundedTo(3, row.ratio),
        row.agrees ? 'yes' : 'no',
      ]),
    });
    result.warnings.forEach(warn);
    if (result.targets.some(({ agrees }) => !agrees)) process.exitCode = 1;
  },
};
