import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clusterWeight } from '../../src/combinatorics/cluster';
import { Fraction } from '../../src/combinatorics/fraction';
import { virialFromCluster } from '../../src/combinatorics/inversion';
import { particleCount, partitionLabel } from '../../src/combinatorics/partitions';
import { mixedPartitionsOf, numbersUpTo } from '../../src/combinatorics/species';
import { strandTrees } from '../../src/combinatorics/trees';
import { exactVirial } from './rational';

test('particle numbers and their partitions are each listed once', () => {
  expect(numbersUpTo(2, 2).map(String)).toEqual(['0,0', '1,0', '0,1', '2,0', '1,1', '0,2']);
  const labels = (numbers) =>
    mixedPartitionsOf(numbers).map(({ partition, species }) => partitionLabel(partition, species));
  expect(labels([1, 2])).toEqual(['2b1a', '1a1b1b']);
  // The coefficients of Π (1 − x^k)^−2 add up to this.
  expect(new Set(numbersUpTo(2, 8).slice(1).flatMap(labels)).size).toBe(433);
});

test('only cycles of one species are reordered, and only trees of like species are one', () => {
  expect(clusterWeight([2, 2, 1, 1, 1], [0, 1, 0, 1, 1]).toFraction()).toBe('1/32');
  const counts = (partition, species) =>
    strandTrees(partition, species)
      .map(({ count }) => count)
      .sort();
  expect(counts([1, 1, 1], [0, 0, 1])).toEqual([1, 2]);
  expect(counts([1, 1, 1, 1], [0, 1, 2, 3])).toEqual(Array(16).fill(1));
  expect(counts([2, 2, 1, 1], [0, 1, 0, 0]).reduce((a, b) => a + b)).toBe(6 ** 2 * 4);
});

// Small whole numbers leave floats no rounding, so these identities hold exactly.
const wholeB = (species, order) => {
  const { length } = numbersUpTo(species, order);
  return fc
    .array(fc.integer({ min: -3, max: 3 }), { minLength: length, maxLength: length })
    .map((b) => b.map((value, k) => (k <= species ? Math.min(k, 1) : value)));
};

test('one species has the rational terms of Lagrange’s inversion', () => {
  const property = fc.property(wholeB(1, 8), (b) =>
    virialFromCluster(b).values.every(
      (A, n) => n === 0 || exactVirial(n, (k) => new Fraction(b[k])).equals(A),
    ),
  );
  fc.assert(property, { seed: 1 });
});

test.each([
  [2, 6],
  [3, 5],
  [4, 4],
])(
  'for %i species, A up to order %i turns the densities back into the pressure',
  (species, order) => {
    const numbers = numbersUpTo(species, order);
    const places = new Map(numbers.map((n, i) => [n.join(), i]));
    const times = (x, y) => {
      const product = x.map(() => 0);
      numbers.forEach((n, i) =>
        numbers.forEach((k, j) => {
          const place = x[i] && y[j] && places.get(n.map((own, a) => own + k[a]).join());
          if (place) product[place] += x[i] * y[j];
        }),
      );
      return product;
    };
    const property = fc.property(wholeB(species, order), (b) => {
      const densities = numbers[0].map((_, a) => b.map((value, k) => value * numbers[k][a]));
      const pressure = b.map(() => 0);
      virialFromCluster(b, species).values.forEach((A, i) => {
        const factors = numbers[i].flatMap((count, a) => Array(count).fill(densities[a]));
        if (i > 0) factors.reduce(times).forEach((term, k) => (pressure[k] += A * term));
      });
      expect(pressure).toEqual(b);
    });
    fc.assert(property, { seed: 1, numRuns: 3 });
  },
);

test.each([
  [1, 6],
  [2, 4],
])('for %i species the gradients are the slopes, for any b of one particle', (species, order) => {
  const numbers = numbersUpTo(species, order);
  const b = numbers.map((n, k) => (particleCount(n) < 2 ? 1.5 * k : Math.sin(k * k)));
  const { values, gradients } = virialFromCluster(b, species);
  expect(values[species + 1]).toBeCloseTo(-b[species + 1] / b[1] ** 2, 14);
  for (let k = species + 1; k < b.length; k++) {
    const [up, down] = [1e-5, -1e-5].map(
      (step) => virialFromCluster(b.with(k, b[k] + step), species).values,
    );
    b.forEach((_, n) => expect(gradients[n][k]).toBeCloseTo((up[n] - down[n]) / 2e-5, 7));
  }
});
