// The later terms of the series are too small to show in any exact law, so the TypeScript engine's
// are checked one by one. targets.test.ts carries that over to the native engine.
import { describe, expect, test } from 'vitest';
import { BIN_COUNT, recordLayout } from '../../src/engine/bins';
import { prepareJob } from '../../src/engine/job';
import { Cycles } from '../../src/engine/ts/cycles';
import { Series } from '../../src/engine/ts/series';
import { SmoothSampler } from '../../src/engine/ts/smooth';
import { tuningFor } from '../../src/engine/tuning';
import { besselMean, emptyBins, entryOf, logGradient, problemOf } from './support';

const ALPHA = 0.3;
const INSERTIONS = [0, 1, 2, 3, 4, 5, 6, 7, 8];

const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];
const times = (a, b) => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const product = (factors) => factors.reduce(times, [1, 0]);

/** Three particles in one cycle, at the ends of slices of unequal length. */
function polygonsOf(slices) {
  const lengths = Array.from({ length: slices }, (_, s) => 2 + Math.sin(s * s));
  const total = lengths.reduce((sum, length) => sum + length);
  const size = 0.6 / Math.sqrt(slices);
  const corners = lengths.map((_, s) =>
    [0, 1, 2].map((i) => [size * Math.sin(7 * s + 2 * i * i), size * Math.cos(s * s + 4 * i)]),
  );
  corners.push([1, 2, 0].map((i) => corners[0][i]));
  return { corners, durations: lengths.map((length) => length / total) };
}

/** W of one slice, and S at its start and at its end: (3) of docs/reference/method.md, from the Bessel sum. */
function sliceByDefinition(starts, ends, duration) {
  const separation = (at, i, j) => at[i].map((x, axis) => (x - at[j][axis]) / Math.sqrt(duration));
  let W = [1, 0];
  for (const [i, j] of [
    [0, 1],
    [0, 2],
    [1, 2],
  ]) {
    const [a, b] = [separation(starts, i, j), separation(ends, i, j)];
    const [dot, cross] = times([a[0], -a[1]], b);
    const phi = Math.atan2(cross, dot);
    const K = besselMean(ALPHA, Math.hypot(dot, cross), phi);
    W = product([W, K, [Math.cos(ALPHA * phi), -Math.sin(ALPHA * phi)]]);
  }
  const rateAt = (end) => {
    let S = [0, 0];
    for (const i of [0, 1, 2]) {
      const [j, k] = [(i + 1) % 3, (i + 2) % 3].map((other) =>
        logGradient(ALPHA, (dx, dy) => {
          const chord = [separation(starts, i, other), separation(ends, i, other)];
          return chord.with(end, plus(chord[end], [dx, dy]));
        }),
      );
      S = plus(S, plus(times(j.byConjugate, k.byItself), times(k.byConjugate, j.byItself)));
    }
    return S.map((part) => part / duration);
  };
  return { W, S: [rateAt(0), rateAt(1)] };
}

describe.each([
  ['the plane', {}],
  ['a box', { area: 4 }],
])('in %s', (_, fields) => {
  test.each(INSERTIONS)('the term with %i insertions is W₀ … Wₙ S₁ … Sₙ', async (insertions) => {
    const { corners, durations } = polygonsOf(insertions + 1);
    const slices = durations.map((duration, s) =>
      sliceByDefinition(corners[s], corners[s + 1], duration),
    );
    const form = (bare, end) =>
      product(slices.map(({ W, S }, s) => (s === bare ? W : times(W, S[end]))));
    const forms = fields.area ? [form(0, 0)] : slices.flatMap((_, s) => [form(s, 0), form(s, 1)]);
    const expected = forms.reduce(plus).map((part) => part / forms.length);

    const problem = problemOf('3', { alphas: [ALPHA], ...fields });
    const job = await prepareJob(problem, tuningFor(problem));
    const at = corners.map((positions) => Float64Array.from(positions.flat()));
    const values = new Float64Array(1);
    new Series(job, new Cycles(job)).add(
      { paths: { at, slices: insertions + 1 }, durations },
      1,
      values,
    );
    // The table leaves up to 4·10⁻⁴.
    expect(Math.abs(values[0] / expected[0] - 1)).toBeLessThan(3e-3);
  });
});

// Whole and broken shares, so that roulette reaches every term often.
const BLOCKS = [1, 0.75, 2.5, 3, 4.25, 4.5, 4.75, 5.5, 5.75];

test.each([
  ['one cycle', problemOf('3')],
  ['one cycle in a box', problemOf('3', { area: 4 })],
])('the weights of each term of %s add up to the volume 1/n! of its times', async (_, given) => {
  const chunkCount = 8 * BIN_COUNT;
  const problem = { ...given, alphas: INSERTIONS.map((n) => (n + 1) / 20) };
  const tuning = tuningFor(problem);
  const terms = BLOCKS.map((blocks, n) => ({ ...tuning.terms[n], blocks }));
  const job = await prepareJob(problem, { ...tuning, terms });
  const sampler = new SmoothSampler(job, { seed: 1, stream: 0 });
  // In place of the integrand: 1, with each term at an α of its own.
  sampler.sums.series = {
    add: ({ paths }, weight, values) => (values[paths.slices - 1] += weight),
  };
  const [bins, { length }] = [emptyBins(problem), recordLayout(problem)];
  for (let chunk = 0; chunk < chunkCount; chunk++) {
    const start = (chunk % BIN_COUNT) * length;
    sampler.addChunk(chunk, bins.subarray(start, start + length));
  }
  let volume = 1;
  for (const n of INSERTIONS) {
    const { value, error } = entryOf(bins, n, chunkCount);
    expect(Math.abs(value - volume), `n = ${n}`).toBeLessThan(4.5 * error + 1e-12);
    // The errors grow with n, to 2 %.
    expect(error / volume, `n = ${n}`).toBeLessThan(n < 3 ? 0.01 : 0.06);
    volume /= n + 1;
  }
});
