// Where the samples vanish, where one point sets the error, and where particles meet.
import { describe, expect, test } from 'vitest';
import { onlyTerm } from '../../bench/sampling';
import { errorOf } from '../../src/analysis/measured';
import { engineOn } from '../../src/engine/backend';
import { CHUNK_SAMPLES } from '../../src/engine/bins';
import { prepareJob } from '../../src/engine/job';
import { nativeBackend } from '../../src/engine/native';
import { Cycles } from '../../src/engine/ts/cycles';
import { Polygons } from '../../src/engine/ts/polygons';
import { SampleRandom } from '../../src/engine/ts/random';
import { Series } from '../../src/engine/ts/series';
import { tuningFor } from '../../src/engine/tuning';
import { run } from '../../src/index';
import { observableAt } from '../../src/methods/cluster/observable';
import { carryingSamples } from '../../src/methods/cluster/reliability';
import { parseCycles } from '../../src/values/species';
import {
  addon,
  binsOf,
  emptyBins,
  entryOf,
  estimatesOf,
  EXACT,
  NATIVE_TARGETS,
  problemOf,
  TARGETS,
} from './support';

async function tallyOf(problem, { seed = 1, chunkCount = 64, target }) {
  const bins = await binsOf(problem, { seed, chunkCount, target, threads: 1 });
  return { problem, bins, held: [{ seed, stream: 0, chunks: chunkCount }] };
}

function estimateOf(tally, alpha) {
  const measured = observableAt({ tallies: [tally] }, tally, 'all', alpha);
  return { value: measured.value, error: errorOf(measured) };
}

describe('where the samples vanish', () => {
  const alphas = [1e-6, 1e-7, 1e-8].map((distance) => 0.5 - distance);

  test.each([
    ['21', NATIVE_TARGETS[0]],
    ['4', NATIVE_TARGETS[0]],
    ['21', 'ts'],
  ])('the error of G%s covers the rounding, on %s', async (label, target) => {
    const tally = await tallyOf(problemOf(label, { alphas }), { target });
    for (const alpha of alphas) {
      const { value, error } = estimateOf(tally, alpha);
      expect(Math.abs(value - EXACT[label](alpha))).toBeLessThan(4 * error);
      expect(error).toBeLessThan(3e-8);
    }
  });

  test('and that of many cycles, where G is odd about α = ½', async () => {
    const tally = await tallyOf(problemOf('2111111', { alphas: [0.5 - 1e-12] }), {});
    const { value, error } = estimateOf(tally, 0.5 - 1e-12);
    expect(Math.abs(value)).toBeLessThan(error);
    expect(error).toBeLessThan(2e-7);
  });

  test('and that of a mixture, at its own α', async () => {
    const species = { partition: '2a1a', coupling: '3,1;1,1', masses: '0.1,1' };
    const { G } = await run({ ...species, alpha: 1 / 6 + 1e-8, samples: 2 ** 15, seed: 1 });
    const { value, error, exact } = G['2a1a'];
    expect(Math.abs(value[0] - exact[0])).toBeLessThan(4 * error[0]);
    expect(error[0]).toBeLessThan(2e-7);
  });

  test.each(TARGETS)('a pair that turns by exactly π has no bias, on %s', async (target) => {
    const estimates = await estimatesOf(problemOf('2', { alphas }), { target, chunkCount: 64 });
    estimates.forEach(({ value }, k) => expect(value / EXACT[2](alphas[k])).toBeCloseTo(1, 6));
  });

  test.each(['2', '11', '21'])(
    'count owns up to the windings that G%s has not met',
    async (label) => {
      const problem = problemOf(label, { estimator: 'count', alphas: [1e-7] });
      const { value, error } = estimateOf(await tallyOf(problem, {}), 1e-7);
      expect(Math.abs(value - EXACT[label](1e-7))).toBeLessThan(2 * error);
      expect(error).toBeLessThan(1e-6);
    },
  );
});

test.each(['2', '11'])('short runs of G%s have no outliers', async (label) => {
  const problem = problemOf(label, { alphas: [1 / 256, 0.25, 0.4] });
  const engine = engineOn(nativeBackend(addon, 1));
  const batch = { stream: 0, firstChunk: 0, chunkCount: 64, seconds: Infinity };
  const estimates = [];
  for (let seed = 1; seed <= 300; seed++) {
    const { bins } = await engine.sample(problem, { ...batch, seed, bins: emptyBins(problem) });
    const tally = { problem, bins, held: [{ seed, stream: 0, chunks: 64 }] };
    for (const alpha of problem.alphas) {
      const { value, error } = estimateOf(tally, alpha);
      estimates.push({ pull: (value - EXACT[label](alpha)) / error, error });
    }
  }
  await engine.close();
  expect(Math.max(...estimates.map(({ pull }) => Math.abs(pull)))).toBeLessThan(3);
  expect(Math.max(...estimates.map(({ error }) => error))).toBeLessThan(2e-7);
});

