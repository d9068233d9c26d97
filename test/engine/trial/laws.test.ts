// What must hold for any parameters.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PAIR_BASIS_SIZE } from '../../../src/engine/trial/layout';
import { angularMomentumOf } from '../../../src/engine/trial/state';
import { radiusBasis } from '../../../src/engine/ts/trial/learned';
import { input, startTape, valueOf } from '../../../src/engine/ts/trial/tape';
import { condensates, determinants, inspect, largestDifference, sampleOf } from './support';

const SETTINGS = { seed: 1, numRuns: 60 };
const seeds = fc.nat();
const between = (low, high) => fc.nat(1000).map((k) => low + ((high - low) * k) / 1000);
const coulombs = fc.constantFrom(0, 1, 20);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

// In all of these the first two particles are alike, and with flavours the last is unlike them.
function anyDeterminants(flavours, low, high) {
  const first = fc.constantFrom([2, 1], [3, 1], [4, 2], [3, 2, 1]);
  const others = fc.array(fc.constantFrom([1], [2], [2, 1]), {
    minLength: flavours - 1,
    maxLength: flavours - 1,
  });
  return fc
    .tuple(first, others, between(low, high), coulombs)
    .map(([levels, rest, alpha, coulomb]) => determinants([levels, ...rest], alpha, { coulomb }));
}

function anyCondensates(flavours, low, high) {
  const others = fc.array(fc.integer({ min: 1, max: 3 }), {
    minLength: flavours - 1,
    maxLength: flavours - 1,
  });
  return fc
    .tuple(
      fc.integer({ min: 3, max: 6 }),
      others,
      between(low, high),
      coulombs,
      fc.integer({ min: 2, max: 6 }),
    )
    .map(([first, rest, alpha, coulomb, totalDegree]) =>
      condensates([first, ...rest], alpha, { degree: 3, totalDegree, products: flavours, coulomb }),
    );
}

const flavoured = fc.oneof(
  ...[2, 3, 4].flatMap((flavours) => [
    anyDeterminants(flavours, 0.5, 1),
    anyCondensates(flavours, 0, 0.5),
  ]),
);
const states = fc.oneof(anyDeterminants(1, 0.1, 1), anyCondensates(1, 0, 1), flavoured);

const forAll = (arbitrary, check) =>
  fc.assert(
    fc.asyncProperty(arbitrary, seeds, (state, seed) => check(state, sampleOf(state, seed))),
    SETTINGS,
  );

const ANGLES = Array.from({ length: 64 }, (_, k) => (2 * Math.PI * (k + 0.5)) / 64);

/** Particle 0 and another circle each other. Gives r ∂/∂r and ∂/∂θ of ln Ψ at each angle, and the energy. */
async function circling(sample, other, distance) {
  const { positions } = sample;
  const halves = ANGLES.map((angle) =>
    [Math.cos(angle), Math.sin(angle)].map((x) => (x * distance) / 2),
  );
  const places = halves.map(([x, y]) => {
    const place = positions.slice();
    place.set([positions[0] + x, positions[1] + y], 0);
    place.set([positions[0] - x, positions[1] - y], 2 * other);
    return place;
  });
  return (await inspect(sample, places)).map(({ gradient, energy }, k) => {
    const along = ([x, y], part) =>
      x * (gradient[0][part] - gradient[2 * other][part]) +
      y * (gradient[1][part] - gradient[2 * other + 1][part]);
    const [x, y] = halves[k];
    return {
      radial: { re: along([x, y], 're'), im: along([x, y], 'im') },
      turning: along([-y, x], 'im'),
      energy,
    };
  });
}

test('swapping two like anyons keeps |Ψ| and the local energy', () =>
  forAll(states, async (_, sample) => {
    const [x0, y0, x1, y1, ...rest] = sample.positions;
    const [before, after] = await inspect(sample, [sample.positions, [x1, y1, x0, y0, ...rest]]);
    const numbersOf = ({ logModulus, energy }) => [logModulus, energy.re, energy.im];
    expect(largestDifference(numbersOf(after), numbersOf(before))).toBeLessThan(1e-8);
  }));

test('half a turn of two like anyons gives the phase πα, and a whole turn of unlike ones 2πα', () =>
  forAll(states, async ({ alpha }, sample) => {
    async function turnsOf(other) {
      const rates = (await circling(sample, other, 1e-5)).map(({ turning }) => turning);
      // A zero of Ψ close to the circle would need more angles.
      fc.pre(rates.every((rate) => Math.abs(rate) < 4));
      return mean(rates);
    }
    const offWhole = (number) => Math.abs(number - Math.round(number));
    expect(offWhole(((await turnsOf(1)) - alpha) / 2)).toBeLessThan(1e-3);
    expect(offWhole((await turnsOf(sample.particles - 1)) - alpha)).toBeLessThan(1e-3);
  }));

