import type { Command } from 'commander';
import { VIEW_OPTIONS } from '../../api/options/run';
import { SOURCE_HELP } from '../../api/source';
import type { Format } from '../../report/text/table';
import { addOptions } from '../options';
import { printResult } from '../output';

export function register(program: Command): void {
  const command = program
    .command('show')
    .description('print the result that a run file holds')
    .argument('<file>', SOURCE_HELP);
  addOptions(command, VIEW_OPTIONS).action(
    async (file: string, { format, ...options }: { format: Format }) => {
      const { show } = await import('../../api/show');
      await printResult(await show(file, options), format);
    },
  );
}
