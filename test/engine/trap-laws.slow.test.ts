// What is known of anyons in a trap, each sampled and not assumed.
import { describe, expect, test } from 'vitest';
import { onlyTerm } from '../../bench/sampling';
import { sampleTrap } from '../../bench/trap/sampling';
import { errorOf, linearCombination } from '../../src/analysis/measured';
import { Threefry } from '../../src/engine/ts/random';
import { tuningFor } from '../../src/engine/tuning';
import { table, trap } from '../../src/index';
import { rowsAt } from '../../src/methods/thermal/means';
import { besselI, entryOf } from './support';

const QUANTITIES = ['logPartitionFunction', 'energy', 'heatCapacity'];
const z = (w) => 1 / (4 * Math.sinh(w / 2) ** 2);
const sum = (values) => values.reduce((a, b) => a + b, 0);

function expectWithin(value, error, expected, largestError, label = '') {
  expect(Math.abs(value - expected), label).toBeLessThan(4 * error);
  expect(error, label).toBeLessThan(largestError);
}

async function boseZ(particles, temperature) {
  return Math.exp(
    (await trap({ particles, temperature, alpha: 0 })).logPartitionFunction.value[0][0],
  );
}

describe.each([
  ['smooth', 1],
  ['count', 40],
])('%s', (estimator, noise) => {
  test.each([0.4, 2])('gives the Z of two anyons at T = %d', async (T) => {
    const alpha = [0.05, 0.5, 0.8];
    const isotherm = await sampleTrap(
      { particles: 2, temperature: [T], alpha, profiles: true, estimator },
      512,
    );
    for (const at of alpha) {
      const [Z] = rowsAt(isotherm, at, 2);
      expectWithin(Z.value, errorOf(Z), Math.cosh((1 - at) / T) / Math.cosh(1 / T), 6e-5 * noise);
    }
  });

  test('gives the part of three anyons’ Z that is odd about α = ½', async () => {
    const [w, alpha] = [1.25, 0.2];
    const isotherm = await sampleTrap(
      { particles: 3, temperature: [1 / w], alpha: [alpha], estimator },
      2048,
    );
    const scale = await boseZ(3, 1 / w);
    const odd = linearCombination(
      [scale, -scale],
      [alpha, 1 - alpha].map((at) => rowsAt(isotherm, at, 2)[0]),
    );
    const law =
      ((Math.cosh(3 * (1 - alpha) * w) - Math.cosh(3 * alpha * w)) * z(w) * z(3 * w)) /
      (2 * Math.sinh(w) ** 2);
    expectWithin(odd.value, errorOf(odd), law, 1e-4 * law * noise);
  });
});

// From the energy levels, with no path and no pair law.
test.each([
  [1 / 4, 1, [-2.005009, 6.510509, 5.24437], 3.75, 1.5e-5],
  [1 / 2, 1, [-2.413508, 7.228648, 4.85275], 4.5, 3e-5],
  [1 / 2, 1 / 2, [-8.308556, 5.172804, 3.06666], 4.5, 1e-4],
  [3 / 4, 1 / 3, [-14.528982, 5.334622, 1.7228], 5.079483, 1e-3],
])(
  'three anyons at α = %d and T = %d meet their levels',
  async (alpha, temperature, levels, ground, noise) => {
    const result = await trap({ particles: 3, temperature, alpha, samples: 4e6, seed: 1 });
    QUANTITIES.forEach((name, q) => {
      const { value, error } = result[name];
      expectWithin(value[0][0], error[0][0], levels[q], noise * [1, 4, 80][q], name);
    });
    expect(result.groundState.lower.value[0]).toBeLessThan(ground);
    expect(result.groundState.upper.value[0]).toBeGreaterThan(ground);
  },
);

test('three cold semions, who need the later terms of the series, meet their lowest levels', async () => {
  const T = 0.1;
  // Each level heads a tower, and the centre of mass moves in two directions.
  const levels = Math.exp(-4.5 / T) + 2 * Math.exp(-5.302093 / T);
  const logZ = Math.log(levels / (1 - Math.exp(-1 / T)) ** 2 / (1 - Math.exp(-2 / T)));
  const result = await trap({ particles: 3, temperature: T, alpha: 0.5, samples: 4e6, seed: 1 });
  const { value, error } = result.logPartitionFunction;
  expectWithin(value[0][0], error[0][0], logZ, 0.01);
});

