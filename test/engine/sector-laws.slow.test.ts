// What is known of the sectors of angular momentum, each sampled and not assumed.
import { expect, test } from 'vitest';
import { sampledLevels } from '../../bench/levels/sampled';
import { centralizerOf, characterOf, multipletsOf } from '../../src/combinatorics/multiplets';
import { partitionsOf } from '../../src/combinatorics/partitions';
import { levels, table, trap } from '../../src/index';
import { sectorsAt } from '../../src/methods/twisted/known';
import { TWISTED_PATHS } from '../../src/methods/twisted/method';
import { sumsOfLevel } from '../../src/methods/twisted/spectrum';
import { tracesOf } from '../../src/methods/twisted/traces';
import { execute } from '../../src/sampling/run';
import { stateCounter } from '../../src/theory/sectors/exact';
import { sumOf } from '../../src/values/list';

async function talliesAt(temperature, settings, chunks) {
  const { run } = await execute({
    method: TWISTED_PATHS,
    settings: { seed: 1, ladder: [temperature], ...settings, chunks },
    onWarning: expect.unreachable,
  });
  return run.tallies;
}

const errorsOf = ({ covariance }) => covariance.map((row, i) => Math.sqrt(row[i]));

// The levels above N + |L| were computed for this project by a diagonalisation that does not ship.
test.each([
  [1 / 2, [3], { 1.5: 4.5, '-0.5': 5.302093, '-1.5': 5.302093 }],
  [3 / 4, [3], { '-0.75': 5.079483, 2.25: 5.25, 0.25: 5.627278 }],
  [1 / 3, [2, 1], { 0: 4.139401, '-1': 4.510639, 2: 5 }],
])('three anyons at α = %d have the known levels of %j', async (alpha, multiplet, known) => {
  const flavours = multiplet.length;
  const result = await sampledLevels({ particles: 3, alpha, flavours, samples: 2e6, seed: 1 });
  for (const [L, energy] of Object.entries(known)) {
    const { lower, upper } = result.levels.find(
      (level) => `${level.multiplet}` === `${multiplet}` && level.angularMomentum === Number(L),
    );
    // Nine intervals are tested, so each is widened from 2.4σ to about 4σ.
    expect(Math.abs((lower + upper) / 2 - energy)).toBeLessThan(0.85 * (upper - lower) + 1e-6);
    expect(upper - lower).toBeLessThan(0.01);
  }
  expect(result.warnings).toEqual([]);
});

test.each([
  [{ particles: 3, flavours: 3, alpha: [0.3, 0.7] }, 2 ** 18, 12],
  [{ particles: 4, flavours: 4, alpha: [0.1, 0.9] }, 2 ** 16, 8],
  [{ particles: 3, model: 'ising', alpha: [0.2, 1.2, -0.4] }, 2 ** 18, 4],
  [{ particles: 3, model: 'fibonacci', alpha: [-0.5, 0.5, 0.9] }, 2 ** 18, 4],
  [{ particles: 4, model: 'su2:3', alpha: [0, 1] }, 2 ** 17, 2],
  [{ particles: 3, model: 'su2:1', alpha: [-0.3, 1.2] }, 2 ** 17, 2],
])('the samples of %j agree with each level given as exact', async (system, samples, least) => {
  const options = { ...system, samples, seed: 1 };
  const keyOf = ({ alpha, multiplet, totalSpin, angularMomentum }) =>
    `${alpha} ${multiplet ?? totalSpin} ${angularMomentum}`;
  const exact = (await levels(options)).levels.filter(({ lower, upper }) => lower === upper);
  const energies = new Map(exact.map((level) => [keyOf(level), level.lower]));
  const fitted = (await sampledLevels(options)).levels.filter((one) => energies.has(keyOf(one)));
  for (const level of fitted) {
    const { lower, upper } = level;
    expect(lower - energies.get(keyOf(level)), keyOf(level)).toBeLessThan(0.35 * (upper - lower));
  }
  const narrow = fitted.filter(({ lower, upper }) => upper - lower < 0.3);
  expect(narrow.length).toBeGreaterThanOrEqual(least);
});

