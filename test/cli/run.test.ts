import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readRunFile } from '../../src/store/file';
import { cli, cliJson, scratchFolder, startCli } from './support';

test.each([
  ['--order 0', /order must be a whole number from 2 to 8/],
  ['--order 2.5', /order must be/],
  ['--order 99', /order must be/],
  ['--ordr 4', /unknown option '--ordr'.*--order/],
  ['--partition 2+0', /partition must be/],
  ['--partition 5+4', /add up to 2 to 8/],
  ['--order 4 --partition 31', /order or partition, not both/],
  ['--samples -1', /samples must be a whole number from 1 to/],
  ['--samples 1e400', /samples must be/],
  ['--samples 211=4e6', /lacks 111, 31, 22, 1111/],
  ['--alpha 1/0', /alpha must be .* from 0 to 1/],
  ['--alpha nan', /alpha must be/],
  ['--theta pie', /theta must be/],
  ['--threads 0', /threads must be a whole number from 1 to 1024/],
  ['--threads 1e9', /threads must be/],
  ['--time 3x', /time must be .* ms, s, m, h or d/],
  ['--area 4', /area needs placement box/],
  ['--partition 111 --line', /exactly 2 cycles/],
  ['--format xml', /table, json, csv, latex/],
  ['--error 1e-12', /systematic error/],
])('run %s fails with one line', (args, message) => {
  const { status, stdout, stderr } = cli('run', ...args.split(' '));
  expect([status, stdout]).toEqual([2, '']);
  const lines = stderr
    .split('\n')
    .filter((line) => line !== '' && !/^(\d+ s, |preparing )/.test(line));
  expect(lines).toEqual([expect.stringMatching(message)]);
});

test('a timed run prints a command that repeats it exactly', () => {
  const first = cli('run', '--time', '0.5s', '--alpha', '1/7,0.5').stdout;
  const again = cli(
    .../To repeat: anyon-virial (.*)/.exec(first)[1].split(' '),
    '--threads',
    '3',
  ).stdout;
  const withoutTime = (text) => text.replace(/in [\d.]+ CPU/, '');
  expect(first).toMatch(/A2 +A3 +A4\n0\.14285714 .* -?0\.0\d+\(\d+\)\n/);
  expect(withoutTime(again)).toBe(withoutTime(first));
});

test('--partition shows the exact value, and leaves out b and A', () => {
  const result = cliJson(
    'run',
    '--partition',
    '1+2',
    '--theta',
    '-pi/3',
    '--samples',
    '5e4',
    '--seed',
    '1',
  );
  expect(result).toMatchObject({ samples: { 21: 50176 }, seed: 1, options: { partition: '2+1' } });
  expect(result.G[21].exact[0]).toBeCloseTo(-4 / 27, 12);
  expect(Math.abs(result.G[21].value[0] + 4 / 27)).toBeLessThan(4 * result.G[21].error[0]);
  expect(result.G[21].error[0]).toBeLessThan(1e-3);
  expect(Object.keys(result)).not.toEqual(expect.arrayContaining(['b']));
  expect(result.A).toBeUndefined();
});

test('info names the engine', () => {
  expect(cli('info').stdout).toMatch(
    /^version +\d.*\nengine +native\ntarget +\w+\nthreads +\d+\n$/,
  );
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s saves and prints the result so far', async (signal, code) => {
  const out = join(scratchFolder(), 'run.json');
  const { child, ended } = startCli('run', '--time', '1h', '--out', out, '--format', 'json');
  while (!/^\d+ s, /m.test(await once(child.stderr, 'data')));
  child.kill(signal);
  const { status, stdout } = await ended;
  expect(status).toBe(code);
  const saved = (await readRunFile(out)).tallies.find(
    ({ problem }) => problem.partition.join('') === '211',
  );
  expect(saved.held[0].chunks * 512).toBe(JSON.parse(stdout).samples[211]);
});

test('a run that takes a while to prepare says so', () => {
  const { stderr, stdout } = cli('run', '--order', '8', '--samples', '1e4', '--format', 'json');
  expect(stderr).toMatch(/^preparing the pair law and the partitions: \d+ of 56 done\n/);
  expect(Object.keys(JSON.parse(stdout).A)).toEqual(['2', '3', '4', '5', '6', '7', '8']);
});
