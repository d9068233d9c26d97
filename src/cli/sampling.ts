// What the commands that sample share: progress, signals, and a result that outlives a failure.
import type { CheckedRun } from '../api/options/run';
import { settingsOf } from '../api/source';
import type { AnyResult } from '../methods/table';
import type { Format } from '../report/text/table';
import { fail, omitWarning, printResult, warn } from './output';
import { preparationPrinter, progressPrinter, withStatus } from './progress';
import { listenForSignals } from './signals';

export async function sampleAndPrint(
  checked: Omit<CheckedRun, 'onProgress'>,
  format: Format,
): Promise<void> {
  const { runChecked } = await import('../api/run');
  const [preparation, showProgress] = [preparationPrinter(), progressPrinter()];
  const onProgress: typeof showProgress = (progress) => {
    preparation.end();
    showProgress(progress);
  };
  const { release, ...control } = listenForSignals();
  const request = { ...checked, ...control, onProgress, onPrepare: preparation.show };
  const outcome = await withStatus(runChecked<AnyResult>(request, warn)).finally(preparation.end);
  release();
  const { saveError, plotError, ...result } = outcome;
  const failure = saveError ?? plotError;
  // The error line says it, so no warning does.
  if (failure) omitWarning(failure);
  await printResult(result, settingsOf(outcome), format, checked.view);
  if (failure) fail(failure);
}
