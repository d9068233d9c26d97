import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { describe, expect, onTestFinished, test } from 'vitest';
import { run } from '../../src/api/run';
import { openCheckpoint } from '../../src/store/checkpoint';
import { readRunFile } from '../../src/store/file';
import { explained, ignoring } from '../../src/values/errors';
import { ROOT, scratch, syntheticRun, writeRunFile } from './support';

const onLinux = test.runIf(process.platform === 'linux');

/** A program that opens `path` as `checkpoint`, and goes on with `body`. */
function program(path: string, body: string): string {
  const store = JSON.stringify(join(ROOT, 'dist', 'store', 'checkpoint'));
  return `require(${store}).openCheckpoint(${JSON.stringify(path)}).then(async (checkpoint) => {${body}})`;
}

async function start(path: string, body = 'setInterval(() => {}, 1000)'): Promise<ChildProcess> {
  const child = spawn(process.execPath, ['-e', program(path, `console.log('open'); ${body}`)]);
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child.stdout, 'data');
  return child;
}

async function kill(child: ChildProcess): Promise<void> {
  child.kill('SIGKILL');
  await once(child, 'exit');
}

function ownerFile(path: string): string {
  return join(`${path}.lock`, fs.readdirSync(`${path}.lock`)[0], 'owner');
}

function editOwner(path: string, changes: object): void {
  const owner = JSON.parse(fs.readFileSync(ownerFile(path), 'utf8'));
  fs.writeFileSync(ownerFile(path), JSON.stringify({ ...owner, ...changes }));
}

const ELSEWHERE = { host: 'node7', processSpace: 'node7' };

describe('saving', () => {
  test('stores the data as it was at the call, in order, and leaves only the file', async () => {
    const at = scratch();
    const checkpoint = await openCheckpoint(at('run.json'));
    expect(checkpoint.existing).toBeUndefined();
    const last = syntheticRun({ chunks: 70 });
    void checkpoint.save(syntheticRun({ estimator: 'count' }));
    void checkpoint.save(last);
    Object.assign(last.tallies[0], syntheticRun({ chunks: 80 }).tallies[0]);
    await checkpoint.close();
    expect(await readRunFile(at('run.json'))).toEqual(syntheticRun({ chunks: 70 }));
    expect(fs.readdirSync(at())).toEqual(['run.json']);
  });

  test('a kill during a save leaves a whole checkpoint, and no litter for long', async () => {
    const at = scratch();
    await writeRunFile(at('run.json'), syntheticRun({ estimator: 'count' }));
    const saveForEver = `for (const [tally] = checkpoint.existing.tallies; ; ) {
      tally.bins.fill(++tally.held[0].chunks);
      await checkpoint.save(checkpoint.existing);
      console.log('saved');
    }`;
    for (let round = 0; round < 6; round++) {
      const child = await start(at('run.json'), saveForEver);
      await once(child.stdout!, 'data');
      const next = join(ownerFile(at('run.json')), '..', 'next');
      while (!fs.existsSync(next)) await setTimeout(1);
      await kill(child);
      const [{ bins, held }] = (await readRunFile(at('run.json'))).tallies;
      expect(new Set(bins)).toEqual(new Set([held[0].chunks]));
    }
    await writeRunFile(at('run.json'), syntheticRun());
    expect(fs.readdirSync(at())).toEqual(['run.json']);
  });

  test('a write that fails half way keeps the last good file', async () => {
    const at = scratch();
    const data = syntheticRun({ estimator: 'count' });
    await writeRunFile(at('run.json'), data);
    const save = `checkpoint.existing.tallies[0].held[0].chunks++;
      await checkpoint.save(checkpoint.existing).catch((error) => console.log(error.message));
      await checkpoint.close();`;
    const limited = ['-c', 'ulimit -f 100; exec "$@"', 'sh', process.execPath, '-e'];
    const { stdout } = spawnSync('sh', [...limited, program(at('run.json'), save)]);
    expect(String(stdout)).toBe(`cannot write ${at('run.json')}: file too large\n`);
    expect(await readRunFile(at('run.json'))).toEqual(data);
    expect(fs.readdirSync(at())).toEqual(['run.json']);
  });

  test('keeps a link and the permissions, and locks the file under either name', async () => {
    const at = scratch();
    fs.symlinkSync('real.json', at('link.json'));
    const checkpoint = await openCheckpoint(at('link.json'));
    await expect(openCheckpoint(at('real.json'))).rejects.toThrow('is in use');
    await checkpoint.save(syntheticRun());
    fs.chmodSync(at('real.json'), 0o640);
    await checkpoint.save(syntheticRun());
    await checkpoint.close();
    expect(fs.lstatSync(at('link.json')).isSymbolicLink()).toBe(true);
    expect(fs.statSync(at('real.json')).mode & 0o777).toBe(0o640);
  });

  test('an unwritable path fails at once', async () => {
    const at = scratch();
    fs.writeFileSync(at('file'), '');
    spawnSync('mkfifo', [at('pipe')]);
    await expect(openCheckpoint(at('file/run.json'))).rejects.toThrow('not a directory');
    await expect(openCheckpoint(at())).rejects.toThrow('names a folder');
    await expect(openCheckpoint(at('new/'))).rejects.toThrow('names a folder');
    await expect(openCheckpoint(at('pipe'))).rejects.toThrow('not a regular file');
    await expect(run({ out: '' })).rejects.toThrow('must be a path');
  });

  test('installs no signal handler', async () => {
    const events = process.eventNames();
    const checkpoint = await openCheckpoint(scratch()('run.json'));
    await checkpoint.save(syntheticRun());
    expect(process.eventNames()).toEqual(events);
    await checkpoint.close();
  });
});