describe('two particles in one place', () => {
  const problem = problemOf('111', { alphas: [1 / 256, 0.25, 0.5] });

  test.each([1, 2, 3])('give an ordinary sample with %i insertions', async (insertions) => {
    const job = await prepareJob(problem, tuningFor(problem));
    const cycles = new Cycles(job);
    const polygons = new Polygons(job, cycles, new SampleRandom(job, { seed: 1, stream: 0 }));
    const { paths, durations } = polygons;
    paths.slices = insertions + 1;
    durations.fill(1 / paths.slices);
    for (let time = 0; time < paths.slices; time++) {
      paths.at[time].set([0, 0, 0.2 * time, 0.1 * time, -0.1, 0.3 - 0.05 * time]);
    }
    paths.close();
    const values = new Float64Array(3);
    new Series(job, cycles).add(polygons, 1, values);
    for (const value of values) {
      expect(Math.abs(value)).toBeGreaterThan(0);
      expect(Math.abs(value)).toBeLessThan(1);
    }
  });

  test.each(NATIVE_TARGETS)('have no pole in their gradient, on %s', (target) => {
    const { lowestOctave } = tuningFor(problem);
    const measure = (ends) => {
      const row = new Uint32Array(8);
      new Float32Array(row.buffer).set(ends);
      row[4] = lowestOctave;
      const g = new Float32Array(addon.probe(target, 'pair', row).buffer);
      return [Math.hypot(g[0], g[1]), Math.hypot(g[2], g[3])];
    };
    // Within the table these are 1/|a| and 1/|b|.
    const [start, end] = measure([1e-6, 0, 0.3, 0.4]);
    expect(start * 1e-6).toBeCloseTo(1, 5);
    expect(end * 0.5).toBeCloseTo(1, 5);
    expect(measure([0, 0, 0.3, 0.4])).toEqual([0, 0]);
    expect(Math.max(...measure([0.3, 0.4, 0, 0]))).toBeLessThan(100);
  });
});

describe('three particles of unlike masses that meet', () => {
  const COUPLING = [
    [1, -1],
    [-1, 2],
  ];

  function mixed(label, masses, alphas) {
    const { partition, species } = parseCycles(label, 2, 8);
    const coupling = species.map((a) => species.map((b) => COUPLING[a][b]));
    const statistics = {
      kind: 'mixture',
      species,
      coupling,
      masses: species.map((a) => masses[a]),
    };
    return problemOf(partition.join(''), { statistics, alphas });
  }

  async function termAlone(problem, insertions, chunks, changes = {}) {
    const tuning = { ...tuningFor(problem), ...onlyTerm(problem, insertions, changes) };
    const engine = engineOn(nativeBackend(addon, 1), () => tuning);
    const batch = { seed: 1, stream: 0, firstChunk: 0, chunkCount: chunks, seconds: Infinity };
    const { bins } = await engine.sample(problem, { ...batch, bins: emptyBins(problem) });
    await engine.close();
    const kurtosis = (chunks * CHUNK_SAMPLES) / carryingSamples({ problem, bins }, 0);
    return { ...entryOf(bins, 0, chunks), kurtosis };
  }

  test.each([
    ['1a1a1b', [1, 10], 1 / 256, 1, 50],
    ['2a1a1b', [1, 3], 1 / 256, 1, 50],
    ['2b1a', [1, 10], 0.5, 2, 200],
    ['2b1a', [1, 10], 0.5, 3, 2000],
  ])(
    'leave no long tail in %s of masses %j at %f, term %i',
    async (label, masses, alpha, n, most) => {
      const { kurtosis } = await termAlone(mixed(label, masses, [alpha]), n, 512);
      expect(kurtosis).toBeLessThan(most);
    },
  );

  test.each([
    ['1a1a1b', 1],
    ['3b1a', 1],
    ['2a2b', 1],
    ['2b1a1a', 1],
    ['2b1a', 2],
    ['3b1a', 2],
  ])('are drawn without moving the mean of %s, term %i', async (label, insertions) => {
    const problem = mixed(label, [1, 10], [0.4]);
    const never = await termAlone(problem, insertions, 1024, { meetingShare: 0 });
    const mostly = await termAlone(problem, insertions, 1024, { meetingShare: 0.875 });
    const error = Math.hypot(never.error, mostly.error);
    expect(Math.abs(mostly.value - never.value)).toBeLessThan(4 * error);
    expect(error).toBeLessThan(0.02 * Math.abs(never.value));
  });

  test.each(['2b1a1a', '2a2b'])('follow the same paths on every target: %s', async (label) => {
    const problem = mixed(label, [1, 10], [0.4]);
    const sumOn = async (target) =>
      entryOf(await binsOf(problem, { target, chunkCount: 16, threads: 1 }), 0, 64).value;
    const reference = await sumOn('ts');
    for (const target of NATIVE_TARGETS)
      expect((await sumOn(target)) / reference).toBeCloseTo(1, 5);
  });
});

// About one sample in 200,000 has a chord so near a half turn that K rounds to 0.
test('no sample is lost at α = ½, where K vanishes', async () => {
  const problem = problemOf('31', { alphas: [0.5 - 1e-6, 0.5] });
  const { terms } = onlyTerm(problem, 1);
  const bins = await binsOf(problem, { chunkCount: 2 ** 13, tuning: { terms } });
  const differences = bins.map((sum, i) => bins[i + 1] - sum);
  const { value, error } = entryOf(differences, 0, 2 ** 13);
  // One lost sample would add 10⁻⁸ to either.
  expect(Math.abs(value)).toBeLessThan(5e-9);
  expect(error).toBeLessThan(1e-10);
});

test.each([0.5 - 1e-12, 1e-12])(
  'noise far below the allowance gives no warning, at α = %d',
  async (alpha) => {
    const { warnings } = await run({ alpha, samples: 1e5, seed: 1 });
    expect(warnings).toEqual([]);
  },
);

test.each(NATIVE_TARGETS)(
  'the weight of single particles has no rounded constant, on %s',
  async (target) => {
    const problem = problemOf('111', { alphas: [0.5] });
    const { terms } = onlyTerm(problem, 0);
    const meanOn = async (own) =>
      entryOf(await binsOf(problem, { target: own, tuning: { terms } }), 0, 64).value;
    // Rounded constants can add up to 10⁻⁷, the whole allowance.
    expect(Math.abs((await meanOn(target)) / (await meanOn('ts')) - 1)).toBeLessThan(4e-8);
  },
);
