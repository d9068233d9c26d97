import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support';

const namesIn = (file, pattern) =>
  [...readFileSync(join(ROOT, file), 'utf8').matchAll(pattern)].map(([, name]) => name);

test('the API page lists exactly the exported names', () => {
  const exported = namesIn('src/index.ts', /(?<=^export \S* ?\{[^}]*)\b(\w+)(?=,|\s*\})/gm);
  const listed = namesIn('docs/api.md', /^\| `(\w+)(?:\(.*?\))?`(?=[^]*^## Progress)/gm);
  expect(exported).toContain('RunOptions');
  expect(listed.sort()).toEqual(exported.sort());
});
