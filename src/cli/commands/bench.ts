import type { Command } from 'commander';
import { BENCH_OPTIONS } from '../../api/options/commands';
import { benchTable } from '../../report/text/bench';
import { renderTable, type Format } from '../../report/text/table';
import { renderJson } from '../../values/json';
import { addOptions } from '../options';
import { warn } from '../output';

export function register(program: Command): void {
  const command = program
    .command('bench')
    .description('compare each CPU target with the TypeScript engine, on this machine');
  addOptions(command, BENCH_OPTIONS).action(async ({ format, ...options }: { format: Format }) => {
    const result = await (await import('../../api/bench')).bench(options);
    const table = benchTable(`${result.cpu}, Node ${result.node}`, result.targets);
    process.stdout.write(format === 'json' ? renderJson(result) : renderTable(table, format));
    result.warnings.forEach(warn);
    if (result.targets.some(({ agrees }) => !agrees)) process.exitCode = 1;
  });
}
