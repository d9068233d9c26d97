import type { Command } from 'commander';
import { EOS_OPTIONS } from '../../api/options/eos';
import type { Format } from '../../report/text/table';
import { addOptions } from '../options';
import { warn } from '../output';

export function register(program: Command): void {
  const command = program
    .command('eos')
    .description('give the equation of state at one α or at several');
  addOptions(command, EOS_OPTIONS).action(async ({ format, ...options }: { format: Format }) => {
    const { equationsFor } = await import('../../api/eos');
    const { renderEos } = await import('../../report/eos/text');
    const { warningsOf } = await import('../../report/eos/warnings');
    const { results, view, drawPlot } = await equationsFor(options);
    process.stdout.write(renderEos(results, view, format));
    warningsOf(results, view, format).forEach(warn);
    await drawPlot();
  });
}
