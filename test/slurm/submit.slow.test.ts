// With a stand-in for sbatch. test/slurm/run.sh tests the same on a real Slurm.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../../src/api/run';
import { submit, type SubmitOptions } from '../../src/api/submit';
import { logOption } from '../../src/slurm/scripts';
import { readRunFile } from '../../src/store/file';
import { shellWords } from '../../src/values/shell';
import { CLI, scratch } from '../store/support';

const AWKWARD = `-a b'c"$HOME$(touch x)\`touch y\`%j\\\n#SBATCH z`;

function cluster(sbatch = `printf '%s\\0' "$@" >> "$0.calls"; echo 'welcome'; echo '41;big'`) {
  const at = scratch();
  writeFileSync(at('sbatch'), `#!/bin/sh\n${sbatch}\n`, { mode: 0o755 });
  writeFileSync(at('squeue'), '#!/bin/sh\necho "$QUEUE"\n', { mode: 0o755 });
  writeFileSync(at('sinfo'), '#!/bin/sh\necho "$PARTITIONS"\n', { mode: 0o755 });
  vi.stubEnv('PATH', at() + delimiter + process.env.PATH);
  onTestFinished(() => void vi.unstubAllEnvs());
  return at;
}

function sh(script: string, task?: number) {
  const env = { ...process.env, SLURM_ARRAY_TASK_ID: `${task}` };
  return spawnSync('/bin/sh', [script], { env, encoding: 'utf8' });
}

