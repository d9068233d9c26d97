import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { paper } from '../../src/api/paper';
import { resultOf } from '../../src/methods/cluster/result';
import type { PaperResult } from '../../src/paper/output';
import { jobsOf } from '../../src/paper/plan';
import { readRunFile } from '../../src/store/file';
import { cli, cliJson, scratchFolder, startCli } from '../cli/support';
import { lacksBrowser, openPage } from '../report/browser';

const samplesIn = async (file: string) => resultOf(await readRunFile(file)).samples;

describe('a short run of the whole paper', () => {
  const out = mkdtempSync(join(tmpdir(), 'anyon-'));
  let result: PaperResult;
  beforeAll(() => {
    result = cliJson('paper', '--time', '6s', '--seed', '5', '--out', out);
  });
  afterAll(() => rmSync(out, { recursive: true, force: true }));

  function rowsOf(figure: string, series: string): number[][] {
    const lines = readFileSync(join(out, 'figures', `${figure}.csv`), 'utf8').split('\n');
    return lines
      .filter((line) => line.endsWith(`,${series}`))
      .map((line) => line.split(',', 3).map(Number));
  }

  test('writes the twelve figures and eight more, each as SVG, PNG and CSV', () => {
    const names = readdirSync(join(out, 'figures'));
    const stems = names.filter((name) => name.endsWith('.svg')).map((name) => name.slice(0, -4));
    expect(stems).toHaveLength(20);
    expect(stems.filter((stem) => /^fig\d\d-/.test(stem))).toHaveLength(12);
    expect(stems).toEqual(
      expect.arrayContaining(['paths', 'windings-4', 'box-area', 'A3-average-field']),
    );
    for (const stem of stems) {
      const read = (type: string) => readFileSync(join(out, 'figures', `${stem}.${type}`));
      expect(read('svg').toString()).not.toMatch(/NaN|undefined/);
      expect(read('png').subarray(1, 4).toString()).toBe('PNG');
      expect(read('csv').toString()).toMatch(/^\w+,\w+,error,series\n/);
      if (stem.startsWith('fig')) {
        expect(rowsOf(stem, 'Imaginary part (count)').length).toBeGreaterThan(50);
      }
    }
  });

  test('draws what the run file holds, less the polynomial', async () => {
    const { A, G } = resultOf(await readRunFile(result.runs[0]), { alpha: [0.25] });
    const at = (figure: string) => rowsOf(figure, 'Monte Carlo').find(([x]) => x === 0.25)!;
    expect(at('fig07-A4')).toEqual([0.25, A![4].value[0], A![4].error[0]]);
    expect(at('fig01-G1111')[1]).toBeCloseTo(G[1111].value[0] - 16 * (-3 / 16) ** 3, 12);
  });

  test('sets each claim beside our value', () => {
    const claim = result.claims.find(({ claim }) => claim.startsWith('A₄ at α = 1/2'))!;
    const ell = Math.log(2 + Math.sqrt(3)) / Math.sqrt(3);
    const published = ell / (16 * Math.PI ** 2) - 0.0053;
    expect(claim.paper).toEqual({ value: expect.closeTo(published, 12), error: 0.0003 });
    const { value, error } = claim.ours as { value: number; error: number };
    expect(claim.sigmas).toBeCloseTo((value - published) / Math.hypot(error, 0.0003), 8);
  });

  const has = (...command: string[]) => spawnSync(command[0], command.slice(1)).status === 0;

  test.skipIf(!has('/usr/bin/python3', '-c', 'import pandas'))('its CSV loads in pandas', () => {
    const script = `import sys, pandas
for file in sys.argv[1:]: print(len(pandas.read_csv(file).drop(columns='remark', errors='ignore').select_dtypes('number').columns))`;
    const files = result.files.filter((file) => file.endsWith('.csv'));
    const { stdout } = spawnSync('/usr/bin/python3', ['-c', script, ...files]);
    expect(String(stdout).trim().split('\n')).toEqual(['7', ...files.slice(1).map(() => '3')]);
  });

  test.skipIf(!has('gnuplot', '--version'))('its CSV loads in gnuplot', () => {
    const script = `set datafile separator ','; set print '-';
      stats 'fig07-A4.csv' using 1:(strcol(4) eq 'Monte Carlo' ? $2 : NaN) nooutput; print STATS_records`;
    const { stdout } = spawnSync('gnuplot', ['-e', script], { cwd: join(out, 'figures') });
    expect(Number(stdout)).toBe(49);
  });

  test.skipIf(lacksBrowser)('its page works offline, on a laptop and on a phone', async () => {
    const { page, faults } = await openPage(result.page);
    const figures = result.files.filter((file) => file.endsWith('.png')).length + 1;
    for (const width of [1366, 360]) {
      await page.setViewportSize({ width, height: 768 });
      const charts = await page.locator('figure svg:visible').evaluateAll((all) =>
        all.map((svg) => ({
          width: svg.getBoundingClientRect().width,
          marks: [...svg.querySelectorAll('.role-mark path:not([opacity="0"])')].filter(
            (mark) => mark.getBoundingClientRect().width > 0,
          ).length,
        })),
      );
      expect(charts).toHaveLength(figures);
      expect(charts.filter((chart) => chart.width < 300 || chart.marks < 2)).toEqual([]);
      // Also with a label left over from the wider window.
      const pageWidth = () => page.evaluate(() => document.documentElement.scrollWidth);
      await expect.poll(pageWidth, { timeout: 20_000 }).toBe(width);

      const point = page.locator('#A4 .chart:visible [aria-label^="Monte Carlo; α = 0.75;"]');
      await point.hover({ force: true });
      expect(await page.locator('#tip').innerText()).toMatch(/^Monte Carlo\nα = 0.75\n.*\(\d+\)$/);
    }
    expect(await page.locator('.claims tbody tr').count()).toBe(result.claims.length);
    expect(await page.locator('.diagrams').last().innerText()).toMatch(/6\D+12\D+3\D+4\D+12/);
    expect(await page.locator('pre').first().innerText()).toContain('--seed 5');
    expect(faults).toEqual([]);
  });

  test('refuses another seed in the same folder', async () => {
    await expect(paper({ out, seed: 6 })).rejects.toThrow(/seed 6 contradicts .* seed 5/);
  });

  test('goes on from its files, and after SIGINT still draws everything', async () => {
    const total = async () => {
      const counts = await Promise.all(result.runs.map(samplesIn));
      return counts.flatMap(Object.values).reduce((sum, count) => sum + count);
    };
    const before = await total();
    rmSync(join(out, 'figures'), { recursive: true });
    const { child, ended } = startCli('paper', '--time', '1h', '--out', out, '--format', 'json');
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    const { status, stdout } = await ended;
    expect(status).toBe(130);
    expect(JSON.parse(stdout)).toMatchObject({ aborted: true, seed: 5 });
    expect(readdirSync(join(out, 'figures')).filter((name) => /^fig/.test(name))).toHaveLength(48);
    expect(await total()).toBeGreaterThan(before);
  });
});

