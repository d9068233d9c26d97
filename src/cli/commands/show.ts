import type { Command } from 'commander';
import { readView, SHOW_OPTIONS } from '../../api/options/view';
import { SOURCE_HELP, settingsOf } from '../../api/source';
import type { Format } from '../../report/text/table';
import { addOptions } from '../options';
import { printResult } from '../output';
import { withStatus } from '../progress';

export function register(program: Command): void {
  const command = program
    .command('show')
    .description('print the result that a run file holds')
    .argument('<file>', SOURCE_HELP);
  addOptions(command, SHOW_OPTIONS).action(
    async (file: string, { format, ...options }: { format: Format }) => {
      const { show } = await import('../../api/show');
      const result = await withStatus(show(file, options));
      await printResult(result, settingsOf(result), format, readView(options, SHOW_OPTIONS));
    },
  );
}
