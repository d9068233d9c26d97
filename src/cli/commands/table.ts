import type { Command } from 'commander';
import { summaryOf } from '../../report/text/result';
import type { Format } from '../../report/text/table';
import { addPlotOption, addViewOptions } from '../options';
import { printResult } from '../output';

export function register(program: Command): void {
  const command = program
    .command('table')
    .description('look up the coefficients at any α in the record run');
  addViewOptions(addPlotOption(command)).action(
    async ({ format, ...options }: { format: Format }) => {
      const { table } = await import('../../api/table');
      const result = await table(options);
      const [method, effort] = summaryOf(result);
      await printResult(result, format, [`From the record run: ${effort}`, method]);
    },
  );
}
