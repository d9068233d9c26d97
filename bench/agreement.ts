// The estimators against each other, the exact laws, the published A₃ and the record of release 0.1.0.
import { join } from 'node:path';
import { run, type Estimate, type Result } from '../dist/index';
import { resultOf } from '../dist/methods/cluster/result';
import { asClusterRun } from '../dist/methods/cluster/run';
import { readRunFile } from '../dist/store/file';
import { fourierVirial, PUBLISHED } from '../dist/theory/fourier';
import { PACKAGE_ROOT } from '../dist/values/package';
import { ROUNDING } from '../dist/values/parse';

const ALPHA = [1 / 64, 1 / 8, 1 / 4, 3 / 8, 1 / 2, 5 / 8, 3 / 4, 7 / 8];

export interface Agreement {
  what: string;
  /** The largest error of the difference over α, and the difference in σ that is furthest from 0. */
  error: number;
  pull: number;
}

export function compare(
  what: string,
  ours: Estimate,
  other: Pick<Estimate, 'value'> & Partial<Estimate>,
): Agreement {
  const errors = ours.error.map((error, k) => Math.hypot(error, other.error?.[k] ?? 0));
  const pulls = errors.map((error, k) => {
    const difference = ours.value[k] - other.value[k];
    return error === 0 && Math.abs(difference) < ROUNDING ? 0 : difference / error;
  });
  const pull =
    pulls.find(Number.isNaN) ??
    pulls.reduce((worst, next) => (Math.abs(next) > Math.abs(worst) ? next : worst));
  return { what, error: Math.max(...errors), pull };
}

/** The record of release 0.1.0. It comes from a bisection, which shares only the pair law with the series. */
export async function bisectionRecord(alpha: number[]): Promise<Pick<Result, 'G' | 'A'>> {
  const data = await readRunFile(
    join(PACKAGE_ROOT, 'test/store/fixtures/release-0.1.0/record.json'),
  );
  return resultOf(asClusterRun(data), { alpha });
}

/** The published formula, with the error of its sin⁴θ coefficient. */
function publishedA3(): Estimate {
  const { value, error } = PUBLISHED.c3;
  return {
    value: ALPHA.map((alpha) => fourierVirial(3, alpha, [value])),
    error: ALPHA.map((alpha) => error * Math.sin(Math.PI * alpha) ** 4),
  };
}

/** `samples` are for each partition of up to 4 particles under `count`. `smooth` takes `more` times as many. */
export async function measureAgreement(samples: number, more: number): Promise<Agreement[]> {
  const common = { alpha: ALPHA, seed: 2041 };
  const lengths = { smooth: more * samples, count: samples };
  const smooth = await run({ ...common, samples: lengths.smooth });
  const count = await run({ ...common, samples, estimator: 'count' });
  const smooth6 = await run({ ...common, order: 6, samples: lengths.smooth / 16, seed: 2042 });
  const count6 = await run({
    ...common,
    order: 6,
    samples: samples / 16,
    seed: 2042,
    estimator: 'count',
  });
  const record = await bisectionRecord(ALPHA);

  const rows = [
    compare('A3: smooth − published', smooth.A![3], publishedA3()),
    compare('A3: count − published', count.A![3], publishedA3()),
  ];
  for (const [name, low, high] of [
    ['bisection', record, record],
    ['count', count, count6],
  ] as const) {
    rows.push(
      ...Object.keys(smooth.samples).map((label) =>
        compare(`G${label}: smooth − ${name}`, smooth.G[label], low.G[label]),
      ),
      compare(`A4: smooth − ${name}`, smooth.A![4], low.A![4]),
      ...[5, 6].map((n) => compare(`A${n}: smooth − ${name}`, smooth6.A![n], high.A![n])),
    );
  }
  for (const [estimator, partitions] of [
    ['smooth', ['11', '21', '2', '3', '4', '5', '6', '7', '8']],
    ['count', ['11', '21', '2', '3', '4']],
  ] as const) {
    for (const partition of partitions) {
      const length = lengths[estimator] / (Number(partition[0]) > 4 ? 8 : 1);
      const G = (await run({ ...common, samples: length, estimator, partition })).G[partition];
      rows.push(compare(`G${partition}: ${estimator} − exact`, G, { value: G.exact! }));
    }
  }
  return rows;
}
