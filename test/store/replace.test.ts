import { readFileSync, writeFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { replaceFile } from '../../src/store/replace';
import { scratchFolder } from '../cli/support';

vi.mock('node:fs/promises', { spy: true });

test.each([
  ['EPERM', 'new'],
  ['EBUSY', 'new'],
  ['EIO', 'old'],
])('after two renames that fail with %s, the file is the %s one', async (code, content) => {
  const target = join(scratchFolder(), 'a.json');
  writeFileSync(target, 'old');
  const fault = Object.assign(new Error(code), { code });
  vi.mocked(rename).mockReset().mockRejectedValueOnce(fault).mockRejectedValueOnce(fault);
  const [{ status }] = await Promise.allSettled([replaceFile(target, `${target}.next`, ['new'])]);
  expect(status).toBe(content === 'new' ? 'fulfilled' : 'rejected');
  expect(readFileSync(target, 'utf8')).toBe(content);
});
