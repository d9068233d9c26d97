// npm run bench -- braids: what the precision of non-abelian anyons costs.
import { dataOf, parseSource } from '../../dist/api/source';
import { run, type RunOptions } from '../../dist/index';
import { headlineVariances } from '../../dist/methods/cluster/coefficients';
import { asClusterRun } from '../../dist/methods/cluster/run';
import { sumOf } from '../../dist/values/list';
import { PACKAGE_ROOT } from '../../dist/values/package';
import { printTable, rounded, scientific } from '../print';
import { measureProcess } from '../process';
import { mean } from '../sampling';

const MODELS = ['ising', 'fibonacci'];
/** One run's variance is uncertain by about a tenth, so several share the time. */
const SEEDS = [1, 2, 3, 4, 5, 6];

/** Variance × CPU seconds of A₄ at α = 0: with the shares that the run chose, and with the best ones. */
async function costsOf(model: string, seed: number): Promise<[number, number]> {
  const result = await run({ model, time: 8, threads: 1, seed });
  const data = asClusterRun(await dataOf(parseSource('a run', result)));
  const [parts] = headlineVariances(data, 0)!;
  const needs = parts.map(({ statistical }, i) =>
    Math.sqrt(statistical * data.tallies[i].cpuSeconds),
  );
  return [result.A![4].error[0] ** 2 * result.cpuSeconds, sumOf(needs) ** 2];
}

async function secondsPerSample(options: RunOptions): Promise<number> {
  const { samples, cpuSeconds } = await run({ threads: 1, seed: 1, ...options });
  return cpuSeconds / sumOf(Object.values(samples));
}

export async function printBraidSpeed(): Promise<void> {
  // First, as a child process starts with the peak memory of its parent.
  const peaks = MODELS.map(
    (model) =>
      measureProcess(PACKAGE_ROOT, 'run', { model, order: 6, time: 10 }, 'A[6].error').megabytes,
  );
  const rows: string[][] = [];
  for (const [i, model] of MODELS.entries()) {
    const costs: [number, number][] = [];
    for (const seed of SEEDS) costs.push(await costsOf(model, seed));
    const native = await secondsPerSample({ model, samples: 2 ** 19 });
    const baseline = await secondsPerSample({ model, samples: 2 ** 16, engine: 'ts' });
    rows.push([
      model,
      ...[0, 1].map((kind) => scientific(mean(costs.map((own) => own[kind])))),
      rounded(baseline / native),
      rounded(peaks[i]),
    ]);
  }
  printTable(
    'Non-abelian anyons',
    ['model', 'cost of A4', 'with the best shares', 'native over ts', 'peak MB at order 6'],
    rows,
  );
}