describe('the lock', () => {
  test('goes to exactly one of many rivals for the file of a dead run', async () => {
    const path = scratch()('run.json');
    const child = await start(path);
    await expect(openCheckpoint(path)).rejects.toThrow(`process ${child.pid}`);
    await kill(child);
    const rivals = await Promise.allSettled(Array.from({ length: 12 }, () => openCheckpoint(path)));
    const winners = rivals.filter((rival) => rival.status === 'fulfilled');
    expect(winners).toHaveLength(1);
    for (const rival of rivals) {
      if (rival.status === 'rejected') expect(rival.reason.message).toContain('is in use');
    }
    await winners[0].value.close();
  });

  onLinux('stays with a run that is stopped, however long', async () => {
    const path = scratch()('run.json');
    (await start(path)).kill('SIGSTOP');
    fs.utimesSync(ownerFile(path), 0, 0);
    await expect(openCheckpoint(path)).rejects.toThrow('is in use');
  });

  onLinux('is free when another process has the id of the dead run', async () => {
    const path = scratch()('run.json');
    await kill(await start(path));
    editOwner(path, { pid: process.pid });
    await expect(writeRunFile(path, syntheticRun())).resolves.toBeUndefined();
  });

  onLinux('is held by a worker thread until it is terminated', async () => {
    const path = scratch()('run.json');
    const hold = `require('worker_threads').parentPort.postMessage(0); setInterval(() => {}, 1000)`;
    const worker = new Worker(program(path, hold), { eval: true });
    await once(worker, 'message');
    await expect(openCheckpoint(path)).rejects.toThrow('is in use');
    await worker.terminate();
    await expect(writeRunFile(path, syntheticRun())).resolves.toBeUndefined();
  });

  test('stays with a live run on another host, and is free once its heartbeat stops', async () => {
    const path = scratch()('run.json');
    const child = await start(path);
    editOwner(path, ELSEWHERE);
    await expect(openCheckpoint(path)).rejects.toThrow('on node7');
    await kill(child);
    fs.utimesSync(ownerFile(path), new Date(), new Date(Date.now() + 3_600_000));
    await expect(writeRunFile(path, syntheticRun())).resolves.toBeUndefined();
  });

  test('is free when a power cut emptied it', async () => {
    const path = scratch()('run.json');
    fs.mkdirSync(join(`${path}.lock`, randomUUID()), { recursive: true });
    fs.writeFileSync(ownerFile(path), '');
    fs.utimesSync(ownerFile(path), 0, 0);
    await expect(writeRunFile(path, syntheticRun())).resolves.toBeUndefined();
  });

  test('never removes what is not a lock', async () => {
    const at = scratch();
    fs.writeFileSync(at('a.json.lock'), 'mine');
    fs.mkdirSync(at('b.json.lock/notes'), { recursive: true });
    await expect(openCheckpoint(at('a.json'))).rejects.toThrow('is in the way');
    await expect(openCheckpoint(at('b.json'))).rejects.toThrow('is in the way');
    expect(fs.existsSync(at('a.json.lock')) && fs.existsSync(at('b.json.lock/notes'))).toBe(true);
  });
});

