// The page of one run file.
import type { MethodResult, Run, Settings } from '../../runs/run';
import { shellWords } from '../../values/shell';
import { inTurns } from '../../values/steps';
import { reportOf } from '../methods';
import { commandOf, summaryOf } from '../text/provenance';
import type { Block, Page, Section } from './page';
import * as parts from './sections';

function reproduceSection(result: MethodResult, settings: Settings, file?: string): Section {
  const { options, streams } = result;
  const blocks: Block[] = [];
  if (!reportOf(settings).hasNothingToRepeat(options)) {
    const [build, effort] = summaryOf(result, settings);
    const repeat =
      streams > 1
        ? `The file is merged from ${streams} random streams. This draws as many samples from one, and agrees within the errors:`
        : 'This repeats the run:';
    blocks.push(
      parts.text(`${build}. ${effort}. ${repeat}`),
      parts.command(commandOf(options, settings)),
    );
  }
  if (file !== undefined) {
    const redraw = `anyon-virial report ${shellWords([file])} --out report.html`;
    blocks.push(parts.text('This redraws the page from the run file:'), parts.command(redraw));
  }
  return { heading: 'Reproduce', blocks };
}

export async function runPage(data: Run, file?: string): Promise<Page> {
  const { settings } = data;
  const result = await inTurns(settings.method.resultSteps(data, {}));
  const page = await reportOf(settings).pageOf(data, result);
  return { ...page, sections: [...page.sections, reproduceSection(result, settings, file)] };
}
