import { afterAll, expect } from 'vitest';
import { particleCount } from '../../src/combinatorics/partitions';
import { engineOn } from '../../src/engine/backend';
import { BIN_COUNT, CHUNK_SAMPLES } from '../../src/engine/bins';
import { loadAddon, nativeBackend } from '../../src/engine/native';
import { tunedSwaps } from '../../src/engine/trap/tuning';
import { workerBackend } from '../../src/engine/ts/backend';
import { tuningFor } from '../../src/engine/tuning';
import { weighingOf } from '../../src/engine/weighing/table';
import { emptyTally } from '../../src/paths/tally';
import { parseCoupling, parseCycles } from '../../src/values/species';

export const addon = loadAddon();
export const NATIVE_TARGETS = addon.targets();
export const TARGETS = [...NATIVE_TARGETS, 'ts'];

export function problemOf(label, fields = {}) {
  return {
    partition: [...label].map(Number),
    method: 'cluster-expansion',
    statistics: { kind: 'single' },
    integrand: 'connected',
    estimator: 'smooth',
    placement: fields.area ? 'box' : 'tree',
    area: null,
    alphas: [0.25, 0.5],
    ...fields,
  };
}

export function trapProblemOf(label, temperature, { profiles = false, ...fields } = {}) {
  const { partition, statistics, estimator, alphas } = problemOf(label, fields);
  const swaps =
    estimator === 'smooth' ? tunedSwaps(particleCount(partition), temperature, alphas[0]) : [0, 0];
  return {
    method: 'thermal-paths',
    partition,
    statistics,
    estimator,
    alphas,
    temperature,
    profiles,
    swaps,
  };
}

export function mixedProblemOf(label, couplingText, masses, fields) {
  const { partition, species } = parseCycles(label, 2, 8);
  const coupling = parseCoupling(couplingText);
  const statistics = {
    kind: 'mixture',
    species,
    coupling: species.map((a) => species.map((b) => coupling[a][b])),
    masses: species.map((a) => masses[a]),
  };
  return problemOf(partition.join(''), { statistics, ...fields });
}

/** Mixtures with no exact law: cycles, coupling and masses. */
export const UNLIKE = [
  ['1a1a1b', '1,-1;-1,1', [1, 1]],
  ['1a1b1b', '1,1;1,1', [1, 10]],
  ['2b1a', '1,2;2,4', [1, 3]],
  ['2a2b', '1,-1;-1,2', [10, 1]],
  ['2a1b1c', '1,0,2;0,1,-1;2,-1,1', [2, 1, 5]],
  ['1a1b1c1d', '1,1,-1,2;1,1,3,1;-1,3,1,0;2,1,0,1', [1, 2, 1.5, 1]],
];

export function emptyBins(problem) {
  return emptyTally(problem).bins;
}

const backends = new Map();
afterAll(() => Promise.all(Array.from(backends.values(), (backend) => backend.close())));

/** Kept for the whole file, as a new worker of the TypeScript engine is slow at first. */
function backendOf(target, threads) {
  const key = `${target} ${threads}`;
  if (!backends.has(key)) {
    backends.set(
      key,
      target === 'ts' ? workerBackend(threads) : nativeBackend(addon, threads, target),
    );
  }
  return backends.get(key);
}

export async function binsOf(problem, options = {}) {
  const { target = NATIVE_TARGETS[0], threads = 2, tuning, ...batch } = options;
  const engine = engineOn(backendOf(target, threads), () => ({ ...tuningFor(problem), ...tuning }));
  const defaults = { seed: 1, stream: 0, firstChunk: 0, chunkCount: 64, seconds: Infinity };
  return (await engine.sample(problem, { ...defaults, bins: emptyBins(problem), ...batch })).bins;
}

/** The mean and error of one entry of the bins, for a chunk count that fills them evenly. */
export function entryOf(bins, entry, chunkCount) {
  const stride = bins.length / BIN_COUNT;
  const perBin = (chunkCount / BIN_COUNT) * CHUNK_SAMPLES;
  const means = Array.from({ length: BIN_COUNT }, (_, bin) => bins[bin * stride + entry] / perBin);
  const value = means.reduce((sum, x) => sum + x) / BIN_COUNT;
  const scatter = means.reduce((sum, x) => sum + (x - value) ** 2, 0);
  return { value, error: Math.sqrt(scatter / BIN_COUNT / (BIN_COUNT - 1)) };
}

export async function estimatesOf(problem, options) {
  const bins = await binsOf(problem, options);
  return problem.alphas.map((_, k) => entryOf(bins, k, options.chunkCount));
}

