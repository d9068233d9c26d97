import { TABLE_OPTIONS } from '../../api/options/commands';
import { settingsOf } from '../../api/source';
import { summaryOf } from '../../report/text/provenance';
import type { Subcommand } from '../options';
import { printResult } from '../output';

export const SUBCOMMAND: Subcommand = {
  description: 'look up the coefficients at any α in a shipped run',
  options: TABLE_OPTIONS,
  async action({ options, format }) {
    const result = await (await import('../../api/table')).table(options);
    const [build, effort] = summaryOf(result, settingsOf(result));
    // The flag names a shipped run in place of the record.
    const source = `From the ${options.model ? 'shipped' : 'record'} run: ${effort}`;
    await printResult(result, settingsOf(result), format, {}, [source, build]);
  },
};
