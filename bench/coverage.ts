// Whether runs on neighbouring seeds scatter as their error bars say.
import { run, type Estimate, type Result, type RunOptions } from '../dist/index';
import { particlesIn } from '../dist/report/text/columns';
import { mean, rmsOf } from './sampling';

export const COVERAGE_ALPHA = [1 / 256, 1 / 4, 1 / 2];

/** The sampled G_P and the A_N that depend on them. */
function quantitiesOf({ G, A = {}, samples }: Result): [string, Estimate][] {
  return [
    ...Object.keys(samples).map((label): [string, Estimate] => [`G${label}`, G[label]]),
    ...Object.keys(A)
      .filter((key) => particlesIn(key) > 2)
      .map((order): [string, Estimate] => [`A${order}`, A[order]]),
  ];
}

export async function runSeeds(
  options: RunOptions,
  first: number,
  seeds: number,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let seed = first; seed < first + seeds; seed++) {
    results.push(await run({ ...options, alpha: COVERAGE_ALPHA, seed }));
  }
  return results;
}

/**
 * The rms pull of `runs` at each α, by quantity, or NaN where symmetry fixes the value. Each run is
 * compared with the mean of the `references` other than itself.
 */
export function rmsPulls(runs: Result[], references: Result[]): Record<string, number[]> {
  const pulls = runs.map((result) => {
    const others = references.filter((other) => other !== result).map(quantitiesOf);
    return quantitiesOf(result).map(([, { value, error }], q) =>
      value.map((x, k) => {
        const truth = mean(others.map((other) => other[q][1].value[k]));
        const doubt = mean(others.map((other) => other[q][1].error[k] ** 2)) / others.length;
        return error[k] === 0 ? NaN : (x - truth) / Math.sqrt(error[k] ** 2 + doubt);
      }),
    );
  });
  return Object.fromEntries(
    quantitiesOf(runs[0]).map(([name], q) => [
      name,
      COVERAGE_ALPHA.map((_, k) => rmsOf(pulls.map((own) => own[q][k]))),
    ]),
  );
}