/**
 * `expected` has a value and its error for each α. An error must be below noise × √(2α / chunks).
 * Each case gives twice its measured noise under `count`, and four times under `smooth`, whose tails
 * are heavier. The tests make some hundreds of these comparisons, so each allows 4.5σ.
 */
export async function expectAgreement(problem, chunkCount, expected, noise) {
  (await estimatesOf(problem, { chunkCount })).forEach(({ value, error }, k) => {
    const [alpha, [reference, referenceError]] = [problem.alphas[k], expected[k]];
    const allowed =
      4.5 *
      Math.hypot(error, referenceError, weighingOf(problem).planeAllowanceOf(problem, alpha, 1));
    expect(Math.abs(value - reference), `α = ${alpha}`).toBeLessThan(allowed);
    expect(error * Math.sqrt(chunkCount / (2 * alpha)), `α = ${alpha}`).toBeLessThan(noise);
  });
}

/** `noise` is by estimator. `chunkCount` is for `count`, which is far the noisier. */
export async function expectEstimatorsToAgree(problem, chunkCount, noise) {
  const smooth = await estimatesOf(problem, { chunkCount: 256 });
  smooth.forEach(({ error }, k) =>
    expect(error * Math.sqrt(256 / (2 * problem.alphas[k]))).toBeLessThan(noise.smooth),
  );
  const expected = smooth.map(({ value, error }) => [value, error]);
  await expectAgreement({ ...problem, estimator: 'count' }, chunkCount, expected, noise.count);
}

const gammas = new Map();

/** Γ(1 + x), from Euler's integral. */
function gammaAbove(x) {
  if (!gammas.has(x)) {
    let sum = 0;
    for (let s = -40; s < 5; s += 0.05) sum += 0.05 * Math.exp((1 + x) * s - Math.exp(s));
    gammas.set(x, sum);
  }
  return gammas.get(x);
}

/** I_ν(z) from its power series: nothing shared with the product. */
export function besselI(order, z) {
  let gamma = gammaAbove(order % 1);
  for (let factor = 1 + (order % 1); factor < order + 0.5; factor++) gamma *= factor;
  let sum = 0;
  for (let k = 0, term = (z / 2) ** order / gamma; k < 60; k++) {
    sum += term;
    term *= (z * z) / 4 / (k + 1) / (k + 1 + order);
  }
  return sum;
}

/** E e^(−2πiαn) for a chord that turns by φ, from the Bessel sum. */
export function besselMean(alpha, z, phi) {
  const terms = Array.from({ length: 81 }, (_, i) => i - 40 + alpha);
  const part = (wave) =>
    Math.exp(-z * Math.cos(phi)) *
    terms.reduce((sum, order) => sum + besselI(Math.abs(order), z) * wave(order * phi), 0);
  return [part(Math.cos), part(Math.sin)];
}

/** ∂/∂x̄ and ∂/∂x of ln K, where x is the end that `move` shifts, from differences of the Bessel sum. */
export function logGradient(alpha, move) {
  const step = 1e-6;
  const logarithm = (dx, dy) => {
    const [[ax, ay], [bx, by]] = move(dx, dy);
    const [dot, cross] = [ax * bx + ay * by, ax * by - ay * bx];
    const [re, im] = besselMean(alpha, Math.hypot(dot, cross), Math.atan2(cross, dot));
    return [Math.log(Math.hypot(re, im)), Math.atan2(im, re)];
  };
  const slope = (dx, dy) =>
    logarithm(dx, dy).map((x, i) => (x - logarithm(-dx, -dy)[i]) / (2 * step));
  const [x, y] = [slope(step, 0), slope(0, step)];
  return {
    byConjugate: [(x[0] - y[1]) / 2, (x[1] + y[0]) / 2],
    byItself: [(x[0] + y[1]) / 2, (x[1] - y[0]) / 2],
  };
}

const g11 = (a) => a * (a - 1);
export const EXACT = {
  11: g11,
  2: (a) => 1 - 2 * a,
  3: (a) => (1 - 3 * a) * (1 - 1.5 * a),
  4: (a) => (1 - 4 * a) * (1 - 2 * a) * (1 - (4 * a) / 3),
  21: (a) => 2 * (1 - 2 * a) * g11(a),
  // The published A₃ (arXiv:hep-th/9602171), which comes from energy levels.
  111: (a) => {
    const square = Math.sin(Math.PI * a) ** 2;
    return 3 * g11(a) ** 2 - 3 * (square / (12 * Math.PI ** 2) - 1.652e-5 * square ** 2);
  },
};
