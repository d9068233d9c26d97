import { readView, SHOW_OPTIONS } from '../../api/options/view';
import { settingsOf, SOURCE_HELP } from '../../api/source';
import type { Subcommand } from '../options';
import { printResult } from '../output';
import { withStatus } from '../progress';

export const SUBCOMMAND: Subcommand = {
  description: 'print the result that a run file holds',
  argument: ['<file>', SOURCE_HELP],
  options: SHOW_OPTIONS,
  async action({ words: [file], options, format }) {
    const result = await withStatus((await import('../../api/show')).show(file, options));
    await printResult(result, settingsOf(result), format, readView(options, SHOW_OPTIONS));
  },
};