test('the angular momentum is αN(N − 1)/2 − m everywhere', () =>
  forAll(states, async (state, sample) => {
    const { positions, particles } = sample;
    const [{ gradient }] = await inspect(sample, [positions]);
    const turning = { re: 0, im: 0 };
    for (let k = 0; k < 2 * particles; k += 2) {
      for (const part of ['re', 'im']) {
        turning[part] +=
          positions[k] * gradient[k + 1][part] - positions[k + 1] * gradient[k][part];
      }
    }
    expect(turning.re).toBeCloseTo(0, 8);
    expect(turning.im).toBeCloseTo(angularMomentumOf(state), 8);
  }));

const leadingPower = async (sample, other) =>
  mean((await circling(sample, other, 1e-6)).map(({ radial }) => radial.re));

test('a like pair vanishes as r^α', () =>
  forAll(states, async ({ alpha }, sample) => {
    expect(Math.abs((await leadingPower(sample, 1)) - alpha)).toBeLessThan(0.01);
  }));

// Near α = ½ the two terms have nearly the same power, and either may be the larger one.
test('an unlike pair vanishes as r^min(α, 1 − α)', () =>
  forAll(flavoured, async ({ alpha }, sample) => {
    const power = await leadingPower(sample, sample.particles - 1);
    const lowest = Math.min(alpha, 1 - alpha);
    expect(power).toBeGreaterThan(lowest - 0.01);
    expect(power).toBeLessThan((lowest > 0.4 ? 1 - lowest : lowest) + 0.01);
  }));

/** The power of r in the second term over the first, whose phases differ by `harmonic` × θ. */
async function secondPower(sample, other, harmonic, smallest) {
  // The singular basis function must not have a tiny parameter by chance.
  const { layout, family } = sample.job;
  const { pair } = family.kind === 'condensates' ? layout.backflow : layout.shift;
  sample.parameters[pair + (other === 1 ? 1 : 2) * PAIR_BASIS_SIZE - 2] = 0.3;
  const sizes = [];
  for (const distance of [10 * smallest, smallest]) {
    const circle = await circling(sample, other, distance);
    const parts = circle.map(({ radial: { re, im } }, k) => {
      const [cos, sin] = [Math.cos(harmonic * ANGLES[k]), Math.sin(harmonic * ANGLES[k])];
      return [re * cos + im * sin, im * cos - re * sin];
    });
    sizes.push(Math.hypot(mean(parts.map(([re]) => re)), mean(parts.map(([, im]) => im))));
  }
  return Math.log10(sizes[0] / sizes[1]);
}

// At other α the next terms, or rounding, would hide the power at these distances.
test('the second term of a like pair is z̄^(2 − α)', () =>
  forAll(
    fc.oneof(anyDeterminants(2, 0.55, 0.7), anyCondensates(1, 0.55, 0.8)),
    async ({ alpha }, sample) => {
      expect(Math.abs((await secondPower(sample, 1, -2, 1e-6)) - (2 - 2 * alpha))).toBeLessThan(
        0.03,
      );
    },
  ));

test('an unlike pair has both z^α and z̄^(1 − α)', () =>
  forAll(
    fc.oneof(anyDeterminants(2, 0.65, 0.8), anyCondensates(2, 0.2, 0.35)),
    async ({ alpha }, sample) => {
      const power = await secondPower(sample, sample.particles - 1, alpha > 0.5 ? 1 : -1, 1e-9);
      expect(Math.abs(power - Math.abs(1 - 2 * alpha))).toBeLessThan(0.03);
    },
  ));

test.each([
  ['like', condensates([4], 0.4, { degree: 2, totalDegree: 4, coulomb: 5 }), 1],
  ['unlike', determinants([[2], [1]], 0.9, { coulomb: 5 }), 2],
])('the cusp cancels the repulsion of a pair of %s anyons', async (_, state, other) => {
  const energies = (await circling(sampleOf(state), other, 1e-4)).map(({ energy }) => energy.re);
  expect(Math.abs(mean(energies))).toBeLessThan(0.01 * (state.coulomb / 1e-4));
});

test('rounding does not spoil a determinant of fifty with one particle far out', async () => {
  const sample = sampleOf(determinants([[32, 18]], 0.5));
  const place = sample.positions.with(0, 10);
  const turned = place.map((x, k) => 0.6 * x + 0.8 * (k % 2 ? -place[k - 1] : place[k + 1]));
  const [before, after] = await inspect(sample, [place, turned]);
  expect(after.logModulus).toBeCloseTo(before.logModulus, 8);
  expect(after.energy.re).toBeCloseTo(before.energy.re, 6);
});

test('the functions of the radius have levelled off where no walker of a large cloud goes', () => {
  startTape(new Float64Array());
  const [outside, farAway] = [5, 49].map((square) =>
    radiusBasis(input(square)).map((f) => valueOf(f).re),
  );
  expect(largestDifference(outside, farAway)).toBeLessThan(0.01);
});
