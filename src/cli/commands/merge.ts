import type { MergeResult } from '../../api/merge';
import { MERGE_OPTIONS } from '../../api/options/commands';
import { readView, SHOW_OPTIONS } from '../../api/options/view';
import { settingsOf } from '../../api/source';
import { reportOf } from '../../report/methods';
import { summaryOf } from '../../report/text/provenance';
import { someOf } from '../../values/list';
import type { Subcommand } from '../options';
import { printResult } from '../output';
import { withStatus } from '../progress';

function agreementOf({ consistency }: MergeResult, comparedQuantity: string): string {
  const { chiSquared, degreesOfFreedom, probability } = consistency;
  if (probability === null) {
    return `No χ² between the files: the merge found no two independent estimates of ${comparedQuantity}, each with a measurable error`;
  }
  const degrees = `${degreesOfFreedom} degree${degreesOfFreedom === 1 ? '' : 's'} of freedom`;
  const chance = probability < 1e-6 ? 'p < 0.000001' : `p = ${probability.toPrecision(2)}`;
  return `χ² between the files: ${chiSquared.toFixed(1)} for ${degrees} (${chance})`;
}

export const SUBCOMMAND: Subcommand = {
  description: 'combine run files, counting each sample once',
  argument: ['<files...>', 'run files, in any order'],
  options: MERGE_OPTIONS,
  async action({ words: files, options, format }) {
    const result = await withStatus((await import('../../api/merge')).merge(files, options));
    const settings = settingsOf(result);
    const { comparedQuantity } = reportOf(settings);
    const notes = comparedQuantity ? [agreementOf(result, comparedQuantity)] : [];
    const names = result.redundant.map((path) => JSON.stringify(path));
    if (names.length > 0) notes.push(`No further samples in ${someOf(names)}`);
    const summary = [...summaryOf(result, settings), ...notes];
    await printResult(result, settings, format, readView(options, SHOW_OPTIONS), summary);
    if (format === 'csv') process.stderr.write(notes.map((note) => `${note}\n`).join(''));
  },
};
