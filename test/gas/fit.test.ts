import { describe, expect, test } from 'vitest';
import { fit } from '../../src/api/fit';
import { theory } from '../../src/api/theory';
import { fitData } from '../../src/gas/fit/data';
import { fitForm } from '../../src/gas/fit/forms';
import { goodnessOf } from '../../src/gas/fit/goodness';
import { fitAsThePaper } from '../../src/gas/fit/paper-method';
import { expandAtPoint } from '../../src/gas/fit/small-alpha';
import { renderFit } from '../../src/report/text/fit';
import { atOnce } from '../../src/values/steps';
import { runData } from '../api/support';
import { noisyData, normals, SIXTEENTHS } from './synthetic-fits';

const pull = ({ value, error }, truth) => (value - truth) / error;

const noiseOf = ({ value, error, truncation }) => ({
  value,
  error: Math.sqrt(error ** 2 - truncation ** 2),
});

describe('on synthetic data', () => {
  test.each([
    { decay: 0.05, partitions: 1 },
    { decay: 0.3, partitions: 1 },
    { decay: 1, partitions: 1 },
    { decay: 0.5, partitions: 4 },
  ])('p is uniform and the errors are right with %j', (noise) => {
    const trials = 1000;
    const normal = normals(11);
    const fits = Array.from({ length: trials }, () =>
      fitForm(4, noisyData(SIXTEENTHS, theory.publishedA4, normal, noise), 'fourier', 2),
    );
    for (const level of [0.01, 0.05, 0.25, 0.5, 0.9]) {
      const share = fits.filter(({ p }) => p < level).length / trials;
      expect(Math.abs(share - level)).toBeLessThan(4 * Math.sqrt((level * (1 - level)) / trials));
    }
    for (const name of ['c4', 'd4']) {
      const pulls = fits.map(({ parameters }) =>
        pull(noiseOf(parameters[name]), theory.published[name].value),
      );
      expect(Math.abs(Math.hypot(...pulls) / Math.sqrt(trials) - 1)).toBeLessThan(0.1);
    }
  });

  test("one residual has the tail of Student's t with 63 degrees of freedom", () => {
    for (const [t, p] of [
      [1, 0.3211],
      [1.9983, 0.05],
      [3.4518, 0.001],
    ]) {
      const goodness = goodnessOf([{ value: t, shifts: Float64Array.of(1) }]);
      expect(Math.abs(goodness.p / p - 1)).toBeLessThan(0.1);
    }
  });

  test('an |α|³ term rejects the Fourier form and not the odd one', () => {
    const truth = (alpha) =>
      theory.fourierA(4, alpha) -
      0.08 * Math.sin((Math.PI * alpha) / 2) ** 3 * Math.cos((Math.PI * alpha) / 2) ** 4;
    const data = noisyData(SIXTEENTHS, truth, normals(3));
    expect(fitForm(4, data, 'fourier', 4).p).toBeLessThan(1e-9);
    const odd = fitForm(4, data, 'odd', 2);
    expect(odd.p).toBeGreaterThan(1e-4);
    expect(Math.abs(pull(odd.parameters.u3, -0.08))).toBeLessThan(4);
  });

  test("the paper's recipe scales by the imaginary part", () => {
    // On this grid `stray` is orthogonal to both fitted terms.
    const term = (alpha) => Math.sin(Math.PI * alpha) ** 4;
    const stray = (alpha) => Math.cos(10 * Math.PI * alpha) * Math.sin(Math.PI * alpha) ** 2;
    const { c4, d4, chiSquared } = fitAsThePaper(
      SIXTEENTHS,
      SIXTEENTHS.map((alpha) => theory.publishedA4(alpha) + 2e-4 * stray(alpha)),
      SIXTEENTHS.map((alpha) => 3e-4 * term(alpha) + 1e-4 * stray(alpha)),
    );
    expect(c4.value).toBeCloseTo(-0.0053, 12);
    expect(d4.value).toBeCloseTo(-0.0048, 12);
    expect(c4.error).toBeCloseTo(3e-4 / Math.SQRT2, 12);
    expect(chiSquared.twoTerms.value).toBeCloseTo(4, 9);
  });

  const small = [1, 2, 3, 4, 6, 8, 12, 16].map((k) => k / 128);
  test.each([
    ['an even function', 0, 0, (a) => -3 * a ** 4 + 20 * a ** 6],
    ['a cubic term', -0.33, 0, (a) => a ** 4 / (1 + 3 * a)],
    ['a logarithm', -0.2, 0.15, (a) => a ** 4 / (1 + 3 * a)],
    ['a logarithm at fourth order only', -0.33, 0, (a) => a ** 4 * Math.log(a) + a ** 5],
  ])('the series at a point finds %s', (_, cubic, logarithm, rest) => {
    const truth = (a) => 0.11 * a ** 2 + (cubic + logarithm * Math.log(a)) * a ** 3 + rest(a);
    const data = noisyData(small, truth, normals(7), { size: 1e-7, decay: 0.6 });
    const found = expandAtPoint(data, 0.11);
    for (const fitted of [found, found.held]) {
      expect(Math.abs(pull(fitted.logarithm, logarithm))).toBeLessThan(4);
      expect(fitted.logarithm.error).toBeLessThan(0.03);
      if (logarithm !== 0) expect(pull(fitted.logarithm, 0)).toBeGreaterThan(4);
      else expect(Math.abs(pull(fitted.cubic, cubic))).toBeLessThan(4);
    }
    if (logarithm === 0) expect(Math.abs(pull(found.quadratic, 0.11))).toBeLessThan(4);
  });
});

