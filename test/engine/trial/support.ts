import { afterAll, expect } from 'vitest';
import { loadAddon } from '../../../src/engine/native';
import { trialJobOf } from '../../../src/engine/trial/job';
import { nativeTrialEngine } from '../../../src/engine/trial/native';
import { filledLevels } from '../../../src/engine/trial/state';
import { recordLengthOf } from '../../../src/engine/trial/walk';
import { workerTrialEngine } from '../../../src/engine/ts/trial/engine';
import { WalkerRandom } from '../../../src/engine/ts/trial/random';
import { startingParameters } from '../../../src/methods/trial/start';

const addon = loadAddon();
export const NATIVE_TARGETS = addon.targets();

const engines = new Map();
afterAll(() => Promise.all(Array.from(engines.values(), (engine) => engine.close())));

export function engineOf(target = NATIVE_TARGETS[0], threads = 1) {
  const key = `${target} ${threads}`;
  if (!engines.has(key)) {
    engines.set(
      key,
      target === 'ts' ? workerTrialEngine(threads) : nativeTrialEngine(addon, threads, target),
    );
  }
  return engines.get(key);
}

export function determinants(levels, alpha, fields = {}) {
  return { alpha, coulomb: 0, threeBodyOrders: 2, family: filledLevels(levels), ...fields };
}

export function condensates(populations, alpha, { degree, totalDegree, products = 1, ...fields }) {
  const family = { kind: 'condensates', populations, degree, products, totalDegree };
  return { alpha, coulomb: 0, threeBodyOrders: 2, family, ...fields };
}

const ORBITALS_WITH_A_GAP = [[0, 1, 3].map((p) => ({ p, n: 0 })).concat({ p: 0, n: 1 })];

/** Between them they take every branch of every stage. */
export const STATES = {
  'two anyons': determinants([[2]], 0.6, { coulomb: 1 }),
  'three Landau levels': determinants([[3, 2, 1]], 0.8, { coulomb: 3 }),
  'a determinant with a gap': {
    ...determinants([], 0.7),
    family: { kind: 'determinants', orbitals: ORBITALS_WITH_A_GAP },
  },
  'determinants of four flavours, one of them empty': determinants([[2, 1], [], [2], [1]], 0.7, {
    coulomb: 2,
  }),
  'a determinant with no three-body terms': determinants([[4, 1]], 0.4, { threeBodyOrders: 0 }),
  'a condensate': condensates([5], 0.6, { degree: 3, totalDegree: 5, threeBodyOrders: 1 }),
  'condensates with flavours': condensates([3, 2, 1, 1], 0.3, {
    degree: 2,
    totalDegree: 5,
    products: 3,
    coulomb: 1,
  }),
  'condensates with no projection': condensates([3, 2], 0.4, {
    degree: 2,
    totalDegree: null,
    products: 2,
  }),
};

export const normals = (seed, walker, pairs) =>
  new WalkerRandom({ seed, stream: 1 }, walker).normals(0, pairs);

/** A job with parameters of which none is 0, and the positions of some walkers. */
export function sampleOf(state, seed = 1, walkers = 1) {
  const job = trialJobOf(state);
  const particles = job.populations.reduce((sum, population) => sum + population);
  const noise = normals(seed, 0, job.layout.count);
  const size = 0.2 / particles;
  const parameters = startingParameters(job, { seed }).map((start, k) => start + size * noise[k]);
  const spread = Math.sqrt(job.meanSquare / 2);
  const positions = normals(seed, 1, walkers * particles).map((normal) => spread * normal);
  return { job, particles, parameters, positions };
}

export function walkOf({ parameters, positions }, fields) {
  const stream = { seed: 5, stream: 3, firstMove: 0 };
  const energies = { referenceEnergy: 0, clipDistance: Infinity };
  return {
    parameters,
    positions,
    ...stream,
    step: 0.1,
    guide: 0,
    moves: 0,
    samples: 0,
    ...energies,
    ...fields,
  };
}

/** What the native engine finds at each of some positions. */
export async function inspect({ job, particles, parameters }, places) {
  const positions = Float64Array.from(places.flatMap((place) => [...place]));
  const { records } = await engineOf().walk(
    job,
    walkOf({ parameters, positions }, { task: 'inspect' }),
  );
  const length = recordLengthOf('inspect', particles);
  return places.map((place, walker) => {
    const [re, im, logModulus, ...slopes] = records.subarray(
      walker * length,
      (walker + 1) * length,
    );
    const gradient = Array.from(place, (_, k) => ({ re: slopes[2 * k], im: slopes[2 * k + 1] }));
    return { energy: { re, im }, logModulus, gradient };
  });
}

/** The largest difference between two lists, relative to the size of the entries where that is above 1. */
export function largestDifference(actual, expected) {
  if (actual.length !== expected.length) return Infinity;
  return expected.reduce(
    (most, value, k) => Math.max(most, Math.abs(actual[k] - value) / (1 + Math.abs(value))),
    0,
  );
}

export const ARRAYS = ['positions', 'accepted', 'records', 'slopes', 'moments'];

/** Holds every CPU target to the TypeScript engine, whose result it gives. */
export async function expectAgreement(job, walk, tolerance) {
  const expected = await engineOf('ts').walk(job, walk);
  for (const target of NATIVE_TARGETS) {
    const result = await engineOf(target).walk(job, walk);
    for (const name of ARRAYS) {
      expect(largestDifference(result[name], expected[name]), `${name} of ${target}`).toBeLessThan(
        tolerance,
      );
    }
  }
  return expected;
}
