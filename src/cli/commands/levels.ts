import type { Command } from 'commander';
import { LEVELS_OPTIONS, parseLevelsOptions } from '../../api/options/run';
import type { Format } from '../../report/text/table';
import { addOptions } from '../options';
import { sampleAndPrint } from '../sampling';

export function register(program: Command): void {
  const command = program
    .command('levels')
    .description('find the ground state and the low levels of 2 to 8 anyons in a harmonic trap');
  addOptions(command, LEVELS_OPTIONS).action(({ format, ...options }: { format: Format }) =>
    sampleAndPrint(parseLevelsOptions(options), format),
  );
}
