import type { Command } from 'commander';
import type { Format } from '../../report/text/table';
import { addPlotOption, addViewOptions, RUN_ARGUMENT } from '../options';
import { printResult } from '../output';

export function register(program: Command): void {
  const command = program.command('show').description('print the result that a run file holds');
  addViewOptions(addPlotOption(command.argument('<file>', RUN_ARGUMENT))).action(
    async (file: string, { format, ...options }: { format: Format }) => {
      const { show } = await import('../../api/show');
      await printResult(await show(file, options), format);
    },
  );
}
