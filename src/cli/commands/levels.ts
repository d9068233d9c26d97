import { LEVELS_OPTIONS, parseLevelsOptions } from '../../api/options/run';
import type { Subcommand } from '../options';
import { sampleAndPrint } from '../sampling';

export const SUBCOMMAND: Subcommand = {
  description: 'find the ground state and the low levels of 2 to 8 anyons in a harmonic trap',
  options: LEVELS_OPTIONS,
  action: ({ options, format }) => sampleAndPrint(parseLevelsOptions(options), format),
};
