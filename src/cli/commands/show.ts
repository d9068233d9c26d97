import type { Command } from 'commander';
import type { Format } from '../../report/text/table';
import { addViewOptions } from '../options';
import { printResult } from '../output';

export function register(program: Command): void {
  const command = program.command('show').description('print the result that a run file holds');
  addViewOptions(command.argument('<file>', 'a run file')).action(
    async (file: string, { format, ...options }: { format: Format }) => {
      const { show } = await import('../../api/show');
      await printResult(await show(file, options), format);
    },
  );
}
