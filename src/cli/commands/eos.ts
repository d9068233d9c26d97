import { EOS_OPTIONS } from '../../api/options/eos';
import type { Subcommand } from '../options';
import { warn } from '../output';

export const SUBCOMMAND: Subcommand = {
  description: 'give the equation of state at one α or at several',
  options: EOS_OPTIONS,
  async action({ options, format }) {
    const { equationsFor } = await import('../../api/eos');
    const { renderEos } = await import('../../report/eos/text');
    const { eosWarnings } = await import('../../report/eos/warnings');
    const givesEveryQuantity = format === 'json' || format === 'csv';
    const { results, view, drawPlot } = await equationsFor(options, givesEveryQuantity);
    process.stdout.write(renderEos(results, view, format));
    eosWarnings(results, view, format).forEach(warn);
    await drawPlot();
  },
};