test.each([
  [4, 0.8, 1e6, 0.06],
  [5, 1.2, 4e5, 0.08],
  [6, 2, 2e5, 0.08],
])(
  'smooth and count agree on %i anyons at T = %d',
  async (particles, temperature, samples, noise) => {
    const options = { particles, temperature, alpha: [1 / 8, 1 / 2, 5 / 8], samples, seed: 1 };
    const [smooth, count] = [await trap(options), await trap({ ...options, estimator: 'count' })];
    QUANTITIES.forEach((name, q) =>
      options.alpha.forEach((_, k) => {
        const error = Math.hypot(smooth[name].error[0][k], count[name].error[0][k]);
        expectWithin(
          smooth[name].value[0][k],
          error,
          count[name].value[0][k],
          noise * [0.3, 1, 6][q],
          name,
        );
      }),
    );
  },
);

test('swaps leave the mean of each term where it is', async () => {
  const settings = { particles: 6, temperature: [0.9], alpha: [0.25] };
  for (const n of [0, 1, 2]) {
    const [never, always] = await Promise.all(
      [0, 3].map((swaps) =>
        sampleTrap({ ...settings, seed: swaps }, 128, {
          tuning: (problem) => onlyTerm(problem, n, { swaps }),
        }),
      ),
    );
    for (const alpha of [0.25, 0.75]) {
      const [one, other] = [never, always].map((isotherm) => rowsAt(isotherm, alpha, 2)[1]);
      expectWithin(one.value, Math.hypot(errorOf(one), errorOf(other)), other.value, 0.01);
    }
  }
});

test('no tuning but the swaps moves the stored mean of a partition', async () => {
  const settings = { particles: 4, temperature: [0.5], alpha: [0.25] };
  const meansUnder = async (seed, changes) => {
    const tuning = (problem) => ({
      terms: tuningFor(problem).terms.map((term) => ({ ...term, ...changes(term) })),
    });
    const { tallies } = await sampleTrap({ ...settings, seed }, 256, { tuning });
    return tallies.map(({ bins }) => entryOf(bins, 0, 256));
  };
  const usual = await meansUnder(1, () => ({}));
  const pullsUnder = async (changes) =>
    (await meansUnder(2, changes)).map(({ value, error }, p) => {
      expect(error).toBeLessThan(1e-3);
      return Math.abs(value - usual[p].value) / Math.hypot(error, usual[p].error);
    });
  const retuned = await pullsUnder((term) => ({
    shapeSpread: term.shapeSpread + 0.25,
    bridgeSpread: term.bridgeSpread + 0.125,
    durationPower: 1.25,
    exchangeLimit: 4 * term.exchangeLimit,
  }));
  expect(Math.max(...retuned)).toBeLessThan(4);
  expect(Math.max(...(await pullsUnder(() => ({ swaps: 0 }))))).toBeGreaterThan(20);
});

test('at high temperatures the trap gives the b₃ of the record', async () => {
  const [alpha, temperature] = [0.25, [1.5, 2, 3]];
  const [two, three] = await Promise.all(
    [2, 3].map((particles) => trap({ particles, temperature, alpha, samples: 3e6, seed: 1 })),
  );
  const clusters = temperature.map((T, t) => {
    const [Z2, Z3] = [two, three].map((own) => Math.exp(own.logPartitionFunction.value[t][0]));
    const Z1 = z(1 / T);
    return {
      value: (3 * (Z3 - Z1 * Z2 + Z1 ** 3 / 3)) / Z1,
      error: (3 * Z3 * three.logPartitionFunction.error[t][0]) / Z1,
    };
  });
  // A parabola in w², at w = 0. For bosons that misses b₃ by 4·10⁻⁴.
  const weights = temperature.map((T) =>
    temperature.reduce(
      (product, other) => (other === T ? product : product / (1 - (other / T) ** 2)),
      1,
    ),
  );
  const value = sum(clusters.map((own, t) => weights[t] * own.value));
  const error = Math.hypot(...clusters.map((own, t) => weights[t] * own.error));
  const { b } = await table({ alpha });
  expect(Math.abs(value - b[3].value[0])).toBeLessThan(4 * error + 4e-4);
  expect(error).toBeLessThan(7e-4);
});

