import { expect, test } from 'vitest';
import { theory } from '../../src/api/theory';
import { Fraction } from '../../src/combinatorics/fraction';
import { particleCount, partitionsOf } from '../../src/combinatorics/partitions';
import { BOSE_VIRIAL, exactCluster, exactVirial, ORDERS } from '../combinatorics/rational';

const one = new Fraction(1);
const F = (L, alpha) =>
  ORDERS.slice(0, L - 1).reduce((product, k) => product.mul(one.sub(alpha.mul(L).div(k))), one);

// Both sides have degree 14 at most in α, so to agree at 17 points is to be identical.
test.each(Array.from({ length: 17 }, (_, k) => k))(
  'the theorems hold exactly at α = %i/16',
  (k) => {
    const alpha = new Fraction(k, 16);
    const g = one.sub(one.sub(alpha).pow(2));
    const b = (n) => F(n, g).div(n ** 2);
    const G = (P) =>
      P.reduce(
        (product, L, i) => product.mul(F(L, alpha).mul(L)).mul(i ? alpha.mul(alpha.sub(1)) : 1),
        new Fraction(particleCount(P)).pow(P.length - 2),
      );
    for (const n of ORDERS) {
      const A = exactVirial(n, b);
      expect(exactCluster(n, G).toFraction()).toBe(b(n).toFraction());
      expect(A.sub(n === 2 ? g.div(2) : 0).toFraction()).toBe(BOSE_VIRIAL[n]);

      expect(theory.polynomialB(n, k / 16)).toBeCloseTo(b(n).valueOf(), 14);
      expect(theory.exclusionA(n, k / 16)).toBeCloseTo(A.valueOf(), 15);
      for (const P of partitionsOf(n)) {
        expect(theory.polynomialG(P, k / 16)).toBeCloseTo(G(P).valueOf(), 12);
      }
    }
  },
);

test('the implicit density is the sum of the cluster series', () => {
  const z = 0.3;
  for (const alpha of [0, 0.2, 0.5, 1]) {
    let sum = 0;
    for (let n = 1; n <= 40; n++) sum += n * theory.polynomialB(n, alpha) * z ** n;
    expect(theory.exclusionDensity(Math.log(z), alpha)).toBeCloseTo(sum, 14);
  }
});

test('the density holds its digits far from z = 1', () => {
  expect(theory.exclusionDensity(500, 1)).toBeCloseTo(500, 10);
  expect(theory.exclusionDensity(-200, 0.5) / Math.exp(-200)).toBeCloseTo(1, 12);
  expect(theory.exclusionDensity(-1e-30, 0)).toBeCloseTo(30 * Math.LN10, 10);
});
