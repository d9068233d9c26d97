// Release 0.4.0 drew the levels of non-abelian anyons without multilevel sampling, and so with far more noise.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { levels, merge } from '../../src/index';
import { chunksOf } from '../../src/paths/tally';
import { readRunFile } from '../../src/store/file';
import { FIXTURES, scratch } from './support';

const OLD = join(FIXTURES, 'version-8.json');

test('its samples count, but are never added to the sums of a resume or a merge', async () => {
  const at = scratch();
  copyFileSync(OLD, at('resumed.json'));
  const resumed = await levels({ out: at('resumed.json'), samples: 9 * 512, threads: 1 });
  expect(resumed.samples['3@0.25']).toBe(9 * 512);
  await merge([OLD, at('resumed.json')], { out: at('merged.json') });
  for (const file of ['resumed.json', 'merged.json']) {
    const { tallies } = await readRunFile(at(file));
    expect(tallies.map(chunksOf).sort()).toEqual([1, 1, 1, 8, 8, 8]);
  }
});