describe('a run that slept, and was taken for dead by another host', () => {
  async function overtaken(path: string) {
    const sleeper = await openCheckpoint(path);
    onTestFinished(() => sleeper.close());
    await sleeper.save(syntheticRun());
    editOwner(path, ELSEWHERE);
    fs.utimesSync(ownerFile(path), 0, 0);
    return { sleeper, other: await openCheckpoint(path) };
  }

  test('cannot replace what the other wrote', async () => {
    const path = scratch()('run.json');
    const { sleeper, other } = await overtaken(path);
    await expect(sleeper.save(syntheticRun({ chunks: 65 }))).rejects.toThrow('is in use');
    await other.save(syntheticRun({ chunks: 99 }));
    await other.close();
    await expect(sleeper.save(syntheticRun({ chunks: 65 }))).rejects.toThrow('taken it over');
    await expect(sleeper.save(syntheticRun({ chunks: 66 }))).rejects.toThrow('taken it over');
    expect(await readRunFile(path)).toEqual(syntheticRun({ chunks: 99 }));
  });

  test('goes on if the other wrote nothing', async () => {
    const path = scratch()('run.json');
    const { sleeper, other } = await overtaken(path);
    await other.close();
    await sleeper.save(syntheticRun({ chunks: 65 }));
    await expect(openCheckpoint(path)).rejects.toThrow('is in use');
    expect(await readRunFile(path)).toEqual(syntheticRun({ chunks: 65 }));
  });
});

test('a stale handle and a full quota have names, which Node 20 does not give them', async () => {
  const faultOf = (name) => {
    const errno = -constants.errno[name];
    return Object.assign(new Error(), { errno, code: `Unknown system error ${errno}` });
  };
  expect(ignoring('ESTALE')(faultOf('ESTALE'))).toBeUndefined();
  expect(() => ignoring('ESTALE')(faultOf('EDQUOT'))).toThrow();
  await expect(explained('write a.json', () => Promise.reject(faultOf('EDQUOT')))).rejects.toThrow(
    'cannot write a.json: disk quota exceeded',
  );
});

onLinux('the lock renames no folder that holds an open file', () => {
  const path = scratch()('run.json');
  // As a Windows drive does under WSL.
  const strict = `const fs = require('node:fs'), { rename } = fs.promises;
    const opened = () => fs.readdirSync('/proc/self/fd').flatMap((fd) => {
      try { return fs.readlinkSync('/proc/self/fd/' + fd); } catch { return []; }
    });
    fs.promises.rename = async (from, to) => {
      if (opened().some((file) => file.startsWith(from + '/'))) throw new Error('open file');
      console.log('renamed');
      return rename(from, to);
    };`;
  const { stdout, stderr } = spawnSync(process.execPath, [
    '-e',
    strict + program(path, 'await checkpoint.close()'),
  ]);
  expect([String(stdout), String(stderr)]).toEqual(['renamed\n', '']);
});

test.runIf(process.getuid?.() === 0)('a colleague can clear a dead lock and resume', async () => {
  const at = scratch();
  const group = 64000;
  fs.chownSync(at(), 0, group);
  fs.chmodSync(at(), 0o770);
  // All is loaded first, as the package may lie where these users cannot read.
  const runAs = (user: number, end: string) =>
    spawnSync(
      process.execPath,
      [
        '-e',
        `const { run } = require(${JSON.stringify(ROOT)});
      run({ order: 3, samples: 512, out: ${JSON.stringify(at('warm.json'))} }).then(async () => {
        process.setgroups([${group}]); process.setgid(${user}); process.setuid(${user}); process.umask(0o022);
        await run({ order: 3, time: 0.2, out: ${JSON.stringify(at('run.json'))}, onProgress() { ${end} } });
      })`,
      ],
      { encoding: 'utf8' },
    );
  expect(runAs(64001, "process.kill(process.pid, 'SIGKILL')").signal).toBe('SIGKILL');
  expect(fs.existsSync(at('run.json.lock'))).toBe(true);
  expect(runAs(64002, '')).toMatchObject({ status: 0, stderr: '' });
  expect(fs.readdirSync(at())).toEqual(['run.json', 'warm.json']);
  fs.chmodSync(at('run.json'), 0o444);
  expect(runAs(64001, '').stderr).toContain('permission denied');
});
