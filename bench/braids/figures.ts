// The figure of docs/use/non-abelian.md.
import { table } from '../../dist/index';
import type { Sheet } from '../../dist/report/chart/chart';
import { virialAxis } from '../../dist/report/figures/virial';
import { wordingOf } from '../../dist/report/statistics/table';
import { ordersIn, estimatePoints } from '../../dist/report/study';
import { modelOf } from '../../dist/theory/models';

export async function modelsSheet(): Promise<Sheet> {
  const models = ['ising', 'fibonacci'] as const;
  const results = await Promise.all(models.map((model) => table({ model, alpha: '0:2:1/80' })));
  const charts = ordersIn(results[0]).map((n) => ({
    x: wordingOf({ model: models[0] }).alphaAxis,
    y: virialAxis(n),
    series: results.map((result, i) => ({
      name: modelOf(models[i]).title,
      style: 'band' as const,
      points: estimatePoints(result, ({ A }) => A?.[n]),
    })),
  }));
  return { heading: 'Virial coefficients of non-abelian anyons', charts, legend: 'shared' };
}
