// The page of one run file.
import type { AnyResult } from '../../methods/table';
import type { Provenance } from '../../runs/provenance';
import type { Run } from '../../runs/run';
import { shellWords } from '../../values/shell';
import { reportOf } from '../methods';
import { commandOf, hasNoSamples } from '../text/command';
import { summaryOf } from '../text/notes';
import type { Page, Section } from './page';
import * as parts from './sections';

function reproduceSection(data: Run, file?: string): Section {
  const provenance = data.settings.method.provenanceOf(data) as Provenance<AnyResult['options']>;
  const [method, effort] = summaryOf(provenance, data.settings);
  const { options, streams } = provenance;
  const repeat =
    streams > 1
      ? `The file is merged from ${streams} random streams. This draws as many samples from one, and agrees within the errors:`
      : 'This repeats the run:';
  return {
    heading: 'Reproduce',
    blocks: [
      ...(hasNoSamples(options)
        ? []
        : [
            parts.text(`${method}. ${effort}. ${repeat}`),
            parts.command(commandOf(options, data.settings)),
          ]),
      ...(file === undefined
        ? []
        : [
            parts.text('This redraws the page from the run file:'),
            parts.command(`anyon-virial report ${shellWords([file])} --out report.html`),
          ]),
    ],
  };
}

export async function runPage(data: Run, file?: string): Promise<Page> {
  const page = await reportOf(data.settings).pageOf(data);
  return { ...page, sections: [...page.sections, reproduceSection(data, file)] };
}