test.each([3, 4, 5, 6, 7, 8])(
  '%i cold anyons near bosons are in the exact level',
  async (particles) => {
    const [alpha, temperature] = [1 / 32, 0.125];
    const L = (alpha * particles * (particles - 1)) / 2;
    const tallies = await talliesAt(temperature, { particles, alpha: [alpha] }, 128);
    const [trace] = tracesOf(tallies, alpha, [{ multiplet: [particles], angularMomentum: L }]);
    sumsOfLevel(particles, temperature, particles + L).forEach((sum, row) => {
      expect(Math.abs(trace.sums[row] - sum)).toBeLessThan(4 * errorsOf(trace)[row]);
      expect(errorsOf(trace)[row]).toBeLessThan(0.015 * sum);
    });
  },
);

test.each([
  [[4], false, 1],
  [[4], true, 1],
  [[3, 2], false, 2],
  [[2, 2, 2], true, 3],
])('the paths give the states of %j (fermions: %s)', async (multiplet, areFermions, flavours) => {
  const [particles, temperature] = [sumOf(multiplet), 0.8];
  const alpha = areFermions ? 1 - 1e-9 : 1e-9;
  const tallies = await talliesAt(temperature, { particles, flavours, alpha: [alpha] }, 512);
  // The control at α = 0 would give the exact value whatever the paths are, so it is emptied.
  for (const { bins } of tallies) {
    const length = bins.length / 64;
    for (let bin = 0; bin < 64; bin++) bins.fill(0, (bin + 0.5) * length, (bin + 1) * length);
  }
  const countOf = stateCounter(multiplet, areFermions, 40);
  for (const L of [-2, 0, 3]) {
    const [trace] = tracesOf(tallies, alpha, [{ multiplet, angularMomentum: L }]);
    const [up, count] = [Math.abs(L), (k) => (k < 0 ? 0 : countOf(k + Math.abs(L), k))];
    // A level heads a tower of breathing states, which are not counted as levels.
    const towers = Array.from({ length: 25 }, (_, k) =>
      sumsOfLevel(particles, temperature, particles + up + 2 * k).map(
        (sum) => sum * (count(k) - count(k - 1)),
      ),
    );
    errorsOf(trace).forEach((error, row) => {
      const exact = sumOf(towers.map((sums) => sums[row]));
      expect(Math.abs(trace.sums[row] - exact)).toBeLessThan(4 * error);
      expect(error).toBeLessThan(0.15 * exact);
    });
  }
});

test.each([
  [4, 1 / 4, 1],
  [4, 0.8, 1],
  [5, 1 / 2, 2],
])('smooth and count agree on %i anyons at α = %d', async (particles, alpha, flavours) => {
  const settings = { particles, flavours, alpha: [alpha] };
  const sectors = sectorsAt({ ...settings, statistics: { kind: 'single' } }, alpha).filter(
    ({ angularMomentum: L }) => Math.abs(L) < 3,
  );
  const [smooth, count] = [
    tracesOf(await talliesAt(1, settings, 256), alpha, sectors),
    tracesOf(await talliesAt(1, { ...settings, estimator: 'count' }, 1024), alpha, sectors),
  ];
  const largest = Math.max(...smooth.map(({ sums }) => sums[1]));
  smooth.forEach((own, s) => {
    const error = Math.hypot(errorsOf(own)[1], errorsOf(count[s])[1]);
    expect(Math.abs(own.sums[1] - count[s].sums[1])).toBeLessThan(4 * error);
    expect(error).toBeLessThan(0.03 * largest);
  });
});

// So cold, the braids have many fillings, and their skeletons very unequal weights.
test('multilevel sampling at level 1 gives the sectors of abelian anyons', async () => {
  const [particles, temperature, alpha] = [4, 0.5, 0.375];
  const sectors = sectorsAt({ particles, flavours: 1, statistics: { kind: 'single' } }, alpha);
  const low = sectors.filter(({ angularMomentum: L }) => Math.abs(L) < 3);
  const ofSpinZero = low.map((sector) => ({ ...sector, multiplet: [2, 2] }));
  const abelian = await talliesAt(temperature, { particles, alpha: [alpha] }, 256);
  const model = { particles, model: 'su2:1', alpha: [alpha - 0.5] };
  const braided = tracesOf(await talliesAt(temperature, model, 1024), alpha - 0.5, ofSpinZero);
  const known = tracesOf(abelian, alpha, low);
  for (const [row, largestError] of [0.03, 0.015, 0.015].entries()) {
    const largest = Math.max(...known.map(({ sums }) => sums[row]));
    known.forEach((trace, s) => {
      const error = Math.hypot(errorsOf(trace)[row], errorsOf(braided[s])[row]);
      expect(Math.abs(trace.sums[row] - braided[s].sums[row])).toBeLessThan(4 * error);
      expect(error).toBeLessThan(largestError * largest);
    });
  }
});

