// What differs on Windows. It runs in a project that installed the package.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { eos, run, show } from 'anyon-virial';

const COMMAND = resolve('node_modules/anyon-virial/dist/cli/main.js');
const out = resolve('my runs', 'a b.json');
assert.match(out, /^[A-Z]:\\/);
const samplesIn = () =>
  show(out).then(
    ({ samples }) => samples[111],
    () => 0,
  );

const flags = ['--order=3', '--seed=1', '--threads=1', `--out=${out}`];
const child = spawn(
  process.execPath,
  [COMMAND, 'run', ...flags, '--time=10m', '--checkpoint=0.2s'],
  { stdio: 'ignore' },
);
while ((await samplesIn()) === 0) {
  assert.equal(child.exitCode, null);
  await setTimeout(200);
}
await assert.rejects(run({ out, time: 1 }), /is in use/);
child.kill('SIGKILL');
await once(child, 'exit');

const samples = (await samplesIn()) + 1e5;
execFileSync(process.execPath, [COMMAND, 'run', ...flags, `--samples=${samples}`]);
const whole = await run({ order: 3, seed: 1, samples, engine: 'native' });
assert.deepEqual((await show(out)).A, whole.A);
console.log('a run keeps its lock, and resumes bit for bit after a kill');

const reader = await open(out);
const closed = setTimeout(1500).then(() => reader.close());
assert.equal((await run({ out, samples: samples + 512 })).saveError, undefined);
assert.equal(await samplesIn(), whole.samples[111] + 512);
await closed;
console.log('a save waits for a reader');

// By a coarse clock, one chunk would mostly take no time.
for (let seed = 1; seed <= 20; seed++) {
  assert((await run({ partition: '11', samples: 512, seed })).cpuSeconds > 0);
}
console.log('a short batch takes some time');

const plot = resolve('my runs', 'eos.png');
await eos({ alpha: 0.5, plot });
assert.match(readFileSync(plot, 'latin1'), /^.PNG/);
assert.equal((await run({ order: 3, samples: 512, engine: 'ts' })).samples[111], 512);
console.log('a PNG and the TypeScript engine work');
