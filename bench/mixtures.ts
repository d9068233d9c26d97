// What the other parts of bench:trust measure, for a mixture at the largest mass ratio.
import { run, type RunOptions } from '../dist/index';
import { sourcesOf } from '../dist/methods/cluster/integrals';
import { CLUSTER_EXPANSION } from '../dist/methods/cluster/method';
import { asClusterRun } from '../dist/methods/cluster/run';
import { setUp } from '../dist/paths/setup';
import { cycleMixtureOf } from '../dist/systems/statistics/table';
import { MAX_MASS_RATIO } from '../dist/values/species';
import { compare, type Agreement } from './agreement';
import { problemOf } from './sampling';
import { ALPHAS, type Shift } from './shifts';
import { totalShifts } from './systematics';

export const UNLIKE = {
  coupling: [
    [1, -1],
    [-1, 2],
  ],
  masses: [1, MAX_MASS_RATIO],
};

/** Each mixed coefficient up to fourth order, under `smooth` less under `count`. */
export async function mixtureAgreement(samples: number): Promise<Agreement[]> {
  const options: RunOptions = {
    ...UNLIKE,
    alpha: [1 / 16, 1 / 4, 7 / 16, 3 / 4],
    samples,
    seed: 1,
  };
  const [smooth, count] = [await run(options), await run({ ...options, estimator: 'count' })];
  return ['2,1', '1,2', '3,1', '2,2', '1,3'].map((key) =>
    compare(`A${key}`, smooth.A![key], count.A![key]),
  );
}

/** Every systematic error together, of each mixed G_P up to fourth order, in units of its allowance. */
export async function mixtureShifts(chunks: number): Promise<Shift[]> {
  const shifts: Shift[] = [];
  for (const source of sourcesOf(asClusterRun(setUp(CLUSTER_EXPANSION, UNLIKE).data).settings)) {
    if (new Set(cycleMixtureOf(source).species).size < 2) continue;
    const problem = problemOf(source.partition, { ...source, alphas: ALPHAS });
    shifts.push(...(await totalShifts(problem, chunks)).relative);
  }
  return shifts;
}
