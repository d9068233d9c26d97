// Hands the binding damaged arguments, seeded. Each call must throw an Error or finish its batch.
// Arguments: the number of calls to `sample`, and of those to `walk`.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { prepareJob } from '../../../dist/engine/job.js';
import { loadAddon } from '../../../dist/engine/native.js';
import { trialJobOf } from '../../../dist/engine/trial/job.js';
import { filledLevels } from '../../../dist/engine/trial/state.js';
import { tuningFor } from '../../../dist/engine/tuning.js';
import { emptyTally } from '../../../dist/paths/tally.js';

const addon = loadAddon();
const settings = { seed: 1, numRuns: Number(process.argv[2]), endOnFailure: true };

function problemsUnder(estimator) {
  const shared = { estimator, statistics: { kind: 'single' }, alphas: [0.1, 0.5] };
  const plane = {
    ...shared,
    method: 'cluster-expansion',
    integrand: 'connected',
    placement: 'tree',
    area: null,
  };
  const trap = { ...shared, method: 'thermal-paths', profiles: false, swaps: [0, 0] };
  const swaps = estimator === 'smooth' ? [1, 2] : [0, 0];
  const coupling = [
    [1, -1],
    [-1, 2],
  ];
  const mixture = { kind: 'mixture', species: [0, 1], coupling, masses: [1, 3] };
  return [
    { ...plane, partition: [2] },
    { ...plane, partition: [2, 1], integrand: 'line', placement: 'box', area: 4 },
    { ...plane, partition: [2, 1, 1], integrand: 'diagrams' },
    { ...plane, partition: [1, 1, 1, 1] },
    { ...plane, partition: [5, 3] },
    { ...trap, partition: [3, 2, 1], temperature: 0.6, profiles: true, swaps },
    { ...trap, partition: [2], temperature: 5 },
    {
      ...shared,
      method: 'twisted-paths',
      partition: [3, 2, 1],
      temperature: 0.6,
      swaps,
      twists: 20,
    },
    { ...plane, partition: [2, 2], statistics: mixture },
  ];
}

/** One for each method. */
const BRAIDED = [3, 5, 7].map((index) => ({
  ...problemsUnder('count')[index],
  statistics: { kind: 'model', model: 'su2:4' },
}));

const sound = [];
for (const problem of [...['smooth', 'count'].flatMap(problemsUnder), ...BRAIDED]) {
  const { bins } = emptyTally(problem);
  const batch = { seed: 1, stream: 0, firstChunk: 0, chunkCount: 2, seconds: 1, bins };
  sound.push({ job: await prepareJob(problem, tuningFor(problem)), batch });
}

function detached(array) {
  const copy = array.slice();
  structuredClone(copy.buffer, { transfer: [copy.buffer] });
  return copy;
}

const refuse = () => {
  throw new Error('a getter that throws');
};
const number = fc.oneof(
  fc.constantFrom(NaN, Infinity, -Infinity, -1, -0, 0.5, 1e-40, 3e38, 1e300, 4097),
  fc.constantFrom(2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 53, 2 ** 64),
  fc.nat(40),
);
const junk = fc.oneof(
  number,
  fc.anything({ withBigInt: true, withTypedArray: true, withBoxedValues: true, maxDepth: 1 }),
  fc.constantFrom(
    Symbol('junk'),
    refuse,
    new Proxy({}, { get: refuse }),
    new DataView(new ArrayBuffer(8)),
    detached(new Uint32Array(8)),
    // Untouched, so it takes no memory.
    new Uint32Array(2 ** 28 + 1),
  ),
);

/** Each is a function from a sound value to a damaged one. */
const damage = fc.oneof(
  junk.map((value) => () => value),
  fc.tuple(number, fc.nat(), fc.nat(5)).map(([value, place, kind]) => (old) => {
    if (!ArrayBuffer.isView(old) || !old.length) return value;
    if (kind === 0) return detached(old);
    if (kind === 1) return old.subarray(0, place % old.length);
    if (kind === 2) return new old.constructor(old.length + 1 + (place % 48));
    return kind === 3 ? old.slice().fill(value) : old.with(place % old.length, value);
  }),
);

const outcomes = { refused: 0, sampled: 0, walked: 0 };

