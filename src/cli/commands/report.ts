import { REPORT_OPTIONS } from '../../api/options/commands';
import { SOURCE_HELP } from '../../api/source';
import { promisesOtherKind } from '../../values/paths';
import type { Subcommand } from '../options';
import { warn } from '../output';

export const SUBCOMMAND: Subcommand = {
  description: 'make an offline HTML page of a run file, with figures, fits and diagrams',
  argument: ['<file>', SOURCE_HELP],
  options: { out: { ...REPORT_OPTIONS.out, isRequired: true } },
  formats: [],
  async action({ words: [file], options }) {
    const out = String(options.out);
    await (await import('../../api/report')).report(file, { out });
    if (promisesOtherKind(out, /\.html?$/i)) warn(`${out} is an HTML page, despite its name`);
    process.stderr.write(`Wrote ${out}\n`);
  },
};
