// The loop, the goal, the clock and the progress serve a method that has no tallies.
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { execute } from '../../src/sampling/run';

/** Each round stands for a CPU second, and the error falls as one over their root. */
function methodWithFloor(floor) {
  const errorOf = ({ rounds }) => Math.hypot(floor, 1 / Math.sqrt(rounds));
  const workOn = (run) => ({
    producer: { version: '1', engine: 'ts', target: 'scalar' },
    preparation: () => (run.rounds < 2 ? 'warming up' : undefined),
    async round(aim) {
      if (aim === 'settle') return false;
      await setTimeout(1);
      return ++run.rounds > 0;
    },
    cpuSeconds: () => run.rounds,
    cpuSecondsLeft: () => Infinity,
    *prospects(target) {
      yield;
      const [spent, needed] = [run.rounds, 1 / (target ** 2 - floor ** 2)];
      return { spent, needed, floor, error: errorOf(run), isEarly: spent < 2 };
    },
    *secondsForResult() {
      yield;
      return 0;
    },
    close: async () => {},
  });
  const method = {
    start() {
      const run = { settings: { method }, producers: [], rounds: 0 };
      return { run, usualSeconds: 0, begin: () => workOn(run) };
    },
    snapshotOf: (run) => ({ ...run }),
    *largestError(run) {
      yield;
      return errorOf(run);
    },
  };
  return method;
}

const sample = (request, floor = 0) =>
  execute({
    method: methodWithFloor(floor),
    settings: {},
    onWarning: expect.unreachable,
    ...request,
  });

test('it prepares whatever its time, and says so', async () => {
  const statuses = [];
  const { run } = await sample({ onPrepare: (status) => statuses.push(status) });
  expect(run.rounds).toBe(2);
  expect(statuses).toEqual(['warming up', 'warming up']);
  expect(run.producers).toHaveLength(1);
});

test('it runs to an error, and reports on the way', async () => {
  const errors = [];
  const { run, shortfall } = await sample({
    error: 0.1,
    onProgress: (...report) => errors.push(report[3]),
  });
  expect(run.rounds).toBeGreaterThanOrEqual(100);
  expect(run.rounds).toBeLessThan(125);
  expect(shortfall).toBeUndefined();
  expect(errors[0]).toBeCloseTo(Math.SQRT1_2, 12);
});

test('it refuses an error below its floor, and says how far a short run is from its error', async () => {
  await expect(sample({ error: 0.1 }, 0.2)).rejects.toThrow('error must be at least 0.24');
  const { shortfall } = await sample({ error: 0.1, seconds: 0, threads: 1 });
  expect(shortfall).toMatch(/at 7.1e-1: that would take about 98 s more on 1 thread/);
});
