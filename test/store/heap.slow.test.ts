import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLI, scratch } from './support';

function cli(nodeOptions: string, ...args: string[]) {
  const env = { ...process.env, NODE_OPTIONS: nodeOptions };
  return spawnSync(process.execPath, [CLI, ...args], { env, encoding: 'utf8' });
}

test('a heap too small for a run file gets a message, and its advice comes true', () => {
  const at = scratch();
  const SMALL = '--max-old-space-size=32 --max-semi-space-size=16';
  const sampling = ['levels', '--particles=4', '--samples=512', '--threads=1', '--out'];
  const adviceFor = (...args: string[]) => {
    const { status, stderr } = cli(SMALL, ...args);
    expect(stderr).toMatch(/^error: Node's heap is too small for the \d+ MB of .*\n$/);
    expect(status).toBe(2);
    return /--max-old-space-size=\d+/.exec(stderr)![0];
  };
  const file = at('run.json');
  const advice = adviceFor(...sampling, file);
  expect(existsSync(file)).toBe(false);
  expect(cli(advice, ...sampling, file).status).toBe(0);
  adviceFor(...sampling, file);
  adviceFor('merge', file, '--out', at('all.json'));
  expect(cli(adviceFor('show', file), 'show', file).status).toBe(0);
  expect(cli(SMALL, 'table', '--alpha=0.5').status).toBe(0);
});
