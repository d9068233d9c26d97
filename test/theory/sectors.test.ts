// The free gas with a twist, against the counting of its states.
import { expect, test } from 'vitest';
import { characterOf, signOf } from '../../src/combinatorics/multiplets';
import { partitionsOf } from '../../src/combinatorics/partitions';
import { MAX_TWISTS, twistAngle } from '../../src/engine/sectors/record';
import { LADDER_RANGE, twistsFor, widestSector } from '../../src/methods/twisted/ladder';
import { fermiEnergy, idealLevels, stateCounter } from '../../src/theory/sectors/exact';
import { hasLandauLevel } from '../../src/theory/sectors/landau';
import { twistedGas } from '../../src/theory/sectors/twisted';
import { sumOf } from '../../src/values/list';

function fourierTrace(multiplet, areFermions, temperature, L, twists) {
  const terms = partitionsOf(sumOf(multiplet)).flatMap((P) =>
    Array.from({ length: twists }, (_, twist) => {
      const angle = twistAngle(twist, twists);
      const character = characterOf(multiplet, P) * (areFermions ? signOf(P) : 1);
      return character * twistedGas(P, 1 / temperature, angle).weight * Math.cos(L * angle);
    }),
  );
  return sumOf(terms) / twists;
}

test.each([
  [[4], false, 2],
  [[4], true, 3],
  [[3, 2], false, 1],
  [[2, 2, 2], true, 0],
])(
  'the trace of %j (fermions: %s) at L = %i is that of its states',
  (multiplet, areFermions, L) => {
    const temperature = 0.7;
    const countOf = stateCounter(multiplet, areFermions, 40);
    const states = Array.from(
      { length: 30 },
      (_, paired) => countOf(paired + L, paired) * Math.exp(-(L + 2 * paired) / temperature),
    );
    const trace = fourierTrace(multiplet, areFermions, temperature, L, 30);
    expect(trace / sumOf(states)).toBeCloseTo(1, 8);
  },
);

test('the lowest levels of bosons and fermions', () => {
  // One quantum alone moves only the centre of mass.
  expect(idealLevels([3], false, [0, 1, 2, -3])).toEqual([3, 6, 5, 6]);
  expect(idealLevels([3], true, [0, 3])).toEqual([5, 6]);
  for (const particles of [3, 4, 5, 6, 7, 8]) {
    const momenta = Array.from({ length: widestSector(particles) }, (_, L) => L);
    expect(Math.min(...idealLevels([particles], true, momenta))).toBe(fermiEnergy(particles));
  }
  expect(Math.min(...idealLevels([2, 2, 2], true, [0, 1, 2]))).toBe(9);
});

test.each([3, 5, 8])('the twists of %i particles tell every fitted sector apart', (particles) => {
  for (const temperature of [0.5, LADDER_RANGE[1]]) {
    const twists = twistsFor(particles, temperature);
    expect(twists).toBeLessThanOrEqual(MAX_TWISTS);
    // Fermions have the widest spread of L.
    const traceAt = (L) => fourierTrace([particles], true, temperature, L, 4 * twists);
    const ofBosons = fourierTrace([particles], false, temperature, 0, twists);
    expect(Math.abs(traceAt(2 * twists - widestSector(particles))) / ofBosons).toBeLessThan(1e-8);
  }
});

test.each([3, 4, 5, 6])('%i anyons have the levels N + |L| of nearby bosons and fermions', (N) => {
  const pairs = (N * (N - 1)) / 2;
  const momenta = Array.from({ length: 20 }, (_, L) => L);
  for (const multiplet of partitionsOf(N)) {
    const claimed = (alpha, L) =>
      hasLandauLevel(multiplet, { symmetric: alpha, antisymmetric: alpha + 1 }, L);
    const atFloor = (areFermions) =>
      idealLevels(multiplet, areFermions, momenta).map((energy, L) => energy === N + L);
    expect(momenta.map((L) => claimed(0.01, L + 0.01 * pairs))).toEqual(atFloor(false));
    expect(momenta.map((L) => claimed(0.99, -L - 0.01 * pairs))).toEqual(atFloor(true));
  }
});
