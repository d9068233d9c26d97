import { SUBMIT_OPTIONS } from '../../api/options/commands';
import type { SubmitOptions } from '../../api/submit';
import { shellWords } from '../../values/shell';
import type { Subcommand } from '../options';
import { warn } from '../output';

export const SUBCOMMAND: Subcommand = {
  description: 'run as a Slurm job array, and merge its files when it ends',
  usage: '--jobs <n> --out <folder> [options] [-- sbatch options]',
  argument: ['[sbatch...]', 'after --: options for sbatch, such as --account=physics'],
  options: SUBMIT_OPTIONS,
  async action({ words, options, format, isFormatTyped }) {
    const { submit } = await import('../../api/submit');
    // What was not typed stays as the folder's last submission had it.
    const { seed, array, merge, out, warnings } = await submit({
      ...(options as unknown as SubmitOptions),
      format: isFormatTyped ? format : undefined,
      sbatch: words.length > 0 ? words : undefined,
    });
    const lines = options.dryRun
      ? [array, merge].map((job) => `$ ${shellWords(job.command)}\n${job.script}`)
      : [
          `Submitted job array ${array.id} with seed ${seed}`,
          `Submitted job ${merge.id}, which will merge its files into ${out}`,
        ];
    process.stdout.write(`${lines.join('\n')}\n`);
    warnings.forEach(warn);
  },
};
