import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { merge } from '../../src/api/merge';
import { run } from '../../src/api/run';
import { show } from '../../src/api/show';
import { exactG } from '../../src/theory/exact';
import { CLI, FIXTURE, scratch } from './support';

function cli(...args: string[]) {
  return spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' });
}

test.each([
  ['--order 4', ''],
  ['--order 3 --estimator count', '--format json --flavours 3 --covariance'],
  ['--partition 2+1+1 --diagrams --theta -pi/3', '--format csv'],
])('show prints what run %s printed', (options, view) => {
  const file = scratch()('run.json');
  const words = (text: string): string[] => text.split(' ').filter(Boolean);
  const ran = cli('run', ...words(`${options} ${view} --samples 1e4 --threads 1`), '--out', file);
  expect(ran.status).toBe(0);
  expect(cli('show', file, ...words(view)).stdout).toBe(ran.stdout);
});

test('a smooth file of format version 1 gives its alphas and their mirror images only', async () => {
  const { A } = await show(FIXTURE, { theta: 'pi/2,3pi/4' });
  // The published formula, 1/36 + sin²θ/12π² − 1.652·10⁻⁵ sin⁴θ.
  [0.036205, 0.031995].forEach((published, k) => {
    expect(A![3].error[k]).toBeLessThan(2.5e-4);
    expect(Math.abs(A![3].value[k] - published)).toBeLessThan(4 * A![3].error[k]);
  });
  expect(cli('show', FIXTURE, '--alpha', '0.3')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('sample it in a new run, with --alpha 0.3\n'),
  });
  await expect(show(FIXTURE, { alphas: 1 } as never)).rejects.toThrow('"alphas"');
});

test('a count file of format version 1 gives any alpha', async () => {
  const file = scratch()('count.json');
  writeFileSync(file, gunzipSync(readFileSync(join(FIXTURE, '..', 'version-1-count.json.gz'))));
  const { alpha, G } = await show(file, { alpha: [0.123, 0.25, 0.9] });
  alpha.forEach((at, k) => {
    expect(G[21].error[k]).toBeLessThan(3e-3);
    expect(Math.abs(G[21].value[k] - exactG([2, 1], at)!)).toBeLessThan(4 * G[21].error[k]);
  });
});

test('merge prints χ², and its file shows the same and can be resumed', async () => {
  const at = scratch();
  const options = { order: 3, alpha: '0.25,0.5', samples: 1e5, seed: 1, threads: 1 };
  await run({ ...options, stream: 1, out: at('b.json') });
  const { stdout } = cli('merge', at('b.json'), FIXTURE, '--out', at('all.json'));
  expect(stdout).toMatch(/χ² between the files: [\d.]+ for 1 degree/);
  expect(stdout.startsWith(cli('show', at('all.json')).stdout)).toBe(true);
  const resumed = await run({ samples: 512_000, out: at('all.json'), threads: 1 });
  expect(resumed).toMatchObject({ samples: { 111: 512_000 }, streams: 3 });
  expect((await merge([at('all.json'), at('b.json'), FIXTURE])).A).toEqual(resumed.A);
});
