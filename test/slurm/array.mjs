// Run by run.sh, against its one-node Slurm.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { afterEach, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath, URL } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const folder = join(process.argv[2], `it's "my" $HOME $(run) 100%j`);

const exec = (...words) => execFileSync(words[0], words.slice(1), { encoding: 'utf8' });
const cli = (...args) => exec(process.execPath, CLI, ...args);
const queueIsEmpty = () => exec('squeue', '--noheader') === '';
const read = (name) => readFileSync(join(folder, name), 'utf8');
const talliesOf = (name) => JSON.parse(read(name)).tallies;
const tallyOf = (name) => talliesOf(name)[0];
const chunksOf = (name) =>
  existsSync(join(folder, name)) ? (tallyOf(name).held[0]?.chunks ?? 0) : 0;

async function until(holds) {
  for (let polls = 0; ; polls++) {
    const wasIdle = queueIsEmpty();
    if (holds()) return;
    assert.ok(!wasIdle && polls < 1500, `gave up waiting for ${holds}`);
    await setTimeout(200);
  }
}

/** The arguments of the run that holds a lock in `out`. */
function argumentsOfTask(out) {
  const [owner] = exec('find', out, '-name', 'owner').split('\n');
  const { pid } = JSON.parse(readFileSync(owner, 'utf8'));
  return readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ');
}

/** Submits one task to a new folder. */
function submitOne(options, variables = {}) {
  const out = mkdtempSync(join(process.argv[2], 'one-'));
  const args = [CLI, 'submit', '--jobs=1', `--out=${out}`, '--order=3', ...options.split(' ')];
  const env = { ...process.env, ...variables };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  return { out, stderr, ids: stdout.match(/(?<=job (array )?)\d+/g) };
}

/** Waits for the task to start, and gives the arguments of its run. */
async function started({ out, stderr, ids }) {
  assert.equal(stderr, '');
  assert.doesNotMatch(exec('squeue', '--format=%r', `--jobs=${ids[0]}`), /Partition/);
  await until(() => existsSync(join(out, 'task-0.json')));
  return argumentsOfTask(out);
}

afterEach(async () => {
  exec('scancel', '--user=root');
  await until(queueIsEmpty);
});

test('an array with a task requeued, one cancelled running and one cancelled waiting', async () => {
  // The TypeScript engine keeps a task going for some seconds.
  const options = ['--partition', '1111', '--engine', 'ts', '--samples', '2097152', '--seed', '7'];
  const submitted = cli(
    ...['submit', '--jobs', '4', '--out', folder, ...options, '--checkpoint', '0.2s'],
    ...['--format', 'json', '--', '--cpus-per-task=2', '--time=10'],
  );
  const [, array] = /job array (\d+)/.exec(submitted);
  exec('scancel', `${array}_3`);

  await until(() => chunksOf('task-0.json') > 0);
  assert.match(argumentsOfTask(folder), /--threads 2 /);
  exec('scontrol', 'requeue', `${array}_0`);

  await until(() => chunksOf('task-1.json') > 0);
  exec('scancel', `${array}_1`);
  assert.ok(chunksOf('task-0.json') < 4096, 'task 0 ended before it was requeued');

  await until(queueIsEmpty);
  assert.match(read('task-0.log'), /interrupted[^]*To repeat/);
  assert.match(read('task-1.log'), /interrupted/);
  const log = read('merge.log');
  assert.deepEqual(log.match(/^task \d.*|.*tasks finished/gm), [
    'task 1 did not finish; its last checkpoint is merged',
    'task 3 did not finish, and left no run file',
    '2 of 4 tasks finished',
  ]);
  assert.match(log, /"degreesOfFreedom": [12]/);
  assert.deepEqual(
    talliesOf('all.json').flatMap(({ held }) => held),
    [
      { seed: 7, stream: 0, chunks: 4096 },
      { seed: 7, stream: 1, chunks: chunksOf('task-1.json') },
      { seed: 7, stream: 2, chunks: 4096 },
    ],
  );

  cli('run', ...options, '--out', join(folder, 'unbroken.json'));
  assert.deepEqual(tallyOf('task-0.json').bins, tallyOf('unbroken.json').bins);
  assert.notDeepEqual(tallyOf('task-2.json').bins, tallyOf('unbroken.json').bins);
});

