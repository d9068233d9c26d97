import type { Command } from 'commander';
import { parseRunOptions, RUN_OPTIONS } from '../../api/options/run';
import type { Format } from '../../report/text/table';
import { addOptions } from '../options';
import { sampleAndPrint } from '../sampling';

export function register(program: Command): void {
  const command = program.command('run').description('compute cluster and virial coefficients');
  addOptions(command, RUN_OPTIONS).action(({ format, ...options }: { format: Format }) =>
    sampleAndPrint(parseRunOptions(options), format),
  );
}
