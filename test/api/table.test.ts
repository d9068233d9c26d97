import { expect, test } from 'vitest';
import { bisectionRecord } from '../../bench/agreement';
import { errorOf, exactly } from '../../src/analysis/measured';
import { run } from '../../src/api/run';
import { table } from '../../src/api/table';
import { theory } from '../../src/api/theory';
import { coefficientsAt } from '../../src/methods/cluster/coefficients';
import { curveThrough } from '../../src/methods/cluster/interpolation/polynomial';
import { interpolator } from '../../src/methods/cluster/interpolation/run';
import { sampledAlphas } from '../../src/methods/cluster/observable';
import { resultOf } from '../../src/methods/cluster/result';
import { readRunFile } from '../../src/store/file';
import { readRecord } from '../../src/store/shipped';
import { polynomialCluster } from '../../src/theory/exclusion';
import { secondOrderCluster } from '../../src/theory/second-order';
import { atOnce } from '../../src/values/steps';
import { runData } from './support';

function expectAgreement(ours, theirs): void {
  for (const group of ['G', 'b', 'A']) {
    for (const [key, { value, error }] of Object.entries<never>(theirs[group])) {
      ours[group][key].value.forEach((own, k) => {
        const allowed = 4.5 * Math.hypot(error[k], ours[group][key].error[k]) + 1e-12;
        expect(Math.abs(own - value[k]), `${group}${key} at ${ours.alpha[k]}`).toBeLessThan(
          allowed,
        );
      });
    }
  }
}

test('at the sampled α it is the result of the record run', async () => {
  const record = await readRecord();
  const view = { alpha: record.settings.alpha, flavours: 3, covariance: true };
  expect(await table(view)).toEqual(resultOf(record, view));
});

test('it agrees with a direct run at 1/3, 1/5 and 1/40', async () => {
  const alpha = '1/3,1/5,1/40';
  const [ours, direct] = [
    await table({ alpha }),
    await run({ order: 4, alpha, samples: 1e6, seed: 7 }),
  ];
  expectAgreement(ours, direct);
  expect(Math.max(...direct.A![4].error)).toBeLessThan(1e-4);
  expect(Math.max(...ours.A![4].error)).toBeLessThan(5e-7);
});

test('its errors are within those that the docs promise, at the sixteenths and between them', async () => {
  const [sampled, between] = [await table(), await table({ alpha: '0:1:1/400' })];
  [6e-8, 2.5e-7, 8e-7, 2e-6, 4e-6, 8e-6].forEach((limit, k) => {
    expect(Math.max(...sampled.A[k + 3].error)).toBeLessThan(limit);
    expect(Math.max(...between.A[k + 3].error)).toBeLessThan(2 * limit);
  });
  expect(sampled.warnings).toEqual([]);
});

test('it meets the second order up to 8 particles', async () => {
  const a = 1e-5;
  const { alpha, b } = await table({ alpha: [a, 1 - a] });
  for (let n = 3; n <= 8; n++) {
    ['boson', 'fermion'].forEach((point, k) => {
      const expected = polynomialCluster(n, alpha[k]) + secondOrderCluster(n, point) * a * a;
      expect(Math.abs(b[n].value[k] - expected)).toBeLessThan(4 * b[n].error[k]);
      expect(b[n].error[k] / a / a).toBeLessThan(0.003);
    });
  }
});

test('it agrees with the record of release 0.1.0', async () => {
  const ours = await table();
  expectAgreement(ours, await bisectionRecord(ours.alpha));
});

test('it agrees with the run near the boson point', async () => {
  const direct = resultOf(await readRunFile('data/boson-point.json'));
  expectAgreement(await table({ alpha: direct.alpha }), direct);
});

test('it has the published A₃ and the symmetries between the samples', async () => {
  const { alpha, A, G } = await table({ alpha: [0.1, 0.9, 0.47, 0.53, 1e-4] });
  alpha.forEach((at, k) => {
    const published = 1.2e-7 * Math.sin(Math.PI * at) ** 4;
    const allowed = 4 * Math.hypot(A![3].error[k], published);
    expect(Math.abs(A![3].value[k] - theory.publishedA3(at))).toBeLessThan(allowed);
  });
  expect(G[211].value[0]).toBeCloseTo(-G[211].value[1], 13);
  expect(G[22].value[2]).toBeCloseTo(G[22].value[3], 13);
});

