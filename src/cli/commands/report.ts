import type { Command } from 'commander';
import { promisesOtherKind } from '../../values/paths';
import { RUN_ARGUMENT } from '../options';
import { warn } from '../output';

export function register(program: Command): void {
  program
    .command('report')
    .description('make an offline HTML page of a run file, with figures, fits and diagrams')
    .argument('<file>', RUN_ARGUMENT)
    .requiredOption('--out <file>', 'the page to write, such as report.html')
    .action(async (file: string, options: { out: string }) => {
      const { report } = await import('../../api/report');
      await report(file, options);
      if (promisesOtherKind(options.out, /\.html?$/i))
        warn(`${options.out} is an HTML page, despite its name`);
      process.stderr.write(`Wrote ${options.out}\n`);
    });
}
