import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../cli/support';
import { COMMAND, node, outputOf } from './support';

const preload = (name) => `--require=${join(__dirname, 'programs', `${name}.cjs`)}`;
const RUN = ['run', '--partition=11', '--alpha=0.25', '--samples=4e4', '--threads=1'];

test.each([
  [['info'], 0],
  [['--version'], 0],
  [['run', '--order=99'], 2],
])('%j exits though the compiler waits for the collector', (args, status) => {
  const flags = ['--allow-natives-syntax', '--expose-gc', '--concurrent-recompilation-delay=300'];
  expect(node([...flags, preload('deadlock'), COMMAND, ...args]).status).toBe(status);
});

test.each([
  ['a run', () => RUN],
  ['a run that fails', () => [...RUN, `--out=${scratchFolder()}/`]],
  ['a paper that fails', () => ['paper', '--time=never', `--out=${scratchFolder()}`]],
])('SIGTERM ends a process that hangs after %s', (_, args) => {
  expect(node([preload('stuck'), COMMAND, ...args()]).signal).toBe('SIGTERM');
});

test("the library leaves its host's flags alone", () => {
  // V8 makes this tag from its version and its flags.
  const script = `import { cachedDataVersionTag } from 'node:v8';
    const before = cachedDataVersionTag();
    const { run } = await import('anyon-virial');
    await run({ partition: '11', samples: 512, threads: 1, out: process.argv[1] });
    console.log(cachedDataVersionTag() === before);`;
  const out = join(scratchFolder(), 'run.json');
  expect(outputOf(node(['--input-type=module', '-e', script, out]))).toBe('true\n');
});
