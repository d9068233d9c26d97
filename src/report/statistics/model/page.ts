// What the page of a non-abelian gas says.
import type { ClusterRun } from '../../../methods/cluster/run';
import type { Result } from '../../../methods/cluster/types';
import { atOnce } from '../../../values/steps';
import type { Figure } from '../../chart/chart';
import type { Page } from '../../page/page';
import { ERROR_MEANING, plainPage, withAlphaFractions } from '../../page/sections';
import type { Wording } from '../wording';
import { modelSheet } from './figures';

export function modelPage(data: ClusterRun, result: Result, wording: Wording): Page {
  const { heading, charts } = atOnce(modelSheet(data, result, wording));
  const figures = charts.toReversed().map((chart): Figure => ({
    name: chart.y.column,
    title: chart.y.title,
    caption: 'The whole period of α, with a marker at each α of the table.',
    chart,
  }));
  const tables = wording.gas
    .tablesOf(result)
    .map((table) => withAlphaFractions(table, result.alpha));
  const meaning =
    'The pressure is βP = ρ + A₂ρ² + A₃ρ³ + …, in units of the thermal wavelength λ. ' +
    `${wording.alphaMeaning} ${ERROR_MEANING}`;
  return plainPage(heading, meaning, result, figures, tables);
}
