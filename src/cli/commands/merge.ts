import type { Command } from 'commander';
import type { MergeResult } from '../../api/merge';
import { MERGE_OPTIONS } from '../../api/options/commands';
import { readView, SHOW_OPTIONS } from '../../api/options/view';
import { settingsOf } from '../../api/source';
import { reportOf } from '../../report/methods';
import { summaryOf } from '../../report/text/provenance';
import type { Format } from '../../report/text/table';
import type { Settings } from '../../runs/run';
import { someOf } from '../../values/list';
import { addOptions } from '../options';
import { printResult } from '../output';
import { withStatus } from '../progress';

function agreementOf({ consistency }: MergeResult, settings: Settings): string {
  const { chiSquared, degreesOfFreedom, probability } = consistency;
  if (probability === null) {
    const { comparedQuantity } = reportOf(settings);
    return `No χ² between the files: the merge found no two independent estimates of ${comparedQuantity}, each with a measurable error`;
  }
  const degrees = `${degreesOfFreedom} degree${degreesOfFreedom === 1 ? '' : 's'} of freedom`;
  const chance = probability < 1e-6 ? 'p < 0.000001' : `p = ${probability.toPrecision(2)}`;
  return `χ² between the files: ${chiSquared.toFixed(1)} for ${degrees} (${chance})`;
}

export function register(program: Command): void {
  const command = program
    .command('merge')
    .description('combine run files, counting each sample once')
    .argument('<files...>', 'run files, in any order');
  addOptions(command, MERGE_OPTIONS).action(
    async (files: string[], { format, ...options }: { format: Format }) => {
      const { merge } = await import('../../api/merge');
      const result = await withStatus(merge(files, options));
      const settings = settingsOf(result);
      const notes = [agreementOf(result, settings)];
      const names = result.redundant.map((path) => JSON.stringify(path));
      if (names.length > 0) notes.push(`No further samples in ${someOf(names)}`);
      const view = readView(options, SHOW_OPTIONS);
      await printResult(result, settings, format, view, [...summaryOf(result, settings), ...notes]);
      if (format === 'csv') process.stderr.write(`${notes.join('\n')}\n`);
    },
  );
}
