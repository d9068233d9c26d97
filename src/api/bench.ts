import { cpus } from 'node:os';
import { compareTargets, type TargetSpeed } from '../sampling/compare';
import { checkOptions } from '../values/options';
import { VERSION } from '../values/package';
import type { Numeric } from '../values/parse';
import { parseDuration } from '../values/time';

export interface BenchOptions {
  /** About how long to take. 10 s by default. */
  time?: Numeric;
}

export interface BenchResult {
  version: string;
  node: string;
  cpu: string;
  /** Each CPU target that this machine runs, fastest first, and last the TypeScript engine. */
  targets: TargetSpeed[];
  warnings: string[];
}

/** Compares the engines on this machine, on one thread each. */
export async function bench(options?: BenchOptions): Promise<BenchResult> {
  const { time = 10 } = checkOptions(options, ['time']);
  const warnings: string[] = [];
  const targets = await compareTargets(parseDuration('time', time), (text) => warnings.push(text));
  for (const { target } of targets.filter(({ agrees }) => !agrees))
    warnings.push(`${target} disagrees with the TypeScript engine, so do not trust its results`);
  const cpu = cpus()[0]?.model.trim() ?? process.arch;
  return { version: VERSION, node: process.versions.node, cpu, targets, warnings };
}
