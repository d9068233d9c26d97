import { cpus } from 'node:os';
import { compareTargets, type TargetSpeed } from '../speed/compare';
import { VERSION } from '../values/package';
import type { Numeric } from '../values/parse';
import { BENCH_OPTIONS } from './options/commands';
import { readCall } from './options/shared';

/**
 * How to compare the engines.
 * @example
 * const options: BenchOptions = { time: '30s' };
 */
export interface BenchOptions {
  /** About how long to take. 10 s by default. */
  time?: Numeric;
}

/**
 * The speed of each engine on this machine.
 * @example
 * const { targets }: BenchResult = await bench();
 * console.log(targets[0].target, targets[0].ratio);
 */
export interface BenchResult {
  version: string;
  node: string;
  cpu: string;
  /** Each CPU target that this machine runs, fastest first, and last the TypeScript engine. */
  targets: TargetSpeed[];
  warnings: string[];
}

/**
 * Compares the engines on this machine, on one thread each.
 * @example
 * const { targets } = await bench({ time: '5s' });
 */
export async function bench(options?: BenchOptions): Promise<BenchResult> {
  const { seconds = 10 } = readCall(options, BENCH_OPTIONS);
  const warnings: string[] = [];
  const targets = await compareTargets(seconds, (text) => warnings.push(text));
  for (const { target } of targets.filter(({ agrees }) => !agrees))
    warnings.push(`${target} disagrees with the TypeScript engine, so do not trust its results`);
  const cpu = cpus()[0]?.model.trim() ?? process.arch;
  return { version: VERSION, node: process.versions.node, cpu, targets, warnings };
}
