import type { Command } from 'commander';
import { PAPER_OPTIONS } from '../../api/options/commands';
import { renderTables, type Format } from '../../report/text/table';
import { renderJson } from '../../values/json';
import { addOptions } from '../options';
import { clearStatus, warn } from '../output';
import { progressPrinter } from '../progress';
import { listenForSignals } from '../signals';

export function register(program: Command): void {
  const command = program
    .command('paper')
    .description('redo the whole paper: its twelve figures, fits and claims, with an HTML page');
  addOptions(command, PAPER_OPTIONS).action(async ({ format, ...options }: { format: Format }) => {
    const { paperWith } = await import('../../api/paper');
    const { signal, wantsSave, release } = listenForSignals();
    const result = await paperWith(
      { ...options, signal, onProgress: progressPrinter() },
      warn,
      wantsSave,
    );
    release();
    const { claimsData, claimsTable } = await import('../../report/claims');
    const table = (format === 'csv' ? claimsData : claimsTable)(result.claims);
    clearStatus();
    process.stdout.write(format === 'json' ? renderJson(result) : renderTables([table], format));
    result.warnings.forEach(warn);
    process.stderr.write(`Wrote ${result.page}\n`);
  });
}