/** The pulls of the rings that hold enough for a normal error. */
function expectProfile({ value, error }, expected, doubts = expected.map(() => 0)) {
  const peak = Math.max(...expected);
  const rings = [...expected.keys()].filter((ring) => expected[ring] > 0.01 * peak);
  expect(rings.length).toBeGreaterThan(10);
  for (const ring of rings) {
    const total = Math.hypot(error[0][0][ring], doubts[ring]);
    expect(Math.abs(value[0][0][ring] - expected[ring]), `ring ${ring}`).toBeLessThan(4.5 * total);
    expect(total).toBeLessThan(0.02 * peak);
  }
}

test('cold anyons near bosons are in the exact level, and have its density', async () => {
  const [particles, alpha] = [4, 1 / 8];
  const { groundState, profiles } = await trap({
    particles,
    temperature: 0.1,
    alpha,
    profiles: true,
    samples: 1e6,
    seed: 1,
  });
  for (const { value, error } of Object.values(groundState))
    expectWithin(value[0], error[0], 4 + 6 * alpha, 1e-3);

  // Points of the Bose ground state, weighted by Π |r_i − r_j|^2α.
  const [radii] = profiles.density.radius;
  const [cipher, words, draws] = [new Threefry(1, 0, 0, 0), new Int32Array(8), 4e5];
  const [sums, squares] = [0, 1].map(() => radii.map(() => 0));
  let total = 0;
  for (let draw = 0; draw < draws; draw++) {
    for (const half of [0, 1]) cipher.encrypt(draw, half, 0, 0, words, 4 * half);
    const lengths = [0, 1, 2, 3].map((i) =>
      Math.sqrt(-Math.log(((words[i] >>> 0) + 0.5) / 2 ** 32)),
    );
    let weight = 1;
    for (let j = 1; j < particles; j++) {
      for (let i = 0; i < j; i++) {
        const cos = Math.cos((Math.PI * (words[4 + i] - words[4 + j])) / 2 ** 31);
        weight *= (lengths[i] ** 2 + lengths[j] ** 2 - 2 * lengths[i] * lengths[j] * cos) ** alpha;
      }
    }
    total += weight;
    for (const length of lengths) {
      sums[Math.floor(length / (2 * radii[0]))] += weight;
      squares[Math.floor(length / (2 * radii[0]))] += weight ** 2;
    }
  }
  const perArea = (list) =>
    radii.map((r, ring) => list[ring] / total / (4 * Math.PI * r * radii[0]));
  expectProfile(profiles.density, perArea(sums), perArea(squares.map(Math.sqrt)));
});

test.each([0.3, 0.8])('two anyons at α = %d have their exact profiles', async (alpha) => {
  const w = 1.25;
  const { density, pairDistance } = (
    await trap({ particles: 2, temperature: 1 / w, alpha, profiles: true, samples: 2e6, seed: 1 })
  ).profiles;
  const waves = Array.from({ length: 21 }, (_, m) => Math.abs(2 * (m - 10) + alpha));
  const fine = Array.from(
    { length: 48 * 16 },
    (_, k) => ((k + 0.5) / 8) * pairDistance.radius[0][0],
  );
  const weights = fine.map(
    (r) =>
      r *
      Math.exp(-(r * r) / 2 / Math.tanh(w)) *
      sum(waves.map((order) => besselI(order, (r * r) / 2 / Math.sinh(w)))),
  );
  const chances = weights.map((weight, _, all) => weight / sum(all));
  expectProfile(
    pairDistance,
    pairDistance.radius[0].map(
      (_, ring, [half]) => sum(chances.slice(16 * ring, 16 * ring + 16)) / (2 * half),
    ),
  );

  // Each particle lies half the distance from a Gaussian centre of mass.
  const variance = 1 / Math.tanh(w / 2) / 4;
  const densityAt = (r) =>
    sum(
      fine.map(
        (distance, k) =>
          chances[k] *
          Math.exp(-(r * r + distance ** 2 / 4) / (2 * variance)) *
          besselI(0, (r * distance) / 2 / variance),
      ),
    ) /
    (Math.PI * variance);
  const overRing = (r, half) =>
    sum([-1, 1].map((side) => r + (side * half) / Math.sqrt(3)).map((at) => at * densityAt(at))) /
    (2 * r);
  expectProfile(
    density,
    density.radius[0].map((r, _, [half]) => overRing(r, half)),
  );
});

