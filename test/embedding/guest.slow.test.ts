import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMAND, execute, node, outputOf, program, reportOf } from './support';

test('importing prints nothing, starts nothing, and gives the names of require', () => {
  const { before, after, names, differing } = reportOf([program('import')]);
  expect(after).toEqual(before);
  expect(differing).toEqual([]);
  expect(names).toContain('run');
});

test('the binding survives any arguments', () => {
  const { refused, sampled, walked } = reportOf([program('arguments'), 1000]);
  expect(refused).toBeGreaterThan(300);
  expect(sampled).toBeGreaterThan(100);
  expect(walked).toBeGreaterThan(100);
});

test.runIf(process.platform === 'linux')('the default thread count respects affinity', () => {
  const [, cpu] = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'));
  const info = execute('taskset', ['-c', cpu, process.execPath, COMMAND, 'info', '--format=json']);
  expect(JSON.parse(outputOf(info)).threads).toBe(1);
});

describe.each([
  ['native', 12, 1000],
  ['ts', 3, 20],
])('the %s engine', (engine, workers, runs) => {
  test.each([
    ['abort', true],
    ['break', true],
    ['pipeline', 'full at 211'],
    ['throw', 'from onProgress'],
  ])('leaves no thread after %s', (way, outcome) => {
    expect(reportOf([program('ending'), engine, way])).toEqual({ outcome, threadsLeft: 0 });
  });

  test.each(['exit', 'exitWithWorker'])('lets the process go on %s', (way) => {
    expect(node([program('ending'), engine, way])).toMatchObject({ status: 7, stderr: '' });
  });

  test("lets the process end on the host's uncaught exception", () => {
    const { status, stderr } = node([program('ending'), engine, 'crash']);
    expect(status).toBe(1);
    expect(stderr).toContain('SyntaxError');
  });

  test('survives Workers that end in mid-run', () => {
    const report = reportOf([program('terminate'), engine, workers]);
    expect(report).toEqual({ exitCodes: [1, 7], samples: { 211: 1024 } });
  });

  test('gives the same results alone, side by side and in Workers', () => {
    const { alone, together, inWorkers } = reportOf([program('neighbours'), engine]);
    expect(alone[0][211].error[0]).toBeGreaterThan(0);
    expect(together).toEqual(alone);
    expect(inWorkers).toEqual(alone);
  });

  test("leaves the event loop and libuv's pool free", () => {
    const report = reportOf([program('pool'), engine], { UV_THREADPOOL_SIZE: '1' });
    expect(report).toEqual({ reads: 20, chunks: 0 });
  });

  test(`keeps memory and threads flat over ${runs} runs`, () => {
    const growth = reportOf(['--expose-gc', program('many-runs'), engine, runs]);
    expect(growth).toMatchObject({ threads: 0, files: 0 });
    expect(growth.heapUsed).toBeLessThan(1e6);
    // One run's job and bins take about 1 MB.
    expect(growth.rss).toBeLessThan(40e6);
  });
});
