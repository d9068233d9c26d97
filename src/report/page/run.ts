// The page of one run file.
import { provenanceOf } from '../../analysis/provenance';
import type { RunData } from '../../runs/data';
import { shellWords } from '../../values/shell';
import { reportOf } from '../systems';
import { commandOf, hasNoSamples } from '../text/command';
import { summaryOf } from '../text/notes';
import type { Page, Section } from './page';
import * as parts from './sections';

function reproduceSection(data: RunData, file?: string): Section {
  const provenance = provenanceOf(data);
  const [method, effort] = summaryOf(provenance, data.settings.system);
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
            parts.command(commandOf(options, data.settings.system)),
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

export async function runPage(data: RunData, file?: string): Promise<Page> {
  const page = await reportOf(data.settings.system).pageOf(data);
  return { ...page, sections: [...page.sections, reproduceSection(data, file)] };
}