/** How many states of the flavours one multiplet has. */
function dimensionOf(multiplet, flavours) {
  const terms = partitionsOf(sumOf(multiplet)).map(
    (P) => (characterOf(multiplet, P) * flavours ** P.length) / centralizerOf(P),
  );
  return sumOf(terms);
}

// The errors of the sectors are correlated, so the last number is the scatter of their sum over ten seeds.
test.each([
  [4, 0.7, 1, 4.1e-3],
  [5, 0.3, 3, 1e-3],
])(
  'the sectors of %i anyons at α = %d with %i flavours add up to Z',
  async (particles, alpha, flavours, scatter) => {
    const tallies = await talliesAt(1, { particles, flavours, alpha: [alpha] }, 1024);
    const { twists } = tallies[0].problem;
    const offset = ((alpha * particles * (particles - 1)) / 2) % 1;
    const sectors = multipletsOf(particles, flavours).flatMap((multiplet) =>
      Array.from({ length: 2 * twists }, (_, k) => ({
        multiplet,
        angularMomentum: offset + k - twists,
      })),
    );
    const traces = tracesOf(tallies, alpha, sectors);
    const sum = sumOf(
      traces.map(({ sums }, s) => sums[0] * dimensionOf(sectors[s].multiplet, flavours)),
    );
    const logZ = Math.log(sum / (4 * Math.sinh(0.5) ** 2)) - (particles - 1);
    const whole = await trap({ particles, flavours, alpha, temperature: 1, samples: 5e5, seed: 1 });
    expect(Math.abs(logZ - whole.logPartitionFunction.value[0][0])).toBeLessThan(4 * scatter);
  },
);

test('three semions with two flavours meet their levels', async () => {
  const state = { particles: 3, flavours: 2, alpha: 0.5, temperature: 1 };
  const result = await trap({ ...state, samples: 4e6, seed: 1 });
  for (const [name, known, largestError] of [
    ['logPartitionFunction', -0.319561, 3e-5],
    ['energy', 7.179892, 1.2e-4],
    ['heatCapacity', 4.95349, 2e-3],
  ]) {
    const { value, error } = result[name];
    expect(Math.abs(value[0][0] - known)).toBeLessThan(4 * error[0][0]);
    expect(error[0][0]).toBeLessThan(largestError);
  }
});

test('at high temperatures a trap with flavours gives the b₂ and b₃ of the record', async () => {
  const [alpha, flavours, temperature] = [0.7, 2, [1.5, 2, 3]];
  const [two, three] = await Promise.all(
    [2, 3].map((particles) =>
      trap({ particles, flavours, temperature, alpha, samples: 3e6, seed: 1 }),
    ),
  );
  // A parabola in w², at w = 0.
  const weights = temperature.map((T) =>
    temperature.reduce((all, other) => (other === T ? all : all / (1 - (other / T) ** 2)), 1),
  );
  const terms = temperature.map((T, t) => {
    const z = 1 / (4 * Math.sinh(0.5 / T) ** 2);
    const [Z1, Z2, Z3] = [
      flavours * z,
      ...[two, three].map((own) => Math.exp(own.logPartitionFunction.value[t][0])),
    ];
    const error = 3 * Z3 * three.logPartitionFunction.error[t][0];
    return [2 * (Z2 - Z1 ** 2 / 2), 3 * (Z3 - Z1 * Z2 + Z1 ** 3 / 3), error].map(
      (own) => (weights[t] * own) / z,
    );
  });
  const [b2, b3] = [0, 1].map((k) => sumOf(terms.map((own) => own[k])));
  const error = Math.hypot(...terms.map((own) => own[2]));
  const { b } = await table({ alpha, flavours });
  expect(b2).toBeCloseTo(b[2].value[0], 3);
  expect(Math.abs(b3 - b[3].value[0])).toBeLessThan(4 * error + 2e-3);
  expect(error).toBeLessThan(0.02 * Math.abs(b3));
});
