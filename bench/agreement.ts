// The estimators against each other, the exact laws and the published A₃.
import { run, type Estimate } from '../dist/index';
import { fourierVirial, PUBLISHED } from '../dist/theory/fourier';

const ALPHA = [0.01, 1 / 8, 1 / 4, 3 / 8, 1 / 2, 5 / 8, 3 / 4, 7 / 8];

export interface Agreement {
  what: string;
  /** The largest error of the difference over α, and the difference in σ that is furthest from 0. */
  error: number;
  pull: number;
}

function compare(
  what: string,
  ours: Estimate,
  other: Pick<Estimate, 'value'> & Partial<Estimate>,
): Agreement {
  const errors = ours.error.map((error, k) => Math.hypot(error, other.error?.[k] ?? 0));
  const pulls = errors.map((error, k) =>
    error > 0 ? (ours.value[k] - other.value[k]) / error : 0,
  );
  const pull = pulls.reduce((worst, next) => (Math.abs(next) > Math.abs(worst) ? next : worst));
  return { what, error: Math.max(...errors), pull };
}

export async function measureAgreement(samples: number): Promise<Agreement[]> {
  const common = { alpha: ALPHA, samples, seed: 1 };
  const [smooth, count] = [await run(common), await run({ ...common, estimator: 'count' })];
  const rows = [
    ...Object.keys(smooth.samples).map((label) =>
      compare(`G${label}: smooth − count`, smooth.G[label], count.G[label]),
    ),
    compare('A4: smooth − count', smooth.A![4], count.A![4]),
  ];
  for (const [estimator, { A }] of [
    ['smooth', smooth],
    ['count', count],
  ] as const) {
    rows.push(
      compare(`A3: ${estimator} − published`, A![3], {
        value: ALPHA.map((alpha) => fourierVirial(3, alpha, [PUBLISHED.c3.value])),
      }),
    );
    for (const partition of ['11', '2', '21', '3', '4']) {
      const G = (await run({ ...common, estimator, partition })).G[partition];
      rows.push(compare(`G${partition}: ${estimator} − exact`, G, { value: G.exact! }));
    }
  }
  return rows;
}
