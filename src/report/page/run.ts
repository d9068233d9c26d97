// The page of one run file.
import { optionsOf } from '../../analysis/provenance';
import type { RunData } from '../../samples/data';
import { byPartition } from '../../samples/tally';
import { shellWords } from '../../values/shell';
import { claimsOf } from '../claims';
import { figuresOf } from '../figures/all';
import { studyOf } from '../study';
import { commandOf } from '../text/command';
import { summaryOf } from '../text/result';
import type { Page } from './page';
import * as parts from './sections';

function titleOf({ settings: { order, partition, integrand } }: RunData): string {
  if (!partition) return `Virial coefficients of anyons, to order ${order}`;
  const subject = { connected: 'path integral', diagrams: 'diagrams', line: 'line' }[integrand];
  return `Anyons: the ${subject} of ${partition.join('+')}`;
}

export function runPage(data: RunData, file: string): Page {
  const { settings, tallies } = data;
  const study = studyOf(data);
  const { result } = study;
  const [main, ...others] = figuresOf(study);
  const { fit, section: fits } = parts.tryFit(data);
  const [method, effort] = summaryOf(result);
  const warnings = fit?.warnings ?? result.warnings;
  const drawn =
    settings.integrand === 'line' ? [] : [...byPartition(tallies).values()].map(([tally]) => tally);
  const repeat =
    result.streams > 1
      ? `The file is merged from ${result.streams} random streams. This draws as many samples from one, and agrees within the errors:`
      : 'This repeats the run:';
  return {
    title: titleOf(data),
    opening: [parts.headlineOf(study), ...warnings.map(parts.warning)],
    sections: [
      parts.resultSection(data, settings.alpha, main),
      parts.claimsSection(claimsOf(study, fit)),
      parts.figuresSection('Figures', others),
      fits,
      parts.diagramsSection(drawn.map(({ problem }) => problem.partition)),
      {
        heading: 'Reproduce',
        blocks: [
          parts.text(`${method}. ${effort}. ${repeat}`),
          parts.command(commandOf(optionsOf(data, settings.alpha, 1))),
          parts.text('This redraws the page from the run file:'),
          parts.command(`anyon-virial report ${shellWords([file])} --out report.html`),
        ],
      },
    ],
  };
}
