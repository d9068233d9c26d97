import type { Command } from 'commander';
import { FIT_OPTIONS } from '../../api/options/commands';
import { SOURCE_HELP } from '../../api/source';
import type { Format } from '../../report/text/table';
import { addOptions } from '../options';
import { warn } from '../output';

export function register(program: Command): void {
  const command = program
    .command('fit')
    .description("fit a run's virial coefficients, and compare with the paper")
    .argument('<file>', SOURCE_HELP);
  addOptions(command, FIT_OPTIONS).action(
    async (file: string, { format, ...options }: { format: Format }) => {
      const { fit } = await import('../../api/fit');
      const { renderFit } = await import('../../report/text/fit');
      const result = await fit(file, options);
      process.stdout.write(renderFit(result, format));
      result.warnings.forEach(warn);
    },
  );
}
