import type { Command } from 'commander';
import { parseRunOptions, RUN_OPTIONS } from '../../api/options/run';
import type { Format } from '../../report/text/table';
import { addOptions } from '../options';
import { fail, printResult, warn } from '../output';
import { preparationPrinter, progressPrinter } from '../progress';
import { listenForSignals } from '../signals';

export function register(program: Command): void {
  const command = program.command('run').description('compute cluster and virial coefficients');
  addOptions(command, RUN_OPTIONS).action(async ({ format, ...options }: { format: Format }) => {
    const { runChecked } = await import('../../api/run');
    const [preparation, showProgress] = [preparationPrinter(), progressPrinter()];
    const onProgress: typeof showProgress = (progress) => {
      preparation.end();
      showProgress(progress);
    };
    const { saveError, plotError, ...result } = await runChecked(
      {
        ...parseRunOptions(options),
        ...listenForSignals(),
        onProgress,
        onPrepare: preparation.show,
      },
      warn,
    ).finally(preparation.end);
    await printResult(result, format);
    const failure = saveError ?? plotError;
    if (failure) fail(failure);
  });
}