/** Gives undefined if the call was refused. */
async function resultOf(name, job, batch) {
  let finish, ticket;
  const finished = new Promise((resolve) => (finish = (...values) => resolve(values)));
  try {
    ticket = addon[name](job, batch, finish);
  } catch (error) {
    assert(error instanceof Error);
    return void outcomes.refused++;
  }
  const timer = setTimeout(() => addon.stop(ticket), 50);
  const [error, result] = await finished;
  clearTimeout(timer);
  assert.equal(error, null);
  return result;
}

async function sample(job, batch) {
  const result = await resultOf('sample', job, batch);
  if (result === undefined) return;
  assert.equal(result.bins.length, batch.bins.length);
  assert(result.chunks <= batch.chunkCount);
  outcomes.sampled++;
}

async function walk(job, request) {
  const result = await resultOf('walk', job, request);
  if (result === undefined) return;
  // A walk that was stopped gives null.
  if (result) assert.equal(result.positions.length, request.positions.length);
  outcomes.walked++;
}

/** The path to each field, also inside the programs and the terms. */
const pathsOf = (value, path) => [
  path,
  ...(value?.constructor === Object || Array.isArray(value) ? Object.keys(value) : [])
    .filter((name) => !(name > 2))
    .flatMap((name) => pathsOf(value[name], [...path, name])),
];

/** A copy with one field damaged, if this kind of job has the way to it. */
function damaged(value, [name, ...rest], spoil) {
  if (name === undefined) return spoil(value);
  if (typeof value !== 'object') return value;
  const copy = Array.isArray(value) ? [...value] : { ...value };
  copy[name] = damaged(value[name] ?? 0, rest, spoil);
  return copy;
}

/** Makes the `calls`, each with one or two of its fields damaged. `wholeJob` has every field of a job. */
function tryDamaged(calls, wholeJob, start) {
  const fields = [
    ...pathsOf(wholeJob, ['job']).slice(1),
    ...[...Object.keys(calls[0].batch), 'target', 'threads'].map((name) => ['batch', name]),
  ];
  return fc.assert(
    fc.asyncProperty(
      fc.nat(calls.length - 1),
      fc.constantFrom(...addon.targets()),
      fc.uniqueArray(fc.tuple(fc.constantFrom(...fields), damage), {
        minLength: 1,
        maxLength: 2,
        selector: ([field]) => field,
      }),
      (index, target, damages) => {
        const { job, batch } = calls[index];
        let call = { job, batch: { ...batch, target, threads: 2 } };
        // The deeper first, so that each damages a sound value.
        for (const [path, spoil] of damages.toSorted(([a], [b]) => b.length - a.length)) {
          call = damaged(call, path, spoil);
        }
        return start(call.job, call.batch);
      },
    ),
    settings,
  );
}

await tryDamaged(sound, Object.assign({}, ...sound.map(({ job }) => job), sound[1].job), sample);

const condensates = { kind: 'condensates', populations: [3, 2], degree: 3, products: 2 };
const walks = [
  filledLevels([[4, 2], [2], [1]]),
  { ...condensates, totalDegree: 6 },
  { ...condensates, totalDegree: null },
].flatMap((family) => {
  const job = trialJobOf({ alpha: 0.5, coulomb: 1, threeBodyOrders: 2, family });
  const scattered = (length) => Float64Array.from({ length }, (_, k) => Math.sin(k * k + 1));
  const batch = {
    parameters: scattered(job.layout.count).map((value) => value / 10),
    positions: scattered(2 * 17 * job.populations.reduce((sum, count) => sum + count)),
    seed: 1,
    stream: 0,
    firstMove: 0,
    step: 0.1,
    guide: 8,
    moves: 1,
    samples: 1,
    referenceEnergy: 0,
    clipDistance: 1,
  };
  const tasks = ['move', 'inspect', 'moments', 'energy', 'gap'];
  return tasks.map((task) => ({ job, batch: { ...batch, task } }));
});
const family = Object.assign({}, ...walks.map(({ job }) => job.family));
await tryDamaged(walks, { ...walks[0].job, family }, walk);

const [target] = addon.targets();
const plausible = fc.constantFrom(sound[0].job, target, 'log', 'drawTurns', new Uint32Array(13));
fc.assert(
  fc.property(
    fc.constantFrom(...Object.keys(addon)),
    fc.array(fc.oneof(junk, plausible), { maxLength: 4 }),
    (name, values) => {
      try {
        addon[name](...values);
      } catch (error) {
        assert(error instanceof Error);
      }
    },
  ),
  settings,
);

console.log(JSON.stringify(outcomes));
