// Bosons, fermions and two anyons in the trap, against formulae that the product does not use.
import { expect, test } from 'vitest';
import { trap } from '../../src/index';
import { relativeModes } from '../../src/theory/trap/modes';

const z = (w) => 1 / (4 * Math.sinh(w / 2) ** 2);

function idealZ(n, sign, w) {
  let sum = 0;
  for (let k = 1; k <= n; k++) sum += sign ** (k - 1) * z(k * w) * idealZ(n - k, sign, w);
  return n === 0 ? 1 : sum / n;
}

const twoAnyonZ = (alpha, w) =>
  Math.cosh((1 - alpha) * w) / (8 * Math.sinh(w / 2) ** 2 * Math.sinh(w) ** 2);

function expectStateOf(result, k, Z) {
  const [T] = result.temperature;
  const [below, logZ, above] = [-1e-3, 0, 1e-3].map((step) => Math.log(Z(1 / T + step)));
  const energy = (below - above) / 2e-3;
  const expected = {
    logPartitionFunction: logZ,
    freeEnergy: -T * logZ,
    energy,
    entropy: logZ + energy / T,
    heatCapacity: (above - 2 * logZ + below) / 1e-6 / T ** 2,
  };
  for (const [name, value] of Object.entries(expected)) {
    expect(result[name].value[0][k] / value, name).toBeCloseTo(1, 4);
    expect(result[name].error[0][k]).toBe(0);
  }
}

test.each([2, 3, 5, 8])('%i bosons and fermions meet the recursion', async (particles) => {
  const result = await trap({ particles, temperature: 2, alpha: [0, 1] });
  expectStateOf(result, 0, (w) => idealZ(particles, 1, w));
  expectStateOf(result, 1, (w) => idealZ(particles, -1, w));
  expect(result.samples).toEqual({});
});

test('two anyons meet their closed form', async () => {
  const result = await trap({ particles: 2, temperature: 0.7, alpha: [0.1, 0.5, 0.9] });
  result.alpha.forEach((alpha, k) => expectStateOf(result, k, (w) => twoAnyonZ(alpha, w)));
});

// In float64 the permutations of eight would cancel to nothing from about T = 0.4 down.
test.each([
  [3, 5, 1],
  [4, 8, 3],
  [6, 14, 1],
  [8, 22, 6],
])(
  '%i cold fermions fill their shells, with the energy %i',
  async (particles, energy, degeneracy) => {
    const result = await trap({ particles, temperature: 0.01, alpha: 1 });
    expect(result.energy.value[0][0]).toBeCloseTo(energy, 12);
    expect(result.entropy.value[0][0]).toBeCloseTo(Math.log(degeneracy), 12);
    expect(result.entropy.value[0][0]).toBeGreaterThan(0);
    expect(result.heatCapacity.value[0][0]).toBeGreaterThan(0);
    expect(result.heatCapacity.value[0][0]).toBeLessThan(1e-36);
    expect(result.groundState.upper.value[0]).toBeCloseTo(energy, 12);
    expect(result.groundState.lower.value[0]).toBeCloseTo(energy - 0.01 * Math.log(degeneracy), 12);
  },
);

test('hot particles are classical', async () => {
  const { energy, heatCapacity } = await trap({ particles: 8, temperature: 1e6, alpha: [0, 1] });
  for (const k of [0, 1]) {
    expect(energy.value[0][k] / 16e6).toBeCloseTo(1, 9);
    expect(heatCapacity.value[0][k]).toBeCloseTo(16, 8);
  }
});

test('the profiles of three cold bosons and fermions are those of their ground states', async () => {
  const { density, pairDistance } = (
    await trap({ particles: 3, temperature: 0.02, alpha: [0, 1], profiles: true })
  ).profiles;
  const expectRings = ({ radius: [radii], value: [values] }, k, sizeOf, beyond) =>
    radii.forEach((r, ring) => {
      const inRing = beyond((r - radii[0]) ** 2) - beyond((r + radii[0]) ** 2);
      expect(values[k][ring] * sizeOf(r) * 2 * radii[0]).toBeCloseTo(inRing, 9);
    });
  const circle = (r) => 2 * Math.PI * r;
  expectRings(density, 0, circle, (square) => 3 * Math.exp(-square));
  expectRings(density, 1, circle, (square) => (3 + 2 * square) * Math.exp(-square));
  expectRings(
    pairDistance,
    0,
    () => 1,
    (square) => Math.exp(-square / 2),
  );
  expectRings(
    pairDistance,
    1,
    () => 1,
    (square) => (1 + square / 2) * Math.exp(-square / 2),
  );
});

test('the modes and the centre of mass give each cycle its covariance', () => {
  const [w, cycleOf, lengths] = [0.8, [0, 0, 0, 0, 1, 1, 1, 2], [4, 3, 1]];
  const modes = relativeModes(lengths, w);
  cycleOf.forEach((c, i) =>
    cycleOf.forEach((d, j) => {
      const half = (lengths[c] * w) / 2;
      const expected = c === d ? Math.cosh(half - w * Math.abs(i - j)) / (2 * Math.sinh(half)) : 0;
      const centre = 1 / Math.tanh(w / 2) / 16;
      const found = modes.reduce(
        (sum, { variance, shape }) => sum + variance * shape[i] * shape[j],
        centre,
      );
      expect(found).toBeCloseTo(expected, 12);
    }),
  );
});