test('noise that is linear in a does not reach the cubic term', () => {
  const data = Array.from({ length: 12 }, (_, k) => (k + 1) / 48).map((a) => ({
    x: a,
    y: {
      value: 1e-4 * a + 0.11 * a ** 2 - 0.3 * a ** 3 + a ** 5,
      shifts: Float64Array.of(
        1e-4 * a,
        1e-5 * a ** 2,
        1e-4 * a ** 3,
        1e-3 * a ** 4,
        1e-3 * a ** 5,
        1e-3 * a ** 6,
        1e-3 * a ** 7,
      ),
    },
  }));
  const { cubic } = expandAtPoint(data, 0.11);
  expect(cubic.value).toBeCloseTo(-0.3, 6);
  expect(cubic.error).toBeLessThan(2e-4);
});

describe('on sampled data', () => {
  test('the record gives the published A₃ and rejects the Fourier form of A₄', async () => {
    const result = await fit('data/record.json');
    const [minimal, fourier, odd] = result.A[4].fits;
    const { c3 } = result.A[3].fits[1].parameters;
    expect(Object.keys(result.A)).toEqual(['3', '4', '5', '6', '7', '8']);
    expect(Math.abs(c3.value + 1.652e-5)).toBeLessThan(4 * Math.hypot(c3.error, 1.2e-7));
    expect(c3.error).toBeLessThan(1e-7);
    expect(Math.max(minimal.p, fourier.p)).toBeLessThan(1e-9);
    expect(odd.largestResidual).toBeLessThan(fourier.largestResidual / 5);
    expect(renderFit(result, 'table')).toMatch(/c4 .* -0\.0053\(3\)/);
    const rows = renderFit(result, 'csv').trim().split('\n');
    expect(new Set(rows.map((row) => row.split(',').length)).size).toBe(1);

    const longer = (await fit('data/record.json', { terms: 4 })).A[4].fits[1];
    expect(Object.keys(longer.parameters)).toEqual(['c4', 'd4', 'e4', 'f4']);
  });

  test('near the boson point second order holds, and the controls are even', async () => {
    const { smallAlpha } = await fit('data/boson-point.json');
    for (const { boson, fermion } of Object.values(smallAlpha!)) {
      for (const { quadratic, predicted } of [boson, fermion]) {
        expect(Math.abs(pull(quadratic, predicted))).toBeLessThan(4);
        expect(quadratic.error).toBeLessThan(0.01);
      }
      expect(Math.abs(pull(fermion.cubic, 0))).toBeLessThan(4);
      expect(Math.abs(pull(fermion.logarithm, 0))).toBeLessThan(4);
    }
    expect(Math.abs(pull(smallAlpha![3].boson.cubic, 0))).toBeLessThan(4);
    expect(pull(smallAlpha![4].boson.cubic, 0)).toBeLessThan(-50);
    expect(smallAlpha![4].boson.cubic.error).toBeLessThan(0.003);
  });

  test('an error holds the change from further terms, and so covers the boson point’s |α|³', async () => {
    const cubic = -0.2955 / (Math.PI / 2) ** 3;
    const [two, three] = [await fit('record'), await fit('record', { terms: 3 })].map(
      ({ A }) => A[4].fits[2],
    );
    const { value, error, truncation } = two.parameters.u3;
    expect(truncation).toBeGreaterThanOrEqual(Math.abs(three.parameters.u3.value - value));
    expect(error).toBeGreaterThan(truncation);
    expect(Math.sqrt(two.covariance[0][0])).toBeCloseTo(error, 12);
    expect(Math.abs(pull(three.parameters.u3, cubic))).toBeLessThan(2);
    expect(three.parameters.u3.error).toBeLessThan(0.01);
  });

  test('a next term that is near 0 does not hide the one after it', async () => {
    const [three, five] = [
      await fit('boson-point', { terms: 3 }),
      await fit('boson-point', { terms: 5 }),
    ].map(({ A }) => A[6].fits[2].parameters.u4);
    expect(Math.abs(pull(three, five.value))).toBeLessThanOrEqual(1);
    expect(three.error).toBeLessThan(0.2);
  });

  test("a count run gets the paper's analysis too, whatever α it asked for", async () => {
    const data = await runData({ estimator: 'count', alpha: 0.5, samples: 3e5, seed: 1 });
    const { A, paperMethod } = atOnce(fitData(data));
    const c4 = noiseOf(A[4].fits[1].parameters.c4);
    expect(c4.error).toBeLessThan(2e-3);
    expect(Math.abs(c4.value + 0.0053)).toBeLessThan(4 * Math.hypot(c4.error, 3e-4));
    expect(Math.abs(paperMethod!.c4.value - c4.value)).toBeLessThan(4 * c4.error);
    expect(paperMethod!.chiSquared.minimal.value).toBeGreaterThan(
      paperMethod!.chiSquared.twoTermsUnfittedScale.value,
    );
  });

  test.each([
    [{ partition: '21', samples: 4e4 }, /order of 3/],
    [{ order: 3, samples: 1000 }, /too short/],
    [{ order: 3, samples: 4e4, alpha: 0.5 }, /needs 2 distinct/],
    [{ order: 4, samples: 4e4, alpha: '0.25,0.2500001,0.2500002,0.2500003' }, /not too close/],
  ])('a run with %j is refused', async (options, message) => {
    const data = await runData({ ...options, seed: 1 });
    expect(() => atOnce(fitData(data))).toThrow(message);
  });

  test('bad options are refused', async () => {
    await expect(fit('data/record.json', { terms: 0 })).rejects.toThrow(/terms/);
    await expect(fit('data/record.json', { term: 4 } as never)).rejects.toThrow(/"term"/);
  });
});
