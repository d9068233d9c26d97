import type { Command } from 'commander';
import { renderJson } from '../../report/text/json';
import { renderTable, type Format } from '../../report/text/table';
import { addFormatOption, addMethodOptions } from '../options';
import { clearStatus, warn } from '../output';
import { progressPrinter } from '../progress';
import { listenForSignals } from '../signals';

export function register(program: Command): void {
  const command = program
    .command('paper')
    .description('redo the whole paper: its twelve figures, fits and claims, with an HTML page')
    .requiredOption(
      '--out <dir>',
      'the folder for the page, figures and run files, and to go on from',
    )
    .option('--time <duration>', 'the whole budget, such as 30s or 2h (default: 10m)');
  addFormatOption(addMethodOptions(command)).action(
    async ({ format, ...options }: { format: Format }) => {
      const { paperWith } = await import('../../api/paper');
      const { signal, wantsSave } = listenForSignals();
      const result = await paperWith(
        { ...options, signal, onProgress: progressPrinter() },
        warn,
        wantsSave,
      );
      const { claimsData, claimsTable } = await import('../../report/claims');
      const table = (format === 'csv' ? claimsData : claimsTable)(result.claims);
      clearStatus();
      process.stdout.write(format === 'json' ? renderJson(result) : renderTable(table, format));
      result.warnings.forEach(warn);
      process.stderr.write(`Wrote ${result.page}\n`);
    },
  );
}
