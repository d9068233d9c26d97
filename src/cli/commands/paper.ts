import { PAPER_OPTIONS } from '../../api/options/commands';
import type { Subcommand } from '../options';
import { printTable, warn } from '../output';
import { progressPrinter } from '../progress';
import { listenForSignals } from '../signals';

export const SUBCOMMAND: Subcommand = {
  description: 'redo the whole paper: its twelve figures, fits and claims, with an HTML page',
  options: PAPER_OPTIONS,
  async action({ options, format }) {
    const { paperWith } = await import('../../api/paper');
    const { signal, wantsSave, release } = listenForSignals();
    const onProgress = progressPrinter();
    const result = await paperWith({ ...options, signal, onProgress }, warn, wantsSave);
    release();
    const { claimsData, claimsTable } = await import('../../report/claims');
    printTable(result, format, (format === 'csv' ? claimsData : claimsTable)(result.claims));
    result.warnings.forEach(warn);
    process.stderr.write(`Wrote ${result.page}\n`);
  },
};
