// What the page of the gas of one species says.
import { resultOf } from '../../../methods/cluster/result';
import type { ClusterRun } from '../../../methods/cluster/run';
import type { Result } from '../../../methods/cluster/types';
import { byPartition } from '../../../paths/tally';
import { claimsOf } from '../../claims';
import { figuresOf } from '../../figures/all';
import type { Page } from '../../page/page';
import * as parts from '../../page/sections';
import { studyOf } from '../../study';
import type { Wording } from '../wording';

function titleOf({ settings: { order, partition, integrand } }: ClusterRun): string {
  if (!partition) return `Virial coefficients of anyons, to order ${order}`;
  const subject = { connected: 'path integral', diagrams: 'diagrams', line: 'line' }[integrand];
  return `Anyons: the ${subject} of ${partition.join('+')}`;
}

export function gasPage(data: ClusterRun, _: Result, wording: Wording): Page {
  const study = studyOf(data);
  const { result } = study;
  const { settings, tallies } = data;
  const [main, ...others] = figuresOf(study);
  const { fit, section: fits } = parts.tryFit(data);
  const { flavours } = settings;
  const warnings = [...(fit ?? result).warnings];
  if (flavours > 1 && settings.order) {
    warnings.push(
      `the headline and the table are for ${flavours} flavours, and the figures and claims for one`,
    );
  }
  const withFlavours =
    flavours > 1 ? { ...study, result: resultOf(data, { alpha: result.alpha }) } : study;
  const drawn = settings.integrand === 'line' ? [] : [...byPartition(tallies).values()];
  return {
    title: titleOf(data),
    opening: [parts.headlineOf(withFlavours), ...warnings.map(parts.warning)],
    sections: [
      parts.resultSection(data, settings.alpha, wording, main),
      parts.claimsSection(claimsOf(study, fit)),
      parts.figuresSection('Figures', others),
      fits,
      parts.diagramsSection(drawn.map(([{ problem }]) => problem.partition)),
    ],
  };
}
