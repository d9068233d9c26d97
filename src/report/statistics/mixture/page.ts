// What the page of a mixture says.
import { partitionLabel } from '../../../combinatorics/partitions';
import type { ClusterRun } from '../../../methods/cluster/run';
import type { Result } from '../../../methods/cluster/types';
import type { Page } from '../../page/page';
import { ERROR_MEANING, headline, plainPage, withAlphaFractions } from '../../page/sections';
import { studyOf } from '../../study';
import type { Wording } from '../wording';
import { mixtureFigures } from './figures';

export function mixturePage(data: ClusterRun, result: Result, wording: Wording): Page {
  const { settings } = data;
  const { order, partition, species } = settings;
  const title = partition
    ? `A mixture of anyons: the path integral of ${partitionLabel(partition, species, '+')}`
    : `Virial coefficients of a mixture of anyons, to order ${order}`;
  const meaning =
    'The pressure is βP = Σ Aₙ ρⁿ over the particle numbers n, in units of the thermal wavelength λ of mass 1. ' +
    `${wording.alphaMeaning} ${ERROR_MEANING}`;
  const finest = studyOf(data).result;
  const tables = wording.gas
    .tablesOf(result)
    .map((table) => withAlphaFractions(table, result.alpha));
  const page = plainPage(title, meaning, finest, mixtureFigures(finest), tables);
  page.opening.unshift(headline(`With ${settings.method.describe(settings)}.`));
  return page;
}
