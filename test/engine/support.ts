import { observablesOf } from '../../src/combinatorics/terms';
import { engineOn } from '../../src/engine/backend';
import { BIN_COUNT, CHUNK_SAMPLES, recordLayout } from '../../src/engine/bins';
import { loadAddon, nativeBackend } from '../../src/engine/native';
import { workerBackend } from '../../src/engine/ts/backend';

export const addon = loadAddon();
export const NATIVE_TARGETS = addon.targets();
export const TARGETS = [...NATIVE_TARGETS, 'ts'];

export function problemOf(label, fields = {}) {
  return {
    partition: [...label].map(Number),
    integrand: 'connected',
    estimator: 'smooth',
    placement: fields.area ? 'box' : 'tree',
    area: null,
    alphas: [0.25, 0.5],
    ...fields,
  };
}

export function emptyBins(problem) {
  const observables = observablesOf(problem.partition, problem.integrand).length;
  return new Float64Array(BIN_COUNT * observables * recordLayout(problem).length);
}

export async function binsOf(problem, { target = NATIVE_TARGETS[0], threads = 2, ...batch } = {}) {
  const engine = engineOn(
    target === 'ts' ? workerBackend(threads) : nativeBackend(addon, threads, target),
  );
  const defaults = { seed: 1, stream: 0, firstChunk: 0, chunkCount: 64, seconds: Infinity };
  try {
    return (await engine.sample(problem, { ...defaults, bins: emptyBins(problem), ...batch })).bins;
  } finally {
    await engine.close();
  }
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

/** I_ν(z) from its power series, with Γ from Euler's integral: nothing shared with the product. */
function besselI(order, z) {
  let gamma = 0;
  for (let s = -40; s < 5; s += 0.05) gamma += 0.05 * Math.exp((1 + (order % 1)) * s - Math.exp(s));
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
