// What the page of a non-abelian gas says.
import { resultOf } from '../../methods/cluster/result';
import type { ClusterRun } from '../../methods/cluster/run';
import { ratioText } from '../../values/number';
import { atOnce } from '../../values/steps';
import type { Figure } from '../chart/chart';
import { modelSheet } from '../figures/gas';
import { withMinus } from '../symbols';
import { gasTables } from '../text/gas';
import type { Block, Page } from './page';
import { alphaMeaning, figuresSection, text, warning } from './sections';

export function modelPage(data: ClusterRun): Page {
  const result = resultOf(data);
  const { heading, charts } = atOnce(modelSheet(data, result));
  const figures = charts.toReversed().map((chart): Figure => ({
    name: chart.y.column,
    title: chart.y.title,
    caption: 'The whole period of α, with a marker at each α of the table.',
    chart,
  }));
  const tables = gasTables(result).map((table): Block => ({
    kind: 'table',
    table: {
      ...table,
      rows: table.rows.map((row, k) => row.with(0, withMinus(ratioText(result.alpha[k])))),
    },
  }));
  const meaning = text(
    'The pressure is βP = ρ + A₂ρ² + A₃ρ³ + …, in units of the thermal wavelength λ. ' +
      `${alphaMeaning(result.options.model)} Digits in brackets, bands and bars are one standard deviation.`,
  );
  return {
    title: heading,
    opening: [meaning, ...result.warnings.map(warning)],
    sections: [figuresSection('Figures', figures), { heading: 'Tables', blocks: tables }],
  };
}
