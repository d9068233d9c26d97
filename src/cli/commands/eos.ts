import type { Command } from 'commander';
import type { Format } from '../../report/text/table';
import { addFlavoursOption, addFormatOption, addPlotOption, RUN_ARGUMENT } from '../options';
import { warn } from '../output';

export function register(program: Command): void {
  const command = program
    .command('eos')
    .description('give the equation of state at one α or at several')
    .option('--alpha <list>', 'values of α in [0, 1], such as 1/3 or 1/4,1/2')
    .option('--theta <list>', 'any angles, such as -pi/3, in place of --alpha')
    .option('--density <list>', 'ρλ², as a list or as from:to:step (default: 0:2:0.1)')
    .option('--temperature <list>', 'T/T_F = flavours/ρλ², in place of --density')
    .option('--trap', 'a wide harmonic trap, against the fugacity')
    .option('--fugacity <list>', 'with --trap, in place of --density (default: 0:0.95:0.05)')
    .option(
      '--quantities <list>',
      'some of pressure, chemicalPotential, energy, entropy, heatCapacity and compressibility; ' +
        'with --trap, of centralDensity, particles, logPartitionFunction, energy, entropy and heatCapacity',
    )
    .option('--compare', 'add the plain series, exclusion statistics and the average field')
    .option('--from <file>', `${RUN_ARGUMENT} (default: record)`)
    .option(
      '--fractions <list>',
      "with the run file of a mixture: each species' part, such as 0.5,0.5",
    );
  addPlotOption(command, 'a panel for each quantity');
  addFormatOption(addFlavoursOption(command)).action(
    async ({ format, ...options }: { format: Format }) => {
      const { equationsFor } = await import('../../api/eos');
      const { renderEos } = await import('../../report/eos/text');
      const { warningsOf } = await import('../../report/eos/warnings');
      const { results, view } = await equationsFor(options);
      process.stdout.write(renderEos(results, view, format));
      warningsOf(results, view, format).forEach(warn);
    },
  );
}
