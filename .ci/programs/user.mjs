// Fed to Node in a project that installed the package. Argument: the engine that must run.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { run } from 'anyon-virial';

const options = { partition: '11', alpha: 0.25, samples: 1e5, seed: 1 };
const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
const results = [
  JSON.parse(execFileSync('node_modules/.bin/anyon-virial', ['run', ...flags, '--format=json'])),
  await run(options),
  await createRequire(`${process.cwd()}/`)('anyon-virial').run(options),
];
for (const { engine, G } of results) {
  assert.equal(engine, process.argv[2]);
  assert(Math.abs(G[11].value[0] + 3 / 16) < 4 * G[11].error[0] && G[11].error[0] < 1e-3);
}
// Its workers load their code from the installed folder.
assert.equal((await run({ ...options, samples: 512, engine: 'ts' })).samples[11], 512);
