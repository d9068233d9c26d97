// The page of one run file.
import { optionsOf } from '../../analysis/provenance';
import { resultOf } from '../../analysis/result';
import type { RunData } from '../../samples/data';
import { byPartition } from '../../samples/tally';
import { shellWords } from '../../values/shell';
import { claimsOf } from '../claims';
import { figuresOf } from '../figures/all';
import { studyOf, type Study } from '../study';
import { commandOf, hasNoSamples } from '../text/command';
import { summaryOf } from '../text/result';
import { mixturePage } from './mixture';
import type { Page, Section } from './page';
import * as parts from './sections';

function titleOf({ settings: { order, partition, integrand } }: RunData): string {
  if (!partition) return `Virial coefficients of anyons, to order ${order}`;
  const subject = { connected: 'path integral', diagrams: 'diagrams', line: 'line' }[integrand];
  return `Anyons: the ${subject} of ${partition.join('+')}`;
}

function oneSpeciesPage(study: Study): Page {
  const { data, result } = study;
  const { settings, tallies } = data;
  const [main, ...others] = figuresOf(study);
  const { fit, section: fits } = parts.tryFit(data);
  const { flavours } = settings;
  const warnings = [
    ...(fit?.warnings ?? result.warnings),
    ...(flavours > 1 && settings.order
      ? [
          `the headline and the table are for ${flavours} flavours, and the figures and claims for one`,
        ]
      : []),
  ];
  const own = flavours > 1 ? { ...study, result: resultOf(data, { alpha: result.alpha }) } : study;
  const drawn =
    settings.integrand === 'line' ? [] : [...byPartition(tallies).values()].map(([tally]) => tally);
  return {
    title: titleOf(data),
    opening: [parts.headlineOf(own), ...warnings.map(parts.warning)],
    sections: [
      parts.resultSection(data, settings.alpha, main),
      parts.claimsSection(claimsOf(study, fit)),
      parts.figuresSection('Figures', others),
      fits,
      parts.diagramsSection(drawn.map(({ problem }) => problem.partition)),
    ],
  };
}

function reproduceSection({ data, result }: Study, file?: string): Section {
  const [method, effort] = summaryOf(result);
  const options = optionsOf(data, data.settings.alpha, data.settings.flavours);
  const repeat =
    result.streams > 1
      ? `The file is merged from ${result.streams} random streams. This draws as many samples from one, and agrees within the errors:`
      : 'This repeats the run:';
  return {
    heading: 'Reproduce',
    blocks: [
      ...(hasNoSamples(options)
        ? []
        : [parts.text(`${method}. ${effort}. ${repeat}`), parts.command(commandOf(options))]),
      ...(file === undefined
        ? []
        : [
            parts.text('This redraws the page from the run file:'),
            parts.command(`anyon-virial report ${shellWords([file])} --out report.html`),
          ]),
    ],
  };
}

export function runPage(data: RunData, file?: string): Page {
  const study = studyOf(data);
  const page = (data.settings.coupling ? mixturePage : oneSpeciesPage)(study);
  return { ...page, sections: [...page.sections, reproduceSection(study, file)] };
}
