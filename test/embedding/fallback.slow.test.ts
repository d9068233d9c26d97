import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { COMMAND, node } from './support';

const folder = mkdtempSync(join(tmpdir(), 'anyon-virial-'));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, 'damaged', 'build', 'Release'), { recursive: true });
writeFileSync(join(folder, 'damaged', 'build', 'Release', 'anyon_virial.node'), 'no binary');

const RUN = ['run', '--partition=21', '--alpha=0.25', '--samples=4e4', '--seed=1', '--format=json'];

describe.each([
  ['missing', `no binary for ${process.platform}-${process.arch}`],
  ['damaged', 'anyon_virial.node'],
])('with a %s binary', (name, cause) => {
  // node-gyp-build then looks in that folder instead of ours.
  const env = { ANYON_VIRIAL_PREBUILD: join(folder, name) };
  const complaints = (stderr) => stderr.split('\n').filter((line) => line.includes(cause));
  const cure = [expect.stringContaining('"npm run build"')];

  test('the command falls back with one warning', () => {
    const { status, stdout, stderr } = node([COMMAND, ...RUN], env);
    expect([status, JSON.parse(stdout).engine]).toEqual([0, 'ts']);
    expect(complaints(stderr)).toEqual(cure);
  });

  test('--engine native is refused in one line', () => {
    const { status, stdout, stderr } = node([COMMAND, ...RUN, '--engine=native'], env);
    expect([status, stdout]).toEqual([2, '']);
    expect(complaints(stderr)).toEqual(cure);
    expect(stderr.trim().split('\n')).toHaveLength(1);
  });

  test('the API warns once over two runs', () => {
    const script = `import { run } from 'anyon-virial';
      for (const seed of [1, 2]) console.log((await run({ partition: '2', alpha: 0.25, samples: 512, seed })).engine);`;
    const { stdout, stderr } = node(['--input-type=module', '-e', script], env);
    expect(stdout).toBe('ts\nts\n');
    expect(complaints(stderr)).toEqual(cure);
  });
});
