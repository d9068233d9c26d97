import { expect, test } from 'vitest';
import { prepareJob } from '../../src/engine/job';
import { pairLaw } from '../../src/engine/pair-law';
import { tableSource } from '../../src/engine/table';
import { Cycles } from '../../src/engine/ts/cycles';
import { Pairs } from '../../src/engine/ts/pairs';
import { tuningFor } from '../../src/engine/tuning';
import { besselMean, logGradient, problemOf } from './support';

test.each([0.001, 0.25, 0.5])('the pair law at α = %d is the Bessel sum', (alpha) => {
  const zs = [4e-9, 5e-5, 0.1, 0.8, 4.6];
  const angles = [0, 1, 3, Math.PI];
  const { mean } = pairLaw(zs, angles)(alpha);
  angles.forEach((phi, j) => {
    zs.forEach((z, i) => {
      const [real, imaginary] = besselMean(alpha, z, phi);
      const decay = Math.exp(-z * (1 + Math.cos(phi)));
      expect(1 + decay * mean[j][2 * i]).toBeCloseTo(real, 7);
      expect(decay * mean[j][2 * i + 1]).toBeCloseTo(imaginary, 7);
    });
  });
});

const alphas = Array.from({ length: 10 }, (_, k) => (k + 1) / 20);
const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];

/** One pair that goes from a to b in a first slice, and then rests far from the table's end. */
async function readPair(a, b, k, slices) {
  const problem = problemOf('111', { alphas });
  const job = await prepareJob(problem, tuningFor(problem));
  const pairs = new Pairs(job, new Cycles({ ...job, cycles: [1, 1], masses: job.masses.slice(1) }));
  const at = [a, b, b].map((end) => Float64Array.of(0, 0, ...end));
  pairs.measure({ paths: { at, slices }, durations: [1, 1e-12] }, slices > 1);
  const factor = new Float64Array(4);
  pairs.multiply(k, factor);
  return { factor, pair: pairs.inSlice[0][0] };
}

const CHORDS = [1e-3, 0.07, 0.9, 3].flatMap((z) =>
  [
    [1, 0],
    [1, 0.6],
    [1, 2.9],
    [1, -0.6],
    [1, -2],
    [-2, 1],
    [-2, -2],
  ].flatMap(([from, phi]) =>
    [0, 4, 9].map((k) => ({
      z,
      from,
      phi,
      k,
      a: polar(0.7 * Math.sqrt(z), from),
      b: polar(Math.sqrt(z) / 0.7, from + phi),
    })),
  ),
);

test('the table gives the mean phase, for either sense of turning and across the axis', async () => {
  for (const { z, from, phi, k, a, b } of CHORDS) {
    const { factor } = await readPair(a, b, k, 1);
    const halfTurns = Math.floor((from + phi) / Math.PI) - Math.floor(from / Math.PI);
    const [real, imaginary] = besselMean(alphas[k], z, phi);
    const [cos, sin] = polar(1, Math.PI * alphas[k] * halfTurns);
    expect(Math.abs(factor[0] - (real * cos + imaginary * sin))).toBeLessThan(1e-4);
    expect(Math.abs(factor[1] - (imaginary * cos - real * sin))).toBeLessThan(1e-4);
  }
});

test('p and q are the gradient of ln K, at the start and at the end', async () => {
  for (const { k, a, b } of CHORDS.filter((_, i) => i % 5 === 0)) {
    const { pair } = await readPair(a, b, k, 2);
    /** P g, and P ρ ḡ. */
    const gradientsOf = (gRe, gIm) =>
      [
        [gRe, gIm],
        [gRe * pair.ratio, -gIm * pair.ratio],
      ].map(([re, im]) => [
        re * pair.strengthRe - im * pair.strengthIm,
        re * pair.strengthIm + im * pair.strengthRe,
      ]);
    const [startP, startQ] = gradientsOf(pair.startRe, pair.startIm);
    const [endP, endQ] = gradientsOf(pair.endRe, pair.endIm);
    const start = logGradient(alphas[k], (dx, dy) => [[a[0] + dx, a[1] + dy], b]);
    const end = logGradient(alphas[k], (dx, dy) => [a, [b[0] + dx, b[1] + dy]]);
    for (const [ours, expected] of [
      [startP, start.byConjugate],
      [startQ, start.byItself],
      [endP, end.byItself],
      [endQ, end.byConjugate],
    ]) {
      const distance = Math.hypot(ours[0] - expected[0], ours[1] - expected[1]);
      // The table leaves up to 1.1·10⁻⁴.
      expect(distance).toBeLessThan(5e-4 * Math.hypot(...expected));
    }
  }
});

test('a run builds each table once, however many lists of α it goes through', async () => {
  const tableFor = tableSource();
  const grid = { ...tuningFor(problemOf('111')), groupAlphas: 8 };
  const lists = [1, 2, 3, 4].map((steps) => alphas.slice(steps));
  const tables = await Promise.all(lists.map((list) => tableFor(1, list, grid)));
  for (const [k, list] of lists.entries()) {
    expect((await tableFor(1, [...list], { ...grid })) === tables[k]).toBe(true);
  }
  expect(new Set([...tables, await tableFor(2, lists[0], grid)]).size).toBe(5);
});
