import type { Command } from 'commander';
import { renderJson, renderTable, type Format } from '../../report/text/table';
import { addFormatOption, addMethodOptions } from '../options';
import { clearStatus, warn } from '../output';
import { progressPrinter } from '../progress';
import { abortOnSignals } from '../signals';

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
      const { paperWith } = await import('../../api/paper.js');
      const control = { signal: abortOnSignals(), onProgress: progressPrinter() };
      const result = await paperWith({ ...options, ...control }, warn);
      const { claimsData, claimsTable } = await import('../../report/claims.js');
      const table = (format === 'csv' ? claimsData : claimsTable)(result.claims);
      clearStatus();
      process.stdout.write(format === 'json' ? renderJson(result) : renderTable(table, format));
      result.warnings.forEach(warn);
      if (result.aborted) warn('interrupted, so this is the result so far');
      process.stderr.write(`Wrote ${result.page}\n`);
    },
  );
}
