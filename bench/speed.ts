// npm run bench [-- FOLDER | trap | levels]: run it with nothing else on the cores. FOLDER holds a build of another
// version, which takes its turns beside this one.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { partitionsOf } from '../dist/combinatorics/partitions';
import type { Estimator, PlaneProblem } from '../dist/engine/problem';
import { bench, run, type RunOptions } from '../dist/index';
import { PACKAGE_ROOT } from '../dist/values/package';
import { printBraidSpeed } from './braids/speed';
import { measureRun, printCosts, printWaits } from './builds';
import { measureLoopDelays } from './embedding';
import { printLevelsSpeed } from './levels/speed';
import { printTable, rounded, scientific } from './print';
import { problemOf, sample } from './sampling';
import { printTrapSpeed } from './trap/speed';

const ESTIMATORS: Estimator[] = ['count', 'smooth'];

async function samplesPerSecond(
  problem: PlaneProblem,
  target?: string,
  seconds = 1.5,
): Promise<number> {
  const sampled = await sample(problem, { target, length: { seconds } });
  return sampled.samples / sampled.cpuSeconds;
}

/** Returns the fastest target over TypeScript, for `count` and for `smooth`. */
async function compareTargets(): Promise<number[]> {
  const { targets } = await bench({ time: 20 });
  const counts: number[] = [];
  for (const { engine, target } of targets) {
    const problem = problemOf([2, 1, 1], { estimator: 'count' });
    counts.push(await samplesPerSecond(problem, engine === 'ts' ? 'ts' : target));
  }
  const overTs = counts.map((rate) => rate / counts.at(-1)!);
  printTable(
    'Samples per CPU second',
    ['target', 'smooth, A4', 'over ts', 'count, 2+1+1', 'over ts'],
    targets.map(({ engine, target, samplesPerSecond, ratio }, t) => [
      engine === 'ts' ? 'ts' : target,
      ...[samplesPerSecond, ratio, counts[t], overTs[t]].map(rounded),
    ]),
  );
  return [overTs[0], targets[0].ratio];
}

async function sampleCosts(): Promise<void> {
  const rows: string[][] = [];
  for (let n = 2; n <= 8; n++) {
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

function compareMethods(): void {
  const methods: RunOptions[] = [
    { engine: 'ts', estimator: 'count', placement: 'box' },
    { engine: 'native', estimator: 'count', placement: 'box' },
    { engine: 'native', estimator: 'count', placement: 'tree' },
    { engine: 'ts', estimator: 'smooth', placement: 'tree' },
  ];
  printTable(
    'The same for A4 by other methods, from one run of 10 s',
    ['method', 'cost'],
    methods.map((method) => [
      Object.values(method).join(', '),
      scientific(measureRun(PACKAGE_ROOT, { ...method, time: 10, seed: 1 }).cost),
    ]),
  );
}

/** Through `run`, by the wall clock, in alternation so that a drift of the machine cancels. */
async function twoThreadsOverOne(): Promise<number> {
  const seconds: Record<number, number> = { 1: 0, 2: 0 };
  for (const threads of [1, 2, 2, 1]) {
    const start = performance.now();
    await run({ samples: 16e6, seed: 1, threads });
    seconds[threads] += performance.now() - start;
  }
  return seconds[1] / seconds[2];
}

async function main(): Promise<void> {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
  const [asked] = process.argv.slice(2);
  if (asked === 'trap') return printTrapSpeed();
  if (asked === 'levels') return printLevelsSpeed();
  if (asked === 'braids') return printBraidSpeed();
  // First, as a child process starts with the peak memory of its parent.
  printCosts(asked && resolve(asked));
  printWaits(asked && resolve(asked));
  compareMethods();
  const [count, smooth] = await compareTargets();
  await sampleCosts();
  const delays = await measureLoopDelays();
  printTable(
    "The event loop's delay in ms",
    ['call', '99th percentile', 'longest'],
    delays.map(({ call, p99Milliseconds, maxMilliseconds }) => [
      call,
      ...[p99Milliseconds, maxMilliseconds].map(rounded),
    ]),
  );
  const ratios: [string, number][] = [
    ['native over TypeScript, count', count],
    ['native over TypeScript, smooth', smooth],
    ['two threads over one', await twoThreadsOverOne()],
  ];
  printTable(
    'Ratios',
    ['what', 'ratio'],
    ratios.map(([what, value]) => [what, rounded(value)]),
  );
  for (const part of ['trap', 'levels', 'braids'])
    execFileSync(process.execPath, [__filename, part], { stdio: 'inherit' });
}

void main();
