// With a stand-in for sbatch. test/slurm/run.sh tests the same on a real Slurm.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { submit, type SubmitOptions } from '../../src/api/submit';
import { logOption } from '../../src/slurm/scripts';
import { readRunFile } from '../../src/store/file';
import { shellWords } from '../../src/values/shell';
import { CLI, scratch } from '../store/support';

const AWKWARD = `-a b'c"$HOME$(touch x)\`touch y\`%j\\\n#SBATCH z`;

function cluster(sbatch = `printf '%s\\0' "$@" >> "$0.calls"; echo 'welcome'; echo '41;big'`) {
  const at = scratch();
  writeFileSync(at('sbatch'), `#!/bin/sh\n${sbatch}\n`, { mode: 0o755 });
  vi.stubEnv('PATH', at() + delimiter + process.env.PATH);
  onTestFinished(() => void vi.unstubAllEnvs());
  return at;
}

function sh(script: string, task?: number) {
  const env = { ...process.env, SLURM_ARRAY_TASK_ID: `${task}` };
  return spawnSync('/bin/sh', [script], { env, encoding: 'utf8' });
}

test('any words reach a program unchanged', () => {
  const word = fc.string({ unit: fc.constantFrom(...' \n\t\'"$`\\!*?~#;&|()<>{}=a-α') });
  const property = fc.property(fc.array(word, { minLength: 1 }), (words) => {
    const { stdout } = spawnSync('sh', ['-c', `printf '%s\\0' ${shellWords(words)}`]);
    expect(String(stdout).split('\0').slice(0, -1)).toEqual(words);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('Slurm finds no pattern in the folder of a log', () => {
  expect(logOption('/runs/100%j', 'task-%a.log')).toBe('--output=/runs/100%%j/task-%a.log');
});

test('tasks draw disjoint streams, and the merge names those that did not finish', async () => {
  const at = cluster();
  const out = at(AWKWARD);
  const { array, merge, seed } = await submit({
    ...{ jobs: 4, out, order: 3, alpha: '1/7', samples: 1000, stream: 10, threads: 2 },
    ...{ format: 'json', sbatch: ['--account', 'a b'] },
  });
  const calls = readFileSync(at('sbatch.calls'), 'utf8').split('\0').slice(0, -1);
  expect(calls).toEqual([...array.command.slice(1), ...merge.command.slice(1)]);
  expect(array.command.slice(4)).toEqual([
    '--cpus-per-task=2',
    '--account',
    'a b',
    '--array=0-3',
    array.path,
  ]);
  expect(merge.command.slice(4)).toEqual([
    '--account',
    'a b',
    '--cpus-per-task=1',
    '--dependency=afterany:41',
    merge.path,
  ]);
  expect(sh(merge.path)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('nothing to merge'),
  });

  for (const task of [0, 2, 3]) expect(sh(array.path, task).status).toBe(0);
  rmSync(join(out, 'task-3.done'));
  const { stdout, stderr } = sh(merge.path);
  expect(stderr).toContain(
    'task 1 did not finish, and left no run file\n' +
      'task 3 did not finish; its last checkpoint is merged\n2 of 4 tasks finished',
  );
  expect(JSON.parse(stdout).alpha).toEqual([1 / 7]);
  const [{ held }] = (await readRunFile(join(out, 'all.json'))).tallies;
  expect(held).toEqual([10, 12, 13].map((stream) => ({ seed, stream, chunks: 2 })));
});

test('a second array in the folder goes on from the first', async () => {
  const out = cluster()('runs');
  const first = await submit({
    jobs: 2,
    out,
    partition: '2+1',
    line: true,
    samples: '21=512',
    stream: 5,
  });
  sh(first.array.path, 1);
  await expect(submit({ jobs: 2, out, estimator: 'count' })).rejects.toThrow('contradicts');
  const second = await submit({ jobs: 2, out, samples: 2048 });
  expect(existsSync(join(out, 'task-1.done'))).toBe(false);
  expect(sh(second.array.path, 1).status).toBe(0);
  const [{ held }] = (await readRunFile(join(out, 'task-1.json'))).tallies;
  expect(held).toEqual([{ seed: first.seed, stream: 6, chunks: 4 }]);
});

test('a dry run prints the scripts, and writes and submits nothing', () => {
  const at = cluster();
  const args = [
    'submit',
    '--jobs',
    '9',
    '--out',
    at('runs'),
    '--time',
    '1h',
    '--dry-run',
    '--',
    '--time=70',
  ];
  const { stdout } = spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' });
  expect(stdout).toContain('--time=70 --array=0-8');
  expect(stdout).toContain('--time 3600s');
  expect(stdout).toContain('--threads "${SLURM_CPUS_PER_TASK:-1}"');
  expect(readdirSync(at())).toEqual(['sbatch']);
});

test.each<[string, object]>([
  ['jobs must be', { jobs: 0 }],
  ['out must be', { out: undefined }],
  ['order must be', { order: 99 }],
  ['area needs placement box', { area: 20 }],
  ['samples names 31', { order: 3, samples: '31=1e4' }],
  ['streams of 3 jobs', { stream: 2 ** 32 - 3 }],
  ['"dryrun"', { dryrun: true }],
  ['array of strings', { sbatch: '--time=5' }],
  ['cannot take --array=1-5', { sbatch: ['--array=1-5'] }],
  ['first argument', { sbatch: ['script.sh'] }],
])('refuses before it writes or submits: %s', async (cause, options) => {
  const at = cluster();
  const given = { jobs: 3, out: at('runs'), ...options } as SubmitOptions;
  await expect(submit(given)).rejects.toThrow(cause);
  expect(readdirSync(at())).toEqual(['sbatch']);
});

test('says why sbatch refused, and what was submitted all the same', async () => {
  const at = cluster(
    `case "$*" in *-p*none*|*dependency*) echo 'over the limit' >&2; exit 1;; esac; echo 7`,
  );
  const options = { jobs: 2, out: at('runs') };
  await expect(submit({ ...options, sbatch: ['-p', 'none'] })).rejects.toThrow(
    /^sbatch .*: over the limit$/,
  );
  await expect(submit(options)).rejects.toThrow('job array 7 is submitted, but not its merge');
  vi.stubEnv('PATH', at('runs'));
  await expect(submit(options)).rejects.toThrow('sbatch is not on the PATH');
});
