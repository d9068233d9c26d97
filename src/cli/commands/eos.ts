import type { Command } from 'commander';
import type { Format } from '../../report/text/table';
import { addFlavoursOption, addFormatOption } from '../options';
import { warn } from '../output';

export function register(program: Command): void {
  const command = program
    .command('eos')
    .description('give the equation of state at one α or at several')
    .option('--alpha <list>', 'values of α in [0, 1], such as 1/3 or 1/4,1/2')
    .option('--theta <list>', 'any angles, such as -pi/3, in place of --alpha')
    .option('--density <list>', 'ρλ², as a list or as from:to:step (default: 0:2:0.1)')
    .option('--trap', 'a wide harmonic trap, against the fugacity')
    .option('--fugacity <list>', 'with --trap, in place of --density (default: 0:0.95:0.05)')
    .option('--from <file>', 'a run file to use in place of the record')
    .option(
      '--fractions <list>',
      "with the run file of a mixture: each species' part, such as 0.5,0.5",
    )
    .option('--plot <file>', 'an SVG or PNG file to draw');
  addFormatOption(addFlavoursOption(command)).action(
    async ({ format, ...options }: { format: Format }) => {
      const { eos } = await import('../../api/eos');
      const { renderEos, warningsOf } = await import('../../report/text/eos');
      const results = [await eos(options)].flat();
      process.stdout.write(renderEos(results, format));
      warningsOf(results).forEach(warn);
    },
  );
}
