import type { Command } from 'commander';
import type { Format } from '../../report/text/table';
import { addFormatOption, RUN_ARGUMENT } from '../options';
import { warn } from '../output';

export function register(program: Command): void {
  const command = program
    .command('fit')
    .description("fit a run's virial coefficients, and compare with the paper")
    .argument('<file>', RUN_ARGUMENT)
    .option('--terms <n>', "free coefficients in each form (default: 2, the paper's c4 and d4)");
  addFormatOption(command).action(
    async (file: string, { format, ...options }: { format: Format }) => {
      const { fit } = await import('../../api/fit');
      const { renderFit } = await import('../../report/text/fit');
      const result = await fit(file, options);
      process.stdout.write(renderFit(result, format));
      result.warnings.forEach(warn);
    },
  );
}
