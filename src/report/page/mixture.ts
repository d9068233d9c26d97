// What the page of a mixture says.
import { partitionLabel } from '../../combinatorics/partitions';
import { resultOf } from '../../methods/cluster/result';
import type { ClusterRun } from '../../methods/cluster/run';
import { ratioText } from '../../values/number';
import { mixtureFigures } from '../figures/mixture';
import { studyOf } from '../study';
import { mixtureTables } from '../text/mixture';
import type { Block, Page } from './page';
import { figuresSection, text, warning } from './sections';

export function mixturePage(data: ClusterRun): Page {
  const [study, { settings }] = [studyOf(data), data];
  const { order, partition, species, alpha } = settings;
  const tables = mixtureTables(resultOf(data)).map((table): Block => ({
    kind: 'table',
    table: { ...table, rows: table.rows.map((row, k) => row.with(0, ratioText(alpha[k]))) },
  }));
  const meaning = text(
    'The pressure is βP = Σ Aₙ ρⁿ over the particle numbers n, in units of the thermal wavelength λ of mass 1. ' +
      'The species are a, b, … in order. Two of them have the statistics angle πα times their coupling. ' +
      'Digits in brackets, bands and bars are one standard deviation.',
  );
  return {
    title: partition
      ? `A mixture of anyons: the path integral of ${partitionLabel(partition, species, '+')}`
      : `Virial coefficients of a mixture of anyons, to order ${order}`,
    opening: [
      { kind: 'headline', text: `With ${settings.method.describe(settings)}.` },
      meaning,
      ...study.result.warnings.map(warning),
    ],
    sections: [
      figuresSection('Figures', mixtureFigures(study.result)),
      { heading: 'Tables', blocks: tables },
    ],
  };
}