test('a sampled α that is left out comes back within the error', async () => {
  const record = await readRecord();
  for (const alpha of sampledAlphas(record).filter((at) => at > 0 && at < 0.5)) {
    const tallies = record.tallies.map((tally) => {
      const k = tally.problem.alphas.indexOf(alpha);
      const n = tally.problem.alphas.length;
      return {
        ...tally,
        problem: { ...tally.problem, alphas: tally.problem.alphas.toSpliced(k, 1) },
        bins: tally.bins.filter((_, i) => i % n !== k),
      };
    });
    const guess = atOnce(interpolator({ ...record, tallies }))(alpha).A;
    coefficientsAt(record, alpha).A.forEach(({ value }, n) => {
      expect(Math.abs(guess[n].value - value)).toBeLessThan(2 * errorOf(guess[n]) + 1e-14);
    });
  }
});

test('the truncation covers the miss for an exact function with an |α|³ term', () => {
  const wOf = (alpha) => alpha * (1 - alpha);
  const f = (w) => (0.1 * w - 0.3 * w ** 2) / (1 + 2 * w);
  const nodes = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((k) => ({
    w: wOf(k / 16),
    y: exactly(f(wOf(k / 16))),
  }));
  for (const alpha of [1 / 1000, 1 / 40, 1 / 5, 1 / 3, 0.49]) {
    const { value, truncation } = curveThrough(nodes)(wOf(alpha));
    expect(Math.abs(value - f(wOf(alpha)))).toBeLessThan(truncation);
    expect(truncation).toBeLessThan(2e-6);
  }
});

test('flavours and angles', async () => {
  const { A, alpha } = await table({ theta: '-pi/3', flavours: 3 });
  expect(alpha[0]).toBeCloseTo(1 / 3, 13);
  expect(A![2].value[0]).toBeCloseTo(1 / 9 - 1 / 36, 13);
  await expect(table({ alpha: 2 })).rejects.toThrow(/alpha/);
  await expect(table({ flavour: 2 } as never)).rejects.toThrow(/"flavour"/);
  expect(await table({ theta: '60deg', flavors: 3 })).toEqual(
    await table({ alpha: '1/3', flavours: 3 }),
  );
});

test.each([
  ['0.1,0.2,0.3', 0.4],
  ['0.25,0.5', 0.3],
])('a run at α = %s is not stretched to %d', async (alpha, asked) => {
  const data = await runData({ order: 3, alpha, samples: 1000, seed: 1 });
  expect(() => atOnce(interpolator(data))(asked)).toThrow(/too few values/);
});

test.each([1e-13, 1e-9, 1e-7, 1 - 1e-9])(
  'the error at α = %d covers the rounding',
  async (alpha) => {
    const { A, b } = await table({ alpha });
    const [point, a] = alpha < 0.5 ? ['boson', alpha] : ['fermion', 1 - alpha];
    for (const n of [3, 4, 5, 6, 7, 8]) {
      const expected = theory.exclusionA(n, 0) + theory.secondOrderA(n, point) * a * a;
      expect(Math.abs(A[n].value[0] - expected)).toBeLessThan(A[n].error[0] + 1e-17);
      expect(A[n].error[0]).toBeLessThan(1e-13);
      expect(b[n].error[0]).toBeGreaterThan(Number.EPSILON * Math.abs(b[n].value[0]));
    }
  },
);

test('bosons and fermions have exactly their own coefficients', async () => {
  const { A } = await table({ alpha: [0, 1], flavours: 2 });
  expect([A[2], A[4], A[6]].map(({ value }) => value)).toEqual([
    [-1 / 8, 1 / 8],
    [0, 0],
    [0, 0],
  ]);
  expect(A[3]).toEqual({ value: [1 / 144, 1 / 144], error: [0, 0] });
});

test('errors are the same with and without the covariance, which has a limit', async () => {
  const alpha = [0.07, 0.25, 0.81];
  const [plain, full] = [await table({ alpha }), await table({ alpha, covariance: true })];
  for (const n of [3, 6]) {
    expect(plain.A[n].value).toEqual(full.A[n].value);
    plain.A[n].error.forEach((error, k) =>
      expect(error ** 2 / full.A[n].covariance[k][k]).toBeCloseTo(1, 12),
    );
  }
  await expect(table({ alpha: '0:1:1/2000', covariance: true })).rejects.toThrow(
    'up to 1025 values',
  );
});
