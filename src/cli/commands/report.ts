import type { Command } from 'commander';
import { REPORT_OPTIONS } from '../../api/options/commands';
import { SOURCE_HELP } from '../../api/source';
import { promisesOtherKind } from '../../values/paths';
import { addOptions } from '../options';
import { warn } from '../output';

export function register(program: Command): void {
  const command = program
    .command('report')
    .description('make an offline HTML page of a run file, with figures, fits and diagrams')
    .argument('<file>', SOURCE_HELP);
  addOptions(command, { out: { ...REPORT_OPTIONS.out, isRequired: true } }, []).action(
    async (file: string, options: { out: string }) => {
      const { report } = await import('../../api/report');
      await report(file, options);
      if (promisesOtherKind(options.out, /\.html?$/i))
        warn(`${options.out} is an HTML page, despite its name`);
      process.stderr.write(`Wrote ${options.out}\n`);
    },
  );
}