test('an abort in the first run gives a page that says what is missing', async () => {
  const controller = new AbortController();
  const { warnings, aborted, runs } = await paper({
    out: scratchFolder(),
    estimator: 'count',
    placement: 'box',
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  expect([aborted, runs.length]).toEqual([true, 1]);
  expect(warnings.at(-2)).toMatch(/of the twelve figures have samples/);
  expect(warnings.at(-1)).toMatch(/^interrupted/);
});

test('no two runs share a random stream, whatever the method', () => {
  const streams = new Map(
    (['smooth', 'count'] as const)
      .flatMap((estimator) =>
        (['tree', 'box'] as const).flatMap((placement) => jobsOf({ estimator, placement })),
      )
      .map(({ name, settings }) => [name, settings.stream]),
  );
  expect(new Set(streams.values()).size).toBe(streams.size);
});

test('the paper’s own method needs no second run for the imaginary parts', () => {
  const jobs = jobsOf({ estimator: 'count', placement: 'box' });
  const methods = jobs.filter(({ role }) => role !== 'area').map(({ settings }) => settings);
  expect(methods).toHaveLength(6);
  for (const method of methods)
    expect(method).toMatchObject({ estimator: 'count', placement: 'box' });
});

test.each([
  [{}, /out must be a path/],
  [{ out: 'unused', tiem: 1 }, /unknown option "tiem"/],
  [{ out: 'unused', time: '3 weeks' }, /time must be/],
  [{ out: 'unused', estimator: 'fast' }, /estimator must be/],
])('refuses %j', async (options, message) => {
  await expect(paper(options as never)).rejects.toThrow(message);
});

test('a damaged run file is refused before any sampling, and kept', () => {
  const out = scratchFolder();
  const file = join(out, 'runs', 'order4-smooth-tree.json');
  mkdirSync(join(out, 'runs'));
  writeFileSync(file, '{');
  const { status, stderr } = cli('paper', '--out', out);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: .*order4-smooth-tree.*\n$/)]);
  expect([readdirSync(join(out, 'runs')).length, readFileSync(file, 'utf8')]).toEqual([1, '{']);
});
