// Run by run.sh, against its one-node Slurm.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { test } from 'node:test';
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
  const [owner] = exec('find', folder, '-name', 'owner').split('\n');
  const { pid } = JSON.parse(readFileSync(owner, 'utf8'));
  assert.match(readFileSync(`/proc/${pid}/cmdline`, 'utf8'), /--threads\0[2]\0/);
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
    /Partition=test[^]*MinMemoryNode=0[^]*OverSubscribe=OK[^]*StdOut=.*merge\.log/,
  );

  const script = readFileSync(join(out, 'task.sh'), 'utf8');
  assert.throws(() => submit(), new RegExp(`job array ${array} still waits`));
  exec('scontrol', 'release', array);
  await until(queueIsEmpty);
  assert.match(readFileSync(join(out, 'merge.log'), 'utf8'), /3 of 3 tasks finished[^]*2 flavours/);

  assert.throws(() => submit('--time', '5s', '--', '-p', 'none'), /invalid partition/i);
  assert.ok(existsSync(join(out, 'task-2.done')));
  submit('--', '-p', 'test');
  assert.equal(readFileSync(join(out, 'task.sh'), 'utf8'), script);
  await until(queueIsEmpty);
  assert.match(readFileSync(join(out, 'merge.log'), 'utf8'), /3 of 3 tasks finished/);
});
