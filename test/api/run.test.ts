import { pipeline } from 'node:stream/promises';
import { expect, test } from 'vitest';
import { iterate } from '../../src/api/iterate';
import { run } from '../../src/api/run';

test('errors are 0 exactly where symmetry or a formula fixes the value', async () => {
  for (const options of [
    { samples: 1 },
    { samples: 1, estimator: 'count', placement: 'box', area: 1e4 },
    { samples: 4e4 },
  ]) {
    const { alpha, G, A, warnings } = await run({ ...options, seed: 1 });
    const fixedAt = (estimate) => alpha.filter((_, k) => estimate.error[k] === 0);
    expect(
      [A, G]
        .flatMap(Object.values)
        .flatMap(({ error }) => error)
        .filter(Number.isNaN),
    ).toEqual([]);
    expect([A[2], G[4], G[21]].map(fixedAt)).toEqual([alpha, alpha, alpha]);
    expect([A[3], A[4], G[22], G[211]].map(fixedAt)).toEqual([
      [0, 1],
      [0, 1],
      [0, 1],
      [0, 0.5, 1],
    ]);
    expect(warnings.some((warning) => warning.includes('too short'))).toBe(options.samples === 1);
  }
});

// Under count, the error of so short a run is as large as A₄ itself.
test('smooth gives A₄ as a separate program does', async () => {
  const { A } = await run({ alpha: [0.25, 0.5], samples: 5e5, seed: 1 });
  [0.00205, 0.00025].forEach((reference, k) => {
    expect(Math.abs(A[4].value[k] - reference)).toBeLessThan(4 * Math.hypot(A[4].error[k], 2e-5));
    expect(A[4].error[k]).toBeLessThan(6e-5);
  });
});

test('bosons and fermions come out exactly, up to order 8', async () => {
  const { A } = await run({ order: 8, alpha: [0, 1], samples: 1 });
  const expected = [1 / 36, 0, -1 / 3600, 0, 1 / 211680, 0];
  expected.forEach((value, i) =>
    A[i + 3].value.forEach((ours) => expect(ours).toBeCloseTo(value, 11)),
  );
});

test('the covariance has the variances on its diagonal, and mirrors α and 1 − α', async () => {
  const { G } = await run({
    partition: '211',
    alpha: '1/3,2/3,0.3',
    samples: 4e4,
    seed: 1,
    covariance: true,
  });
  const { covariance, error, value } = G[211];
  expect(value[1]).toBe(-value[0]);
  expect(covariance[0][0] / error[0] ** 2).toBeCloseTo(1, 12);
  expect(covariance[0][1] / error[0] ** 2).toBeCloseTo(-1, 12);
  expect(covariance[0][2] / error[0] / error[2]).toBeGreaterThan(0.9);
});

test('flavours weight each cycle', async () => {
  const { A, b } = await run({ order: 2, alpha: 0.25, flavours: 3 });
  expect(A[2].value[0]).toBeCloseTo(0.1875 / 2 - 0.5 / 12, 14);
  expect(b[2].value[0]).toBeCloseTo((-9 * 0.1875) / 2 + (3 * 0.5) / 4, 14);
});

test('a timed run is the run of its sample counts, so the plan adds no bias', async () => {
  const timed = await run({ time: 1.5, seed: 1 });
  expect((await run(timed.options)).A).toEqual(timed.A);
});

test('a precision target is met at every α', async () => {
  const { A, warnings } = await run({ error: 2e-4, seed: 1 });
  expect(Math.max(...A[4].error)).toBeLessThanOrEqual(2e-4);
  expect(warnings).toEqual([]);
});

test('a precision target is not met because nothing has been counted', async () => {
  const options = {
    partition: '1111',
    estimator: 'count',
    placement: 'box',
    area: 1e4,
    error: 1e12,
    time: 1,
    seed: 1,
  };
  const start = performance.now();
  const { G, warnings } = await run(options);
  expect(performance.now() - start).toBeGreaterThan(1000);
  expect(G[1111].value[8]).toBe(0);
  expect(G[1111].error[8]).toBeGreaterThan(1);
  expect(warnings).toEqual([
    expect.stringContaining('area of the box'),
    expect.stringContaining('a few samples'),
  ]);
});

test.each(['native', 'ts'])('an abort gives the result so far on %s', async (engine) => {
  const controller = new AbortController();
  const result = await run({
    engine,
    time: '1h',
    signal: controller.signal,
    onProgress: () => void setTimeout(() => controller.abort(), 20),
  });
  expect(result.aborted).toBe(true);
  expect((await run(result.options)).A).toEqual(result.A);
});

test('a signal that has already aborted rejects, as does an exception in onProgress', async () => {
  await expect(run({ signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
  await expect(
    run({ time: '1h', onProgress: () => Promise.reject(new Error('mine')) }),
  ).rejects.toThrow('mine');
});

test('interim results flow through a pipeline and end with the final one', async () => {
  const options = { partition: '111', samples: 4e6, seed: 1 };
  const seen = [];
  await pipeline(iterate(options), async (results) => {
    for await (const result of results) seen.push(result);
  });
  expect(seen[0].samples[111]).toBeLessThan(4e6);
  expect(seen.at(-1).G).toEqual((await run(options)).G);
});

test('leaving the loop ends a run of an hour, and bad options reject it', async () => {
  for await (const result of iterate({ time: '1h' })) {
    expect(result.A[4].error[8]).toBeGreaterThan(0);
    break;
  }
  await expect(iterate({ ordre: 3 }).next()).rejects.toThrow(/unknown option "ordre"/);
});