test('an array of a trap is merged', async () => {
  const out = mkdtempSync(join(process.argv[2], 'trap-'));
  const options = ['--particles=3', '--temperature=1/3,1', '--alpha=1/4', '--samples=32768'];
  cli('submit', '--jobs=2', `--out=${out}`, ...options);
  await until(queueIsEmpty);
  const { streams, energy } = JSON.parse(cli('show', join(out, 'all.json'), '--format=json'));
  assert.equal(streams, 2);
  assert.ok(Math.abs(energy.value[1][0] - 6.510509) < 0.005);
});

test('a folder with a backslash and a line break', async () => {
  const odd = join(process.argv[2], 'a\\b\n%j');
  cli('submit', '--jobs', '2', '--out', odd, '--order', '3', '--samples', '1e5');
  await until(queueIsEmpty);
  assert.match(readFileSync(join(odd, 'merge.log'), 'utf8'), /2 of 2 tasks finished[^]*χ²/);
});

test('a waiting array keeps its folder, its limits reach Slurm, and its merge asks for little', async () => {
  const out = join(process.argv[2], 'held');
  const submit = (...args) => cli('submit', '--jobs', '3', '--out', out, ...args);
  const submitted = submit(
    ...['--order', '3', '--time', '1s', '--flavours', '2', '--max-running', '1', '--'],
    ...['--quiet', '--hold', '--exclusive', '--mem=1', `--output=${out}/own-%a.log`, '-p', 'test'],
  );
  const [array, merge] = submitted.match(/(?<=job (array )?)\d+/g);
  const [ofArray, ofMerge] = [array, merge].map((id) => exec('scontrol', 'show', 'job', id));
  assert.match(ofArray, /ArrayTaskThrottle=1[^]*TimeLimit=00:03:00[^]*OverSubscribe=NO/);
  assert.match(
    ofMerge,
    /Partition=test[^]*MinMemoryNode=500M[^]*OverSubscribe=OK[^]*StdOut=.*merge\.log/,
  );

  const script = readFileSync(join(out, 'task.sh'), 'utf8');
  assert.throws(() => submit(), new RegExp(`job array ${array} still waits`));
  exec('scontrol', 'release', array);
  await until(queueIsEmpty);
  assert.match(readFileSync(join(out, 'merge.log'), 'utf8'), /3 of 3 tasks finished[^]*2 flavours/);

  assert.throws(() => submit('--time', '5s', '--', '-p', 'none'), /invalid partition/i);
  assert.ok(existsSync(join(out, 'task-2.done')));
  submit('--', '-p', 'test', '--mem=1');
  assert.equal(readFileSync(join(out, 'task.sh'), 'utf8'), script);
  await until(queueIsEmpty);
  assert.match(readFileSync(join(out, 'merge.log'), 'utf8'), /3 of 3 tasks finished/);
});

test('a run of 24 hours starts on a partition of 24 hours, and will end within them', async () => {
  const submitted = submitOne('--time=24h -- -p day');
  assert.match(await started(submitted), /--time 86280s /);
  assert.match(exec('scontrol', 'show', 'job', submitted.ids[0]), /TimeLimit=1-00:00:00/);
});

for (const limit of ['--time=-1', '-t -1', '--time=0', '--time=INFINITE', '--time=unlimited']) {
  test(`${limit} is no limit`, () => {
    const { stderr, ids } = submitOne(`--time=2h -- ${limit} --hold`);
    assert.equal(stderr, '');
    assert.match(exec('scontrol', 'show', 'job', ids[0]), /TimeLimit=UNLIMITED/);
  });
}