const withoutOurMemory = (command: string[]) => command.filter((word) => word !== '--mem=1012M');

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
  const staged = expect.stringMatching(/task\.sh$/);
  expect(calls).toEqual([...array.command.slice(1, -1), staged, ...merge.command.slice(1)]);
  expect(array.command.slice(4)).toEqual([
    '--mem=1012M',
    '--cpus-per-task=2',
    '--account',
    'a b',
    '--array=0-3',
    array.path,
  ]);
  expect(merge.command.slice(4)).toEqual([
    '--mem=500M',
    '--account',
    'a b',
    '--clusters=big',
    '--time=11',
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
  expect(held).toMatchObject([10, 12, 13].map((stream) => ({ seed, stream, chunks: 2 })));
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
  expect(readdirSync(at())).toEqual(['sbatch', 'sinfo', 'squeue']);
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
  expect(readdirSync(at())).toEqual(['sbatch', 'sinfo', 'squeue']);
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

const contentsOf = (folder: string) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

test('a second submit keeps every option that it does not give', async () => {
  const out = cluster()('runs');
  const first = await submit({
    ...{ jobs: 2, out, order: 3, samples: 4e4, flavours: 2, stream: 3, threads: 2, engine: 'ts' },
    ...{ checkpoint: '5m', covariance: true, format: 'json', maxRunning: 1, sbatch: ['-A', 'lab'] },
  });
  expect(first.array.command).toContain('--array=0-1%1');
  expect(await submit({ jobs: 2, out })).toEqual(first);
  const { stdout } = spawnSync(process.execPath, [
    CLI,
    'submit',
    '--jobs',
    '2',
    '--out',
    out,
    '--dry-run',
  ]);
  for (const kept of [first.array.script, first.merge.script, '-A lab'])
    expect(String(stdout)).toContain(kept);

  const long = await submit({ jobs: 2, out, time: '1h' });
  expect(await submit({ jobs: 2, out })).toEqual(long);
  const { script } = (await submit({ jobs: 2, out, time: '1m' })).array;
  expect(script.replace(' --time 60s', '')).toBe(
    first.array.script.replace(' --samples 40448', ''),
  );
  expect(script).toContain(' --time 60s');
});

test('without submission.json, an array goes on from its task files', async () => {
  const out = cluster()('runs');
  const first = await submit({ jobs: 2, out, order: 3, samples: 512, stream: 5 });
  sh(first.array.path, 1);
  const record = join(out, 'submission.json');
  writeFileSync(record, `\ufeff${readFileSync(record, 'utf8')}`);
  expect((await submit({ jobs: 2, out })).array.script).toContain('--samples 512');
  writeFileSync(record, '{"options"');
  await expect(submit({ jobs: 2, out })).rejects.toThrow('remove it, and give the options again');
  rmSync(record);
  expect(sh((await submit({ jobs: 2, out, samples: 1024 })).array.path, 1).status).toBe(0);
  const [{ held }] = (await readRunFile(join(out, 'task-1.json'))).tallies;
  expect(held).toEqual([{ seed: first.seed, stream: 6, chunks: 2 }]);
});

test('a submit that is refused changes nothing', async () => {
  const at = cluster(`case "$*" in *none*) echo 'no such partition' >&2; exit 1;; esac; echo 7`);
  const out = at('runs');
  const { array } = await submit({ jobs: 1, out, order: 3, samples: 512 });
  sh(array.path, 0);
  const before = contentsOf(out);
  const refused = { jobs: 2, samples: 1e4, sbatch: ['-p', 'none'] };
  await expect(submit({ ...refused, out })).rejects.toThrow('no such partition');
  await expect(submit({ ...refused, out: at('new/runs') })).rejects.toThrow('no such partition');
  expect(existsSync(at('new'))).toBe(false);
  vi.stubEnv('QUEUE', '7');
  await expect(submit({ jobs: 2, out })).rejects.toThrow(
    /job array 7 still waits or runs .* "scancel 7"/,
  );
  expect(contentsOf(out)).toEqual(before);
});

test('the merge job takes a resumed all.json along', async () => {
  const out = cluster()('runs');
  const { array, merge } = await submit({ jobs: 2, out, order: 3, samples: 512, format: 'json' });
  for (const task of [0, 1]) sh(array.path, task);
  sh(merge.path);
  await run({ out: join(out, 'all.json'), samples: 5 * 512 });
  expect(JSON.parse(sh(merge.path).stdout).samples).toEqual({ 111: 5 * 512 });
});

test.each([
  ['--quiet -Qv --qui', {}, '-v', '--time=11'],
  [
    '--exclusive --gres=gpu:1 --mem 8G -o x.log -pfast --acc=lab -C avx512',
    {},
    undefined,
    '-pfast --acc=lab -C avx512 --time=11',
  ],
  ['--tres-per-task=cpu=4', { threads: 2 }, undefined, '--time=11'],
  [
    '--tres-per-task=gres/gpu:1',
    { threads: 2 },
    '--cpus-per-task=2 --tres-per-task=gres/gpu:1',
    '--time=11',
  ],
  ['-M a,b', {}, undefined, '-M a,b --time=11'],
  ['-A x', { time: '2h', samples: undefined }, '--time=120 -A x', '-A x --time=11'],
  ['-t 5', { time: '1m', samples: undefined }, undefined, '--time=5'],
])('sbatch %s goes to the job that needs it', async (words, options, forArray, forMerge) => {
  const given = {
    jobs: 2,
    out: scratch()(),
    samples: 1,
    dryRun: true,
    sbatch: words.split(' '),
    ...options,
  };
  const { array, merge, warnings } = await submit(given);
  expect(withoutOurMemory(array.command).slice(4, -2).join(' ')).toBe(forArray ?? words);
  expect(merge.command.slice(5, -3).join(' ')).toBe(forMerge);
  expect(warnings).toEqual([]);
});

test.each([
  ['1:00:00', true],
  ['120', false],
  ['119:59', true],
  ['0-1:59', true],
  ['0-2', false],
  ['2:01:00', false],
  ['0-3', false],
  ['1-0:00', false],
  ['0', false],
  ['UNLIMITED', false],
  ['infinite', false],
  ['-1', false],
])('the limit %s is too short for two hours: %j', async (limit, isTooShort) => {
  const { warnings } = await submit({
    jobs: 1,
    out: scratch()(),
    time: '2h',
    dryRun: true,
    sbatch: [`--time=${limit}`],
  });
  expect(warnings).toEqual(isTooShort ? [expect.stringContaining(`${limit} is too short`)] : []);
});

test.each(['--time -1', '-t -1', '-t-1'])('sbatch %s is no limit', async (words) => {
  const options = { jobs: 2000, out: scratch()(), time: '2h', dryRun: true };
  const { array, merge, warnings } = await submit({ ...options, sbatch: words.split(' ') });
  expect(withoutOurMemory(array.command).slice(4, -2).join(' ')).toBe(words);
  expect(merge.command).toContain('--time=110');
  expect(warnings).toEqual([]);
});

test("the user's settings for squeue and sinfo hide no job and no partition", async () => {
  const at = cluster('echo 7');
  const filtering = (rows: string) => `#!/bin/sh\nenv | grep -qE '^S(QUEUE|INFO)_' || ${rows}\n`;
  writeFileSync(at('squeue'), filtering(`printf '7\\nPENDING|a|9:00|Priority\\n'`));
  writeFileSync(at('sinfo'), filtering(`echo 'a|5:00'`));
  for (const name of ['SQUEUE_STATES', 'SQUEUE_PARTITION', 'SQUEUE_USERS', 'SINFO_PARTITION'])
    vi.stubEnv(name, 'other');
  const options = { jobs: 2, out: at('runs'), samples: 512 };
  expect((await submit(options)).warnings).toEqual([expect.stringContaining('a allows 5')]);
  await expect(submit(options)).rejects.toThrow('job array 7 still waits');
});

test("the merge job goes to the array's cluster, without the array's variables", async () => {
  const at = cluster(`echo "$* $SBATCH_ACCOUNT $SBATCH_GRES" >> "$0.calls"; echo '41;b'`);
  vi.stubEnv('SBATCH_ACCOUNT', 'lab');
  vi.stubEnv('SBATCH_GRES', 'gpu:1');
  await submit({ jobs: 1, out: at('runs'), sbatch: ['--clusters=a,b'] });
  const [array, merge] = readFileSync(at('sbatch.calls'), 'utf8').split('\n');
  expect(array).toMatch(/--clusters=a,b .* lab gpu:1$/);
  expect(merge).toMatch(/merge\.log --mem=500M --clusters=b --time.* lab $/);
});

test.each([
  ['24h', [], '--time=1440', 86280],
  ['30m', [], '--time=30', 1710],
  ['5m', [], '--time=5', 270],
  ['301s', [], '--time=6', 301],
  ['4m', [], '--time=6', 240],
  ['24h', ['--time=1-0'], '--time=1-0', 86280],
  ['24h', ['--time=2-0'], '--time=2-0', 86400],
  ['24h', ['--time=0'], '--time=0', 86400],
  ['1h', ['--time=-1'], '--time=-1', 3600],
  ['1h', ['--time=INFINITE'], '--time=INFINITE', 3600],
])(
  'a time of %s with %j asks for %s, and samples for %i s',
  async (time, sbatch, limit, seconds) => {
    const { array, warnings } = await submit({
      jobs: 1,
      out: scratch()(),
      time,
      sbatch,
      dryRun: true,
    });
    expect(withoutOurMemory(array.command).slice(4, -2)).toEqual([limit]);
    expect(array.script).toContain(` --time ${seconds}s `);
    expect(warnings).toEqual([]);
  },
);

test.each([
  ['PENDING|day|1-01:00:00|JobHeldUser', 'day|1-00:00:00', [], '1500 minutes, .* day allows 1440'],
  ['PENDING|a,b|3:00:00|Priority', 'a|5:00\nb|2:00:00', [], '180 minutes, .* a,b allows 120'],
  ['PENDING|a|9:00|PartitionConfig', 'a|5:00', ['--time-min=6'], '6 minutes, .* allows 5'],
  ['PENDING|a|UNLIMITED|JobHeldUser', 'a|5:00', [], 'unlimited time, .* allows 5 minutes'],
  ['PENDING|a|UNLIMITED|Priority', 'a|infinite', [], undefined],
  ['PENDING|a|9:00|QOSMaxWallDurationPerJobLimit', 'a|infinite', [], 'QOSMaxWall'],
  ['PENDING|a|9:00|AssocMaxCpuPerJobLimit', '', [], 'AssocMaxCpu'],
  ['PENDING|a|9:00|QOSMaxJobsPerUserLimit', 'a|infinite', [], undefined],
  ['PENDING|a|9:00|None', 'a|9:00', [], undefined],
  ['PENDING|a,b|9:00|PartitionTimeLimit', 'a|5:00\nb|2:00:00', [], undefined],
  ['PENDING|a|9:00|PartitionConfig', 'a|5:00', ['--time-min=3'], undefined],
  ['PENDING|a|9:00|Resources\nRUNNING|a|9:00|None', 'a|5:00', [], undefined],
])('of the job %j in %j with %j, submit warns: %s', async (queue, partitions, sbatch, cause) => {
  const at = cluster();
  vi.stubEnv('QUEUE', `CLUSTER: big\n${queue}`);
  vi.stubEnv('PARTITIONS', `CLUSTER: big\n${partitions}`);
  const { warnings } = await submit({ jobs: 2, out: at('runs'), samples: 512, sbatch });
  const warning = new RegExp(`41 cannot start, .*${cause}.*"scancel --clusters=big 41 41"`);
  expect(warnings).toEqual(cause ? [expect.stringMatching(warning)] : []);
});

test('the merge job asks for no more time than the partition allows', async () => {
  const at = cluster();
  vi.stubEnv('QUEUE', 'RUNNING|brief|5:00|None');
  vi.stubEnv('PARTITIONS', 'brief|5:00');
  const { merge } = await submit({ jobs: 2, out: at('runs'), samples: 512 });
  expect(merge.command).toContain('--time=5');
});

test.each([
  [{ SLURM_CPUS_PER_TASK: '3', SLURM_CPUS_ON_NODE: '4' }, 3],
  [{ SLURM_CPUS_ON_NODE: '8' }, 8],
  [{}, 1],
])('with %j a task has %i threads', async (variables, threads) => {
  const { array } = await submit({ jobs: 1, out: scratch()(), samples: 512, dryRun: true });
  const env = { ...variables, SLURM_ARRAY_TASK_ID: '0' };
  const { stderr } = spawnSync('/bin/sh', ['-xc', array.script], { env, encoding: 'utf8' });
  expect(stderr).toContain(` --threads ${threads} `);
});

test("the array takes no number of CPUs from the job that submits it, and none beside a GPU's", async () => {
  const at = cluster(`echo "$* [$SLURM_CPUS_PER_TASK]" >> "$0.calls"; echo 41`);
  vi.stubEnv('SLURM_CPUS_PER_TASK', '1');
  vi.stubEnv('SBATCH_CPUS_PER_GPU', '8');
  await submit({ jobs: 1, out: at('runs'), samples: 512, threads: 8 });
  expect(readFileSync(at('sbatch.calls'), 'utf8')).toMatch(
    /%a\.log --mem=1012M --array=0-0 \S+ \[\]\n/,
  );
});

const memoryIn = ({ command }: { command: string[] }) =>
  command.filter((word) => word.startsWith('--mem')).join(' ');

test.each<[string, object, string, string]>([
  ['', {}, '--mem=1012M', '--mem=500M'],
  ['--mem=8G', {}, '--mem=8G', '--mem=8192M'],
  ['--mem 2g', {}, '--mem', '--mem=2048M'],
  ['--mem=200', {}, '--mem=200', '--mem=500M'],
  ['--mem=0', {}, '--mem=0', '--mem=0'],
  ['-c 16 --mem-per-cpu=100M', {}, '--mem-per-cpu=100M', '--mem=500M'],
  ['--mem-per-c=3G', {}, '--mem-per-c=3G', '--mem=3072M'],
  ['--mem-per-g=40G', {}, '--mem-per-g=40G', '--mem=500M'],
  ['--mem-bind=local', {}, '--mem=1012M --mem-bind=local', '--mem=500M'],
  ['--exclusive', {}, '--mem=0', '--mem=500M'],
  ['--exclusive=user', {}, '--mem=1012M', '--mem=500M'],
  ['--exclude=node7', {}, '--mem=1012M', '--mem=500M'],
  ['-c256', {}, '--mem=1524M', '--mem=500M'],
  ['', { SBATCH_MEM_PER_NODE: '4G' }, '', '--mem=4096M'],
  ['', { SBATCH_MEM_PER_CPU: '100' }, '', '--mem=500M'],
  ['', { SBATCH_MEM_PER_GPU: '40G' }, '', '--mem=500M'],
  ['', { SBATCH_EXCLUSIVE: '' }, '--mem=0', '--mem=500M'],
])(
  'with %j and %j, the tasks ask for %j and the merge for %j',
  async (words, variables, ...asked) => {
    const at = cluster();
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
    const sbatch = words.split(' ').filter(Boolean);
    const { array, merge } = await submit({ jobs: 2, out: at('runs'), dryRun: true, sbatch });
    expect([array, merge].map(memoryIn)).toEqual(asked);
  },
);

test('the memory grows with the file, the tasks and the workers', async () => {
  const megabytesFor = async (options: object) => {
    const { array, merge } = await submit({ jobs: 2, out: scratch()(), dryRun: true, ...options });
    return [array, merge].map((job) => Number(/\d+/.exec(memoryIn(job))));
  };
  // The lower bounds are measured peaks.
  const [task, merge] = await megabytesFor({ levels: true, particles: 8, alpha: '0:1:1/12' });
  expect(task).toBeGreaterThan(940);
  expect(merge).toBeGreaterThan(1200);
  expect(Math.max(task, merge)).toBeLessThan(3000);
  expect(
    (await megabytesFor({ jobs: 10_000, particles: 6, temperature: '1,2,3' }))[1],
  ).toBeGreaterThan(900);
  expect((await megabytesFor({ engine: 'ts', threads: 64 }))[0]).toBeGreaterThan(64 * 20);
});

test('a task starts no more workers than its memory holds', async () => {
  const options = { jobs: 1, out: scratch()(), order: 2, engine: 'ts' as const, dryRun: true };
  const threadsOf = async (sbatch: string[]) => {
    const { array } = await submit({ ...options, samples: 512, sbatch });
    const env = { SLURM_CPUS_ON_NODE: '128', SLURM_ARRAY_TASK_ID: '0' };
    const { stderr } = spawnSync('/bin/sh', ['-xc', array.script], { env, encoding: 'utf8' });
    return Number(/--threads (\d+)/.exec(stderr)![1]);
  };
  expect(await threadsOf([])).toBe(16);
  expect(await threadsOf(['--mem=8G'])).toBe(128);
});

test("the scripts set Node's heap, unless the user has", async () => {
  const at = cluster();
  const { array, merge } = await submit({ jobs: 1, out: at('runs'), order: 3, samples: 512 });
  writeFileSync(
    at('heap.cjs'),
    'console.error("heap", require("v8").getHeapStatistics().heap_size_limit)',
  );
  for (const { path } of [array, merge]) {
    for (const [given, megabytes] of [
      ['', 500],
      ['--max-old-space-size=900', 900],
    ] as const) {
      vi.stubEnv('NODE_OPTIONS', `--require ${at('heap.cjs')} --max-semi-space-size=1 ${given}`);
      expect(Number(/heap (\d+)/.exec(sh(path, 0).stderr)![1]) / 2 ** 20).toBeCloseTo(
        megabytes,
        -1.5,
      );
    }
  }
});

test('a cluster that refuses every request for memory gets none', async () => {
  const at = cluster(
    `case "$*" in *--mem*) echo 'Memory specification can not be satisfied' >&2; exit 1;; esac; echo 7`,
  );
  const { array, merge, warnings } = await submit({ jobs: 2, out: at('runs') });
  expect([array, merge].map(memoryIn)).toEqual(['', '']);
  expect(warnings.join()).toMatch(/refused --mem=1012M.*refused --mem=500M/);
  await expect(submit({ jobs: 2, out: at('runs'), sbatch: ['--mem=1G'] })).rejects.toThrow(
    'Memory',
  );
});

test('a cluster that does not count memory is not asked for any', async () => {
  const at = cluster();
  vi.stubEnv('PARTITIONS', 'a|1\nb|1');
  const { array, merge, warnings } = await submit({ jobs: 2, out: at('runs'), sbatch: ['--hold'] });
  expect([...[array, merge].map(memoryIn), ...warnings]).toEqual(['', '']);
});
