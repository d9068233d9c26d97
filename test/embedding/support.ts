import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';

export const ROOT = join(__dirname, '..', '..');
export const COMMAND = join(ROOT, 'dist', 'cli', 'main.js');

/** A process that hangs is killed, and then has no status. */
export function execute(command, args, env = {}) {
  return spawnSync(command, args.map(String), {
    cwd: ROOT,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: 110_000,
    killSignal: 'SIGKILL',
  });
}

export const node = (args, env = {}) => execute(process.execPath, args, env);
export const program = (name) => join(__dirname, 'programs', `${name}.mjs`);

/** The output of a process that must succeed and print nothing else. */
export function outputOf({ status, stdout, stderr }) {
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

export const reportOf = (args, env = {}) => JSON.parse(outputOf(node(args, env)));
