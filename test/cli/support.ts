import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const MAIN = join(__dirname, '../../dist/cli/main.js');

export function cli(...args) {
  return spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8' });
}

export function cliJson(...args) {
  return JSON.parse(cli(...args, '--format', 'json').stdout);
}

/** `ended` gives the exit code and what was printed. */
export function startCli(...args) {
  const child = spawn(process.execPath, [MAIN, ...args]);
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].on('data', (text) => (printed[name] += text));
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, ended: once(child, 'close').then(([status]) => ({ status, ...printed })) };
}

/** Until a command from `startCli` prints its first progress. */
export async function untilSampling(child) {
  while (!/^\d+ s, /m.test(await once(child.stderr, 'data')));
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'anyon-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
