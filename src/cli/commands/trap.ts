import { parseTrapOptions, TRAP_OPTIONS } from '../../api/options/run';
import type { Subcommand } from '../options';
import { sampleAndPrint } from '../sampling';

export const SUBCOMMAND: Subcommand = {
  description:
    'compute the thermodynamics of 2 to 8 anyons in a harmonic trap (for their ground state: levels or ground; for a wide cloud of many: eos --trap)',
  options: TRAP_OPTIONS,
  action: ({ options, format }) => sampleAndPrint(parseTrapOptions(options), format),
};
