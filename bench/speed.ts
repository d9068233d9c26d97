// npm run bench: run it with nothing else on the cores.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { partitionLabel, partitionsOf } from '../dist/combinatorics/partitions';
import { loadAddon } from '../dist/engine/native/addon';
import type { Estimator, Problem } from '../dist/engine/problem';
import { run } from '../dist/index';
import { PACKAGE_ROOT } from '../dist/package';
import { defaultArea } from '../dist/run/area';
import { measureLoopDelay } from './embedding';
import { printTable, rounded, scientific } from './print';
import {
  A4_PARTITIONS,
  a4Slope,
  mean,
  problemOf,
  sample,
  SIXTEENTHS,
  varianceOfMean,
} from './sampling';

const ESTIMATORS: Estimator[] = ['count', 'smooth'];

async function samplesPerSecond(problem: Problem, target?: string, seconds = 1.5): Promise<number> {
  const sampled = await sample(problem, { target, length: { seconds } });
  return sampled.samples / sampled.cpuSeconds;
}

/** Returns the fastest target over TypeScript, for each estimator. */
async function compareTargets(): Promise<number[]> {
  const targets = [...loadAddon().targets(), 'ts'];
  const rates: number[][] = [];
  for (const target of targets) {
    const row: number[] = [];
    for (const estimator of ESTIMATORS)
      row.push(await samplesPerSecond(problemOf([2, 1, 1], { estimator }), target));
    rates.push(row);
  }
  const ratios = rates.map((row) => row.map((rate, i) => rate / rates.at(-1)![i]));
  printTable(
    'Samples per CPU second on 2+1+1',
    ['target', ...ESTIMATORS.flatMap((estimator) => [estimator, 'over ts'])],
    targets.map((target, t) => [
      target,
      ...rates[t].flatMap((rate, i) => [rate, ratios[t][i]]).map(rounded),
    ]),
  );
  return ratios[0];
}

async function sampleCosts(): Promise<void> {
  const rows: string[][] = [];
  for (let n = 2; n <= 6; n++) {
    const row = [String(n)];
    for (const estimator of ESTIMATORS) {
      for (const partition of [partitionsOf(n)[0], partitionsOf(n).at(-1)!]) {
        row.push(
          rounded(
            1e9 / (await samplesPerSecond(problemOf(partition, { estimator }), undefined, 0.3)),
          ),
        );
      }
    }
    rows.push(row);
  }
  const header = ESTIMATORS.flatMap((estimator) => [
    `${estimator}, one cycle`,
    `${estimator}, N cycles`,
  ]);
  printTable('Nanoseconds for a native sample', ['N', ...header], rows);
}

/** Variance × CPU seconds, as a mean over α: of each G_P, then of A₄ with the effort best shared. */
async function costsOfPrecision(
  estimator: Estimator,
  box: boolean,
  target?: string,
): Promise<number[]> {
  const costs: number[] = [];
  let root = 0;
  for (const partition of A4_PARTITIONS) {
    const placing: Partial<Problem> = box ? { placement: 'box', area: defaultArea(partition) } : {};
    const sampled = await sample(problemOf(partition, { estimator, ...placing }), {
      target,
      length: { seconds: 3 },
    });
    const byAlpha = SIXTEENTHS.map(
      (_, k) => varianceOfMean(sampled.binMeans(k)) * sampled.cpuSeconds,
    );
    costs.push(mean(byAlpha));
    root += Math.sqrt(
      mean(byAlpha.map((cost, k) => cost * a4Slope(partition, SIXTEENTHS[k]) ** 2)),
    );
  }
  return [...costs, root ** 2];
}

/** Returns the paper's method in TypeScript over the default. */
async function compareMethods(): Promise<number> {
  const methods: [string, number[]][] = [
    ['ts, count, box', await costsOfPrecision('count', true, 'ts')],
    ['ts, smooth, tree', await costsOfPrecision('smooth', false, 'ts')],
    ['native, count, box', await costsOfPrecision('count', true)],
    ['native, count, tree', await costsOfPrecision('count', false)],
    ['native, smooth, tree', await costsOfPrecision('smooth', false)],
  ];
  printTable(
    'Variance × CPU seconds, mean over α = 1/16 … 1/2',
    ['method', ...A4_PARTITIONS.map((partition) => `G${partitionLabel(partition)}`), 'A4'],
    methods.map(([name, costs]) => [name, ...costs.map(scientific)]),
  );
  return methods[0][1].at(-1)! / methods.at(-1)![1].at(-1)!;
}

/** Through `run`, by the wall clock, in alternation so that a drift of the machine cancels. */
async function twoThreadsOverOne(): Promise<number> {
  const seconds = [0, 0, 0];
  for (const threads of [1, 2, 2, 1]) {
    const start = performance.now();
    await run({ samples: 4e6, seed: 1, threads });
    seconds[threads] += performance.now() - start;
  }
  return seconds[1] / seconds[2];
}

function peakMegabytes(order: number, time: string): string {
  const script = `require(process.argv[1]).run({ order: ${order}, time: '${time}' })
    .then(() => console.log(process.resourceUsage().maxRSS))`;
  return rounded(Number(execFileSync(process.execPath, ['-e', script, PACKAGE_ROOT])) / 1024);
}

async function main(): Promise<void> {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
  // First, as a child process starts with the peak memory of its parent.
  const memory = [4, 6].map((order) => [
    String(order),
    peakMegabytes(order, '2s'),
    peakMegabytes(order, '15s'),
  ]);
  const [count, smooth] = await compareTargets();
  await sampleCosts();
  const gain = await compareMethods();
  printTable('Peak memory in MB', ['order', 'run of 2 s', 'run of 15 s'], memory);
  const ratios: [string, number, string][] = [
    ['native over TypeScript, count', count, '≥ 8'],
    ['native over TypeScript, smooth', smooth, '≥ 10'],
    ['two threads over one', await twoThreadsOverOne(), '≥ 1.85'],
    ['variance × seconds of A4: ts, count, box over the default', gain, '≥ 400'],
    ['event loop delay in ms, 99th percentile', (await measureLoopDelay()).p99Milliseconds, '< 10'],
  ];
  printTable(
    'Targets',
    ['what', 'measured', 'target'],
    ratios.map(([what, value, goal]) => [what, rounded(value), goal]),
  );
}

void main();
