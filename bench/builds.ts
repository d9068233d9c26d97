// What a user waits for, in this build and perhaps in another, which takes its turns beside it.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadAddon } from '../dist/engine/native';
import type { RunOptions } from '../dist/index';
import { median } from '../dist/values/list';
import { PACKAGE_ROOT } from '../dist/values/package';
import { printTable, rounded, scientific } from './print';
import { measureProcess, type Measurement } from './process';
import { mean } from './sampling';

const SEEDS = [1, 2, 3];
const RUN_SECONDS = 15;
const COMMAND_TURNS = 7;

/** Measures the cost of the highest A_N in a plain run. */
export function measureRun(folder: string, options: RunOptions, target?: string): Measurement {
  return measureProcess(folder, 'run', options, `A[${options.order ?? 4}].error`, target);
}

const foldersWith = (other?: string): string[] => [PACKAGE_ROOT, ...(other ? [other] : [])];
const headerFor = (other?: string): string[] => (other ? ['the other build', 'gain'] : []);
const gainOf = ([own, ...others]: number[]): string[] => others.map((x) => rounded(x / own));

export function printCosts(other?: string): void {
  const cases: [string, RunOptions, string?][] = [
    ['A4', {}],
    ['A4 at α = 1/3', { alpha: '1/3' }],
    ['A4 with AVX2', {}, 'avx2'],
    ['A6', { order: 6 }],
    ['A8', { order: 8 }],
  ];
  const runnable = cases.filter(
    ([, , target]) => !target || loadAddon().targets().includes(target),
  );
  const rows = runnable.map(([name, options, target]) => {
    const turns = SEEDS.map((seed) =>
      foldersWith(other).map((folder) =>
        measureRun(folder, { ...options, time: RUN_SECONDS, seed }, target),
      ),
    );
    const costs = turns[0].map((_, i) => mean(turns.map((turn) => turn[i].cost)));
    const megabytes = Math.max(...turns.map(([own]) => own.megabytes));
    return [name, rounded(megabytes), ...costs.map(scientific), ...gainOf(costs)];
  });
  printTable(
    `Variance × CPU seconds, from ${SEEDS.length} runs of ${RUN_SECONDS} s`,
    ['quantity', 'peak MB', 'cost', ...headerFor(other)],
    rows,
  );
}

function secondsOf(folder: string, command: string, cwd: string): number {
  const start = performance.now();
  const args = [join(folder, 'dist/cli/main.js'), ...command.split(' ')];
  execFileSync(process.execPath, args, { cwd, stdio: 'ignore' });
  return (performance.now() - start) / 1000;
}

export function printWaits(other?: string): void {
  const scratch = mkdtempSync(join(tmpdir(), 'anyon-virial-'));
  copyFileSync(join(PACKAGE_ROOT, 'data/record.json'), join(scratch, 'record.json'));
  const commands = [
    'table',
    'eos --alpha 0:1:0.01 --density 3',
    'report record.json --out page.html',
    'run --charges 1,-1 --order 8 --time 2s',
  ];
  const rows = commands.map((command) => {
    const turns = Array.from({ length: COMMAND_TURNS }, () =>
      foldersWith(other).map((folder) => secondsOf(folder, command, scratch)),
    );
    const seconds = turns[0].map((_, i) => median(turns.map((turn) => turn[i])));
    return [command, ...seconds.map(rounded), ...gainOf(seconds)];
  });
  rmSync(scratch, { recursive: true });
  printTable(
    `Wall seconds, as the median of ${COMMAND_TURNS} calls`,
    ['command', 'seconds', ...headerFor(other)],
    rows,
  );
}
