import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readRunFile } from '../../src/store/file';
import { shellWords } from '../../src/values/shell';
import { cli, cliJson, MAIN, scratchFolder, startCli, untilSampling } from './support';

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
  ['--alpha 0,001', /decimal comma/],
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
  ...['SIGQUIT', 'SIGUSR1', 'SIGUSR2', 'SIGXCPU'].map((name) => [
    name,
    128 + constants.signals[name],
  ]),
])('%s saves and prints the result so far', async (signal, code) => {
  const out = join(scratchFolder(), 'run.json');
  const { child, ended } = startCli('run', '--time', '1h', '--out', out, '--format', 'json');
  await untilSampling(child);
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

async function untilSaved(out) {
  const chunks = async () =>
    (await readRunFile(out).catch(() => undefined))?.tallies[0].held[0]?.chunks;
  await expect.poll(chunks, { timeout: 60_000 }).toBeGreaterThan(0);
}

test('with no terminal, as under nohup, SIGHUP saves and the run goes on', async () => {
  const out = join(scratchFolder(), 'run.json');
  const { child, ended } = startCli(
    'run',
    '--order',
    '3',
    '--time',
    '1h',
    '--checkpoint',
    '1h',
    '--out',
    out,
  );
  await untilSampling(child);
  child.kill('SIGHUP');
  await untilSaved(out);
  child.kill('SIGTERM');
  expect((await ended).status).toBe(143);
});

test.runIf(process.platform === 'linux')(
  'a terminal that closes ends the run, after a save',
  async () => {
    const out = join(scratchFolder(), 'run.json');
    const command = shellWords([
      process.execPath,
      MAIN,
      'run',
      '--order',
      '3',
      '--time',
      '90s',
      '--checkpoint',
      '1h',
      '--out',
      out,
    ]);
    const terminal = spawn('script', ['-qc', `exec ${command}`, '/dev/null']);
    while (!/\d+ s, /.test(await once(terminal.stdout, 'data')));
    terminal.kill('SIGKILL');
    await untilSaved(out);
    await expect.poll(() => existsSync(`${out}.lock`), { timeout: 20_000 }).toBe(false);
  },
);

test('a resumed run finds out at once that it cannot save', () => {
  const out = join(scratchFolder(), 'run.json');
  cli('run', '--samples', '512', '--out', out);
  const limited = ['-c', 'ulimit -f 20; exec "$@"', 'sh', process.execPath, MAIN];
  const ran = spawnSync('sh', [...limited, 'run', '--time', '1h', '--out', out], {
    encoding: 'utf8',
    timeout: 30_000,
  });
  expect(ran).toMatchObject({ status: 2, stderr: `error: cannot write ${out}: file too large\n` });
});

test('repeated lists add up, and any other repeated flag is named', () => {
  const out = join(scratchFolder(), 'new', 'folder', 'run.json');
  const flags =
    '--alpha 0.25 --alpha ½ --order 4 --order 3 --samples 40k --flavors 2 --format CSV --seed 1';
  const { stdout, stderr } = cli('run', ...flags.split(' '), '--out', out);
  expect(stdout).toMatch(/^alpha,.*\n0.25,.*\n0.5,.*\n$/);
  expect(stderr.match(/^warning.*/gm)).toEqual([
    'warning: --order is given twice, and only the last counts: 3',
  ]);
  expect(cliJson('show', out).options).toMatchObject({ order: 3, flavours: 2 });
});

test.runIf(process.platform !== 'win32')(
  'SIGTERM ends a finished run whose reader has stalled',
  async () => {
    const args = ['run', '--order', '2', '--alpha', '0:1:1/4000', '--format', 'json'];
    const child = spawn(process.execPath, [MAIN, ...args]);
    await once(child.stdout, 'readable');
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
  },
);