test.each(['smooth', 'count'])(
  'the profiles of %s hold the particles, and their second moments are the energy',
  async (estimator) => {
    const [particles, temperature] = [4, 1];
    const result = await trap({
      particles,
      temperature,
      alpha: [0, 0.3, 0.7, 1],
      profiles: true,
      estimator,
      samples: 4e5,
      seed: 1,
    });
    // The mean of r² in a ring is about that of its middle less a twelfth of its width squared.
    const momentsOf = ({ radius: [radii], value: [values] }, k, sizeOf) =>
      [() => 1, (r) => r * r - radii[0] ** 2 / 3].map((f) =>
        sum(radii.map((r, ring) => values[k][ring] * sizeOf(r) * 2 * radii[0] * f(r))),
      );
    result.alpha.forEach((_, k) => {
      const energy = result.energy.value[0][k];
      const [count, squares] = momentsOf(result.profiles.density, k, (r) => 2 * Math.PI * r);
      expect(count).toBeCloseTo(particles, 3);
      expect(Math.abs(squares - energy)).toBeLessThan(0.02);
      const [chance, distances] = momentsOf(result.profiles.pairDistance, k, () => 1);
      expect(chance).toBeCloseTo(1, 4);
      expect((distances * (particles - 1)) / 2 + 1 / Math.tanh(0.5 / temperature)).toBeCloseTo(
        energy,
        2,
      );
    });
  },
);

describe('an error holds the events that a run has missed:', () => {
  const samples = 2 ** 15;

  // With seed 2, no bin has the rarer of the two numbers of lattice points in the ring at 0.975.
  test.each([
    [2 ** 16, 3],
    [2 ** 17, 2],
  ])('visits to the rings, in %i samples of seed %i', async (samples, seed) => {
    const { profiles } = await trap({
      particles: 2,
      temperature: 0.1,
      alpha: 0.5,
      profiles: true,
      samples,
      seed,
    });
    const { radius, value, error } = profiles.pairDistance;
    const groundState = (r) => Math.sqrt(2 / Math.PI) * r ** 2 * Math.exp(-(r ** 2) / 2);
    const width = 2 * radius[0][0];
    radius[0].forEach((r, ring) => {
      // Simpson's rule. The next level adds 10⁻⁴ of the largest value.
      const mean =
        (groundState(r - width / 2) + 4 * groundState(r) + groundState(r + width / 2)) / 6;
      expectWithin(value[0][0][ring], error[0][0][ring], mean, 0.5, `r = ${r}`);
    });
  });

  test.each([
    ['windings in a hot cloud', 50, 0.5, 101, 3e-4],
    ['long windings near bosons', 1, 1e-7, 120, 1e-6],
  ])('%s', async (_, temperature, alpha, seed, largestError) => {
    const state = { particles: 3, temperature, alpha };
    const truth = await trap({ ...state, samples: 64 * samples, seed: 1 });
    const short = await trap({ ...state, estimator: 'count', samples, seed });
    for (const name of QUANTITIES) {
      const pull = (short[name].value[0][0] - truth[name].value[0][0]) / short[name].error[0][0];
      expect(Math.abs(pull), name).toBeLessThan(4);
    }
    expect(short.logPartitionFunction.error[0][0]).toBeLessThan(largestError);
  });
});
