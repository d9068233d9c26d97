import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import * as fs from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { openCheckpoint } from '../../src/store/checkpoint';
import { readRunFile } from '../../src/store/file';
import { scratch, syntheticRun, writeRunFile } from './support';

vi.mock('node:fs/promises', { spy: true });
vi.mock('node:timers/promises', async (original) => ({
  ...(await original()),
  setTimeout: async () => {},
}));
afterEach(() => void vi.resetAllMocks());

const real = await vi.importActual('node:fs/promises');
const faultOf = (code) => Object.assign(new Error(code), { code, errno: -1 });

/** A run file, with the lock of a run that is long dead. */
async function abandonedRun() {
  const at = scratch();
  await writeRunFile(at('run.json'), syntheticRun());
  const folder = join(at('run.json.lock'), randomUUID());
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'owner'), '');
  utimesSync(join(folder, 'owner'), 0, 0);
  return at;
}

test.each([
  ...['open', 'readdir', 'readFile', 'writeFile', 'rename', 'rm', 'rmdir'].flatMap((name) => [
    [name, 'EPERM'],
    [name, 'EBUSY'],
  ]),
  ...['rename', 'rm', 'rmdir'].map((name) => [name, 'EACCES']),
])('a run locks, resumes and saves though each %s fails twice with %s', async (name, code) => {
  const at = await abandonedRun();
  const calls = new Map();
  vi.mocked(fs[name]).mockImplementation(async (path, ...rest) => {
    const count = (calls.get(path) ?? 0) + 1;
    calls.set(path, count);
    // No scanner holds the folder itself.
    if (path.startsWith(`${at()}/`) && count % 3 !== 0) throw faultOf(code);
    return real[name](path, ...rest);
  });
  await writeRunFile(at('run.json'), syntheticRun({ chunks: 70 }));
  expect(Math.max(...calls.values())).toBeGreaterThanOrEqual(3);
  expect(await readRunFile(at('run.json'))).toEqual(syntheticRun({ chunks: 70 }));
  expect(readdirSync(at())).toEqual(['run.json']);
});

test('a refusal that lasts is named, and leaves nothing behind', async () => {
  const at = scratch();
  vi.mocked(fs.rename).mockRejectedValue(faultOf('EPERM'));
  await expect(openCheckpoint(at('run.json'))).rejects.toThrow('operation not permitted');
  expect(readdirSync(at())).toEqual([]);
});

test('a file that may not be read is tried once', async () => {
  const at = await abandonedRun();
  vi.mocked(fs.readFile).mockClear().mockRejectedValue(faultOf('EACCES'));
  await expect(readRunFile(at('run.json'))).rejects.toThrow('cannot read');
  expect(fs.readFile).toHaveBeenCalledOnce();
});
