import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { RunOptions } from '../../src/api/options/types';
import { report } from '../../src/api/report';
import { run } from '../../src/api/run';
import { cli, MAIN, scratchFolder } from '../cli/support';
import { lacksBrowser, openPage } from './browser';

async function runFile(options: RunOptions, name = 'run.json'): Promise<string> {
  const out = join(scratchFolder(), name);
  await run({ samples: 2048, seed: 1, threads: 1, ...options, out });
  return out;
}

test.each<[RunOptions, string[]]>([
  [{ order: 2 }, ['A2']],
  [{ order: 3, alpha: [0, 1] }, ['A3', 'G111']],
  [{ order: 4, alpha: '1/3', samples: 32768 }, ['A4', 'b4', 'A4-average-field', 'G22']],
  [{ order: 6, samples: 512 }, ['A6', 'A5', 'A4', 'A3', 'G321']],
  [{ order: 3, estimator: 'count', placement: 'box', samples: 32768 }, ['A3', 'windings-111']],
  [{ partition: '2+1', alpha: 0.5 }, ['G21-whole', 'G21']],
  [{ partition: '8', estimator: 'count' }, ['G8-whole', 'windings-8']],
  [{ partition: '2+1+1', diagrams: true }, ['G211-whole', 'G211-1', 'G211-3']],
  [{ partition: '3+2', line: true, estimator: 'count' }, ['line32-whole', 'windings-line32']],
])('a run of %j gives its figures, the main one first', async (options, expected) => {
  const html = await report(await runFile(options));
  const figures = [...html.matchAll(/<figure id="(.*?)"/g)].map(([, name]) => name);
  expect(figures[0]).toBe(expected[0]);
  expect(figures).toEqual(expect.arrayContaining(expected));
  expect(html.match(/.{0,40}(NaN|undefined|Infinity).{0,40}/)).toBeNull();
});

test('a file with no samples says so', async () => {
  const html = await report(await runFile({ partition: '2+2', samples: '22=0' }));
  expect(html).toContain('This run has no samples yet.');
});

test('the command on the page repeats the run', async () => {
  const file = await runFile({ partition: '2+2', alpha: '1/7,0.5', estimator: 'count' });
  const [, command] = /<pre>anyon-virial (.*?)<\/pre>/.exec(await report(file))!;
  const repeated = JSON.parse(cli(...command.split(' '), '--format', 'json').stdout);
  expect(repeated.G).toEqual((await run({ out: file, samples: 2048 })).G);
});

test.skipIf(lacksBrowser)('a file name stays text, on the page and in its command', async () => {
  const file = await runFile(
    { partition: '1+1' },
    `<img src=x onerror="alert(1)"> it's $HOME.json`,
  );
  const out = join(scratchFolder(), 'report.html');
  expect(cli('report', file, '--out', out).status).toBe(0);
  const { page, faults } = await openPage(out);
  const command = await page.locator('pre').last().innerText();
  const words = spawnSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' });
  expect(words.stdout.split('\n')[2]).toBe(file);
  expect([await page.locator('img').count(), faults]).toEqual([0, []]);
});

test('replaces a page, but never a run file', async () => {
  const file = await runFile({ order: 2 });
  const before = readFileSync(file, 'utf8');
  await expect(report(file, { out: file })).rejects.toThrow(/not an HTML page/);
  expect(readFileSync(file, 'utf8')).toBe(before);
  const out = join(scratchFolder(), 'page.html');
  await report(file, { out });
  expect(await report(file, { out })).toBe(readFileSync(out, 'utf8'));
});

test('names what is wrong with its input', async () => {
  const file = await runFile({ order: 2 });
  await expect(report(`${file}x`)).rejects.toThrow(/cannot read/);
  await expect(report(file, { ot: 'x' } as never)).rejects.toThrow(/unknown option "ot"/);
  await expect(report(file, { out: join(file, 'b.html') })).rejects.toThrow(/cannot write/);
});

test('neither an import nor `run` loads a plotting library', () => {
  const listModules = `process.on('exit', () => console.log(Object.keys(require.cache).join()));`;
  const loads = [
    `require(${JSON.stringify(join(MAIN, '../../index.js'))})`,
    `process.argv = ['node', 'run', '--order', '2']; require(${JSON.stringify(MAIN)})`,
  ];
  for (const load of loads) {
    const { stdout, status } = spawnSync(process.execPath, ['-e', listModules + load]);
    expect([status, String(stdout)]).toEqual([0, expect.stringContaining('result.js')]);
    expect(String(stdout)).not.toMatch(/resvg|report.chart/);
  }
});
