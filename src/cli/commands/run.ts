import { parseRunOptions, RUN_OPTIONS } from '../../api/options/run';
import type { Subcommand } from '../options';
import { sampleAndPrint } from '../sampling';

export const SUBCOMMAND: Subcommand = {
  description: 'compute cluster and virial coefficients',
  options: RUN_OPTIONS,
  action: ({ options, format }) => sampleAndPrint(parseRunOptions(options), format),
};
