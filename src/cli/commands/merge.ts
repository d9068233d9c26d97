import type { Command } from 'commander';
import type { MergeResult } from '../../api/merge';
import { MERGE_OPTIONS } from '../../api/options/commands';
import { readView, SHOW_OPTIONS } from '../../api/options/view';
import { settingsOf } from '../../api/source';
import { summaryOf } from '../../report/text/notes';
import type { Format } from '../../report/text/table';
import { someOf } from '../../values/list';
import { addOptions } from '../options';
import { printResult } from '../output';
import { withStatus } from '../progress';

function notesOf(result: MergeResult): string[] {
  const { consistency, redundant } = result;
  const state = 'temperature' in result ? 'temperature and α' : 'α';
  const { chiSquared, degreesOfFreedom, probability } = consistency;
  const notes = [
    probability === null
      ? `No χ² between the files: that needs two which sampled a partition at the same ${state}, each with enough samples that the other lacks`
      : `χ² between the files: ${chiSquared.toFixed(1)} for ${degreesOfFreedom} degree${degreesOfFreedom === 1 ? '' : 's'} of freedom ` +
        `(p ${probability < 1e-6 ? '< 0.000001' : `= ${probability.toPrecision(2)}`})`,
  ];
  const names = redundant.map((path) => JSON.stringify(path));
  if (names.length > 0) notes.push(`No further samples in ${someOf(names)}`);
  return notes;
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
      const notes = notesOf(result);
      const view = readView(options, SHOW_OPTIONS);
      await printResult(result, settingsOf(result), format, view, [
        ...summaryOf(result, settingsOf(result)),
        ...notes,
      ]);
      if (format === 'csv') process.stderr.write(`${notes.join('\n')}\n`);
    },
  );
}
