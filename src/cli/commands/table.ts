import type { Command } from 'commander';
import { TABLE_OPTIONS } from '../../api/options/commands';
import { settingsOf } from '../../api/source';
import { summaryOf } from '../../report/text/provenance';
import type { Format } from '../../report/text/table';
import { addOptions } from '../options';
import { printResult } from '../output';

export function register(program: Command): void {
  const command = program
    .command('table')
    .description('look up the coefficients at any α in a shipped run');
  addOptions(command, TABLE_OPTIONS).action(async ({ format, ...options }: { format: Format }) => {
    const { table } = await import('../../api/table');
    const result = await table(options);
    const [method, effort] = summaryOf(result, settingsOf(result));
    await printResult(result, settingsOf(result), format, {}, [
      `From the ${command.getOptionValue('model') ? 'shipped' : 'record'} run: ${effort}`,
      method,
    ]);
  });
}
