import type { Command } from 'commander';
import { parseTrapOptions, TRAP_OPTIONS } from '../../api/options/run';
import type { Format } from '../../report/text/table';
import { addOptions } from '../options';
import { sampleAndPrint } from '../sampling';

export function register(program: Command): void {
  const command = program
    .command('trap')
    .description(
      'compute the thermodynamics of 2 to 8 anyons in a harmonic trap (for their ground state: levels; for a wide cloud of many: eos --trap)',
    );
  addOptions(command, TRAP_OPTIONS).action(({ format, ...options }: { format: Format }) =>
    sampleAndPrint(parseTrapOptions(options), format),
  );
}
