import type { Command } from 'commander';
import type { SubmitOptions } from '../../api/submit';
import { shellWords } from '../../values/shell';
import { addSamplingOptions, addViewOptions } from '../options';

export function register(program: Command): void {
  const command = program
    .command('submit')
    .description('run as a Slurm job array, and merge its files when it ends')
    .usage('--jobs <n> --out <folder> [options] [-- sbatch options]')
    .argument('[sbatch...]', 'after --: options for sbatch, such as --time=4:00:00')
    .requiredOption('--jobs <n>', "the number of tasks; run's options hold for each")
    .requiredOption('--out <folder>', 'where scripts, logs and run files go')
    .option('--dry-run', 'print the scripts and the sbatch commands, and do nothing');
  addViewOptions(addSamplingOptions(command)).action(
    async (sbatch: string[], options: SubmitOptions) => {
      const { submit } = await import('../../api/submit.js');
      const { seed, array, merge, out } = await submit({ ...options, sbatch });
      const lines = options.dryRun
        ? [array, merge].map((job) => `$ ${shellWords(job.command)}\n${job.script}`)
        : [
            `Submitted job array ${array.id} with seed ${seed}`,
            `Submitted job ${merge.id}, which will merge its files into ${out}`,
          ];
      process.stdout.write(`${lines.join('\n')}\n`);
    },
  );
}
