import type { Command } from 'commander';
import type { Format } from '../../report/text/table';
import { addPlotOption, addSamplingOptions, addViewOptions } from '../options';
import { fail, printResult, warn } from '../output';
import { preparationPrinter, progressPrinter } from '../progress';
import { listenForSignals } from '../signals';

export function register(program: Command): void {
  const command = program.command('run').description('compute cluster and virial coefficients');
  addSamplingOptions(command).option('--out <file>', 'a run file to write, and to go on from');
  addViewOptions(addPlotOption(command)).action(
    async ({ format, ...options }: { format: Format }) => {
      const { parseRunOptions } = await import('../../api/options');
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
    },
  );
}
