import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { run } from '../../src/api/run';
import { samplesOf } from '../../src/paths/tally';
import { readRunFile } from '../../src/store/file';
import { MAIN, scratchFolder, startCli, untilSampling } from '../cli/support';
import { binsOf } from '../engine/support';
import { writeRunFile } from '../store/support';

const samplesIn = async (path) =>
  existsSync(path)
    ? (await readRunFile(path)).tallies.reduce((sum, tally) => sum + samplesOf(tally), 0)
    : 0;

test('a run that is killed again and again ends with the bits of an unbroken one', async () => {
  const out = join(scratchFolder(), 'run.json');
  const args = ['run', '--samples', '2e6', '--seed', '5', '--out', out, '--checkpoint', '1ms'];
  for (const threads of ['1', '3', '2', '1']) {
    const before = await samplesIn(out);
    const { child, ended } = startCli(...args, '--threads', threads);
    // Each read also shows that a save never leaves half a file.
    while ((await samplesIn(out)) === before) await setTimeout(5);
    child.kill('SIGKILL');
    await ended;
  }
  expect(await samplesIn(out)).toBeLessThan(1e7);
  const resumed = await run({ samples: 2e6, out });
  const unbroken = await run({ samples: 2e6, seed: 5 });
  expect({ ...resumed, cpuSeconds: 0 }).toEqual({ ...unbroken, cpuSeconds: 0 });
});

test('a run saves again and again while it goes on', async () => {
  const out = join(scratchFolder(), 'run.json');
  const controller = new AbortController();
  const saved = new Set();
  const onProgress = async () => {
    saved.add(await samplesIn(out));
    if (saved.size === 4) controller.abort();
  };
  const options = { partition: '111', time: 30, checkpoint: '1ms', threads: 1 };
  await run({ ...options, out, signal: controller.signal, onProgress });
  expect(saved.size).toBe(4);
});

test('a resumed run neither starts its stream again nor counts a chunk twice', async () => {
  const out = join(scratchFolder(), 'run.json');
  await run({ partition: '21', samples: 1536, seed: 3, out });
  const resumed = await run({ samples: 40_000, out });
  expect(resumed.G).toEqual((await run({ partition: '21', samples: 40_000, seed: 3 })).G);
  expect((await run({ samples: 100, out })).samples).toEqual(resumed.samples);
  expect((await run({ time: 0.05, out })).samples[21]).toBeGreaterThan(resumed.samples[21]);
});

test('a file resumes on the other engine, along the same paths', async () => {
  const out = join(scratchFolder(), 'run.json');
  const options = { partition: '111', alpha: 0.25, seed: 3 };
  await run({ ...options, samples: 20_000, out });
  const mixed = await run({ samples: 40_000, engine: 'ts', out });
  expect(mixed.engine).toBe('native+ts');
  const native = await run({ ...options, samples: 40_000 });
  // Rounding leaves 5·10⁻¹⁰, where other paths would leave 5·10⁻⁵.
  expect(Math.abs(mixed.G[111].value[0] - native.G[111].value[0])).toBeLessThan(3e-8);
});

test('options that contradict the file are refused by name, and the file is kept', async () => {
  const out = join(scratchFolder(), 'run.json');
  await run({ order: 3, samples: 512, seed: 3, out });
  const before = readFileSync(out);
  const others = {
    order: 2,
    partition: '111',
    seed: 4,
    stream: 1,
    estimator: 'count',
    placement: 'box',
    area: 3,
    alpha: 0.3,
  };
  for (const [name, value] of Object.entries(others)) {
    await expect(run({ [name]: value, samples: 1024, out })).rejects.toThrow(
      new RegExp(`^${name} .* contradicts`),
    );
  }
  expect(readFileSync(out)).toEqual(before);
});

test('an unwritable file fails before any sampling', async () => {
  const onProgress = () => expect.unreachable();
  await expect(run({ out: join(MAIN, 'run.json'), onProgress })).rejects.toThrow(/cannot write/);
});

test.runIf(process.platform === 'linux')(
  'a failed save keeps the last good file, and the result is printed',
  async () => {
    const out = join(scratchFolder(), 'run.json');
    const { child, ended } = startCli(
      'run',
      '--order',
      '3',
      '--time',
      '1h',
      '--out',
      out,
      '--format',
      'json',
    );
    await untilSampling(child);
    const before = readFileSync(out);
    // A limit on the size of files fails a write as a full disk does.
    spawnSync('prlimit', ['--fsize=4096', `--pid=${child.pid}`]);
    child.kill('SIGTERM');
    const { status, stdout, stderr } = await ended;
    const { samples, warnings } = JSON.parse(stdout);
    expect([status, samples[111] > 0]).toEqual([1, true]);
    expect(warnings.at(-1)).toMatch(/^cannot write/);
    expect(stderr).toMatch(/error: cannot write/);
    expect(readFileSync(out)).toEqual(before);
  },
);

test('counts and sums go on growing past 2³² samples', async () => {
  const out = join(scratchFolder(), 'run.json');
  const first = await run({ partition: '11', alpha: 0.5, samples: 2 ** 15, seed: 1, out });
  const data = await readRunFile(out);
  data.tallies[0].held[0].chunks *= 2 ** 17;
  data.tallies[0].bins = data.tallies[0].bins.map((sum) => sum * 2 ** 17);
  await writeRunFile(out, data);
  const later = await run({ samples: 2 ** 32 + 2 ** 15, out });
  expect(later.samples[11]).toBe(2 ** 32 + 2 ** 15);
  expect(later.G[11].value[0]).toBeCloseTo(first.G[11].value[0], 10);
  const [{ problem, bins }] = data.tallies;
  expect((await readRunFile(out)).tallies[0].bins).toEqual(
    await binsOf(problem, { firstChunk: 2 ** 23, chunkCount: 64, bins }),
  );
});

test.each(['an abort', 'an exception'])('%s keeps every sample that was reported', async (end) => {
  const out = join(scratchFolder(), 'run.json');
  const controller = new AbortController();
  let reported = 0;
  const onProgress = ({ samples }) => {
    reported = samples;
    if (end === 'an exception') throw new Error('mine');
    controller.abort();
  };
  const running = run({ partition: '111', time: '1h', out, signal: controller.signal, onProgress });
  if (end === 'an exception') await expect(running).rejects.toThrow('mine');
  else await running;
  expect(reported).toBeGreaterThan(0);
  expect(await samplesIn(out)).toBe(reported);
});
