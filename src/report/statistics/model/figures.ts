// What `plot` draws of a non-abelian gas.
import { resultSteps } from '../../../methods/cluster/result';
import type { ClusterRun } from '../../../methods/cluster/run';
import type { Result } from '../../../methods/cluster/types';
import type { Steps } from '../../../values/steps';
import type { Series, Sheet } from '../../chart/chart';
import { coefficientSheet } from '../../figures/gas';
import { markedCurve, MOST_MARKERS } from '../../figures/series';
import { evenGrid, estimatePoints, type Picker } from '../../study';
import type { Wording } from '../wording';

/** The period of α has so many steps. The grid holds the kinks of the Ising and the Fibonacci gas. */
const PERIOD_STEPS = 160;

/** The whole period, with markers where the result's α fall in it. */
export function* modelSheet(data: ClusterRun, result: Result, wording: Wording): Steps<Sheet> {
  const inPeriod = result.alpha.map((at) => (at === 2 ? at : at - 2 * Math.floor(at / 2)));
  const grid = evenGrid(PERIOD_STEPS, 2);
  const rest = yield* resultSteps(data, { alpha: grid.filter((at) => !inPeriod.includes(at)) });
  const seriesOf = (pick: Picker): Series[] => {
    const markers = estimatePoints({ ...result, alpha: inPeriod }, pick);
    const curve = [...markers, ...estimatePoints(rest, pick)];
    return markedCurve('Monte Carlo', markers.length > MOST_MARKERS ? curve : markers, curve);
  };
  const isMoved = inPeriod.some((at, k) => at !== result.alpha[k]);
  return coefficientSheet(result, wording, seriesOf, isMoved ? 'α is drawn modulo 2.' : '');
}
