import type { Command } from 'commander';
import { SUBMIT_OPTIONS } from '../../api/options/commands';
import type { SubmitOptions } from '../../api/submit';
import { shellWords } from '../../values/shell';
import { addOptions } from '../options';
import { warn } from '../output';

export function register(program: Command): void {
  const command = program
    .command('submit')
    .description('run as a Slurm job array, and merge its files when it ends')
    .usage('--jobs <n> --out <folder> [options] [-- sbatch options]')
    .argument('[sbatch...]', 'after --: options for sbatch, such as --account=physics');
  addOptions(command, SUBMIT_OPTIONS).action(async (sbatch: string[], options: SubmitOptions) => {
    const { submit } = await import('../../api/submit');
    // What was not typed is left to the folder's memory.
    const { seed, array, merge, out, warnings } = await submit({
      ...options,
      format: command.getOptionValueSource('format') === 'cli' ? options.format : undefined,
      sbatch: sbatch.length > 0 ? sbatch : undefined,
    });
    const lines = options.dryRun
      ? [array, merge].map((job) => `$ ${shellWords(job.command)}\n${job.script}`)
      : [
          `Submitted job array ${array.id} with seed ${seed}`,
          `Submitted job ${merge.id}, which will merge its files into ${out}`,
        ];
    process.stdout.write(`${lines.join('\n')}\n`);
    warnings.forEach(warn);
  });
}
