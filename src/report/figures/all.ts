// Which figures a run gives.
import type { Figure } from '../chart/chart';
import { describedIntegrals } from '../integrals';
import { ordersIn, type Study } from '../study';
import { integralFigure, residualFigure } from './integrals';
import { averageFieldFigure, clusterFigure, endPointFigure, virialFigure } from './virial';
import { windingFigure } from './windings';

/** The run's main result comes first. */
export function figuresOf(study: Study): Figure[] {
  const orders = ordersIn(study.result).reverse();
  const sampled = orders.filter((n) => n > 2);
  const beyondThird = orders.filter((n) => n > 3);
  const integrals = describedIntegrals(study);
  const main = orders.length === 0 ? integrals.slice(0, 1) : [];
  return [
    ...main.map((integral) => integralFigure(study, integral)),
    ...(sampled.length > 0 ? sampled : orders).map((n) => virialFigure(study, n)),
    ...beyondThird.map((n) => clusterFigure(study, n)),
    ...beyondThird.map((n) => endPointFigure(study, n)),
    ...sampled.filter((n) => n <= 4).map((n) => averageFieldFigure(study, n)),
    ...integrals.map((integral) => residualFigure(study, integral)),
    windingFigure(study.data),
  ].filter((figure) => figure !== undefined);
}