for (const variables of [
  { SQUEUE_STATES: 'RUNNING' },
  { SQUEUE_PARTITION: 'day' },
  { SQUEUE_ACCOUNT: 'other' },
  { SQUEUE_USERS: 'nobody' },
  { SQUEUE_NAMES: 'other' },
]) {
  test(`${Object.keys(variables)} does not hide a waiting array`, () => {
    const { out } = submitOne('-- --hold');
    assert.throws(() => submitOne(`--out=${out}`, variables), /still waits/);
  });
}

test('the merge job starts on a partition of 5 minutes', async () => {
  const { out, stderr, ids } = submitOne('--time=1s -- -p brief --hold');
  assert.equal(stderr, '');
  assert.match(exec('scontrol', 'show', 'job', ids[1]), /TimeLimit=00:05:00/);
  exec('scontrol', 'release', ids[0]);
  await until(queueIsEmpty);
  assert.match(readFileSync(join(out, 'merge.log'), 'utf8'), /1 of 1 tasks finished/);
});

for (const [options, cause] of [
  ['--time=25h -- -p day', /1500 minutes, and partition day allows 1440/],
  ['--time=25h -- -p brief,day --hold', /1500 minutes, and partition brief,day allows 1440/],
  ['--time=1h -- -p day --time=-1', /unlimited time, and partition day allows 1440/],
  ['--time=1h -- -p day --time=0 --hold', /unlimited time, and partition day allows 1440/],
  ['--samples=1e5 -- -p brief -t 6', /6 minutes, and partition brief allows 5/],
  ['--threads=2 -- -p narrow', /PartitionConfig/],
  ['-- -p closed', /PartitionDown/],
]) {
  test(`${options} can never start, and submit says why and how to cancel it`, async () => {
    const { stderr } = submitOne(options);
    assert.match(stderr, cause);
    exec(.../"(scancel .*)"/.exec(stderr)[1].split(' '));
    await until(queueIsEmpty);
  });
}

for (const partitions of ['day', 'brief,day']) {
  test(`an array that names no limit does not ask ${partitions} for unlimited time`, () => {
    assert.equal(submitOne(`--samples=1e5 -- -p ${partitions} --hold`).stderr, '');
  });
}

for (const [options, variables, ofTask, ofMerge] of [
  ['--', {}, 'Node=1012M', 'Node=500M'],
  ['-- --mem=2G', {}, 'Node=2G', 'Node=2G'],
  ['-- --mem-per-c=100', {}, 'CPU=100M', 'Node=500M'],
  ['--', { SBATCH_MEM_PER_CPU: '1G' }, 'CPU=1G', 'Node=1G'],
  ['--', { SBATCH_EXCLUSIVE: '' }, 'Node=0', 'Node=500M'],
]) {
  test(`${options} ${Object.keys(variables)} gives a task the memory ${ofTask}, and the merge ${ofMerge}`, () => {
    const { stderr, ids } = submitOne(`${options} --hold`, variables);
    assert.equal(stderr, '');
    const memoryOf = (id) => /MinMemory(\S+)/.exec(exec('scontrol', 'show', 'job', id))[1];
    assert.deepEqual(ids.map(memoryOf), [ofTask, ofMerge]);
  });
}

test('a request for more memory than a node has is dropped, with a warning', () => {
  assert.match(submitOne('--engine=ts --threads=200 -- -c 1').stderr, /refused --mem=6900M/);
});

test('one partition of several is enough', async () => {
  assert.match(await started(submitOne('--time=2h -- -p brief,day')), /--threads 1 /);
});

for (const [options, variables] of [
  ['--threads=2 -- --gpus=1 --cpus-per-gpu=2'],
  ['--threads=2 -- --gpus=1', { SBATCH_CPUS_PER_GPU: '2', SLURM_CPUS_PER_TASK: '1' }],
  ['-- --exclusive'],
  ['-- --mincpus=2'],
]) {
  test(`${options} runs on both CPUs that it gets`, async () => {
    assert.match(await started(submitOne(`--time=1h ${options}`, variables)), /--threads 2 /);
  });
}
