import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND, execute, node, outputOf } from './support';

const linesOf = (finished) => outputOf(finished).trim().split('\n');
const lastNumbers = (line) =>
  /= (\S+) (?:±|\+-) ([\d.e-]+)/.exec(line).slice(1).map(Number) as [number, number];

test('the sweep gives the published A₃', () => {
  const points = linesOf(node(['examples/sweep.mjs'])).map((line) => JSON.parse(line));
  expect(points.map(({ alpha }) => alpha)).toEqual([0.125, 0.25, 0.375, 0.5]);
  for (const { alpha, A3, error } of points) {
    const square = Math.sin(Math.PI * alpha) ** 2;
    const published = 1 / 36 + square / (12 * Math.PI ** 2) - 1.652e-5 * square ** 2;
    expect(Math.abs(A3 - published)).toBeLessThan(4 * error);
    expect(error).toBeLessThan(3e-4);
  }
});

test('the cancelled runs keep their results', () => {
  const lines = linesOf(node(['examples/cancel.mjs']));
  expect(lines[0]).toContain('aborted: true');
  const [value, error] = lastNumbers(lines.at(-1));
  expect(error).toBeLessThan(2e-4);
  expect(value).toBeCloseTo(0.12443, 2);
});

test('the two engines agree far inside the error bar', () => {
  const rows = linesOf(node(['examples/engines.cjs'])).map((line) => line.split('│'));
  const [native, ts] = ["'native'", "'ts'"].map((engine) =>
    rows.find((row) => row[2]?.trim() === engine).map(Number),
  );
  expect(native[5]).toBeLessThan(2e-3);
  expect(Math.abs(native[4] - ts[4])).toBeLessThan(0.05 * native[5]);
});

test('Python reads a result and its covariance', () => {
  const folder = mkdtempSync(join(tmpdir(), 'anyon-virial-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const flags = ['--order=3', '--alpha=0.25,0.26', '--samples=1e5', '--seed=1', '--covariance'];
  const { stdout } = node([COMMAND, 'run', ...flags, '--format=json']);
  writeFileSync(join(folder, 'result.json'), stdout);
  const python = execute('python3', ['examples/read_result.py', join(folder, 'result.json')]);
  const [first, second, step] = linesOf(python).map(lastNumbers);
  expect(first[0]).toBeCloseTo(JSON.parse(stdout).A[3].value[0], 6);
  expect(step[0]).toBeCloseTo(second[0] - first[0], 6);
  expect(step[1]).toBeGreaterThan(0);
  expect(step[1]).toBeLessThan(first[1] / 2);
});
