import { FIT_OPTIONS } from '../../api/options/commands';
import { SOURCE_HELP } from '../../api/source';
import type { Subcommand } from '../options';
import { warn } from '../output';

export const SUBCOMMAND: Subcommand = {
  description: "fit a run's virial coefficients, and compare with the paper",
  argument: ['<file>', SOURCE_HELP],
  options: FIT_OPTIONS,
  async action({ words: [file], options, format }) {
    const result = await (await import('../../api/fit')).fit(file, options);
    process.stdout.write((await import('../../report/text/fit')).renderFit(result, format));
    result.warnings.forEach(warn);
  },
};
