import type { Command } from 'commander';
import type { Format } from '../../report/text/table';
import { addFlavoursOption, addFormatOption } from '../options';
import { warn } from '../output';

export function register(program: Command): void {
  const command = program
    .command('eos')
    .description('give the equation of state at one α')
    .option('--alpha <list>', 'one α in [0, 1], such as 1/3')
    .option('--theta <list>', 'any angle, such as -pi/3, in place of --alpha')
    .option('--density <list>', 'ρλ², as a list or as from:to:step (default: 0:2:0.1)')
    .option('--trap', 'a wide harmonic trap, against the fugacity')
    .option('--fugacity <list>', 'with --trap, in place of --density (default: 0:0.95:0.05)')
    .option('--from <file>', 'a run file to use in place of the record')
    .option('--plot <file>', 'an SVG or PNG file to draw');
  addFormatOption(addFlavoursOption(command)).action(
    async ({ format, ...options }: { format: Format }) => {
      const { eos } = await import('../../api/eos');
      const { renderEos } = await import('../../report/text/eos');
      const result = await eos(options);
      process.stdout.write(renderEos(result, format));
      result.warnings.forEach(warn);
    },
  );
}
