import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clusterWeight } from '../../src/combinatorics/cluster';
import { clusterFromZ, fFromG, gFromF, zFromCluster } from '../../src/combinatorics/expansions';
import { Fraction } from '../../src/combinatorics/fraction';
import { partitionsOf } from '../../src/combinatorics/partitions';
import { virialTerms } from '../../src/combinatorics/virial';
import { BOSE_VIRIAL, exactCluster, exactValue, exactVirial, ORDERS, sum } from './rational';

const written = (polynomial) =>
  Object.fromEntries(
    polynomial.map(({ coefficient, factors, orders = factors }) => [
      orders
        .map((factor) => [factor].flat().join(''))
        .sort()
        .join(' '),
      coefficient.toFraction(),
    ]),
  );

const labels = ORDERS.flatMap((n) => partitionsOf(n)).map(String);
const rational = fc
  .tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 1, max: 12 }))
  .map(([p, q]) => new Fraction(p, q));
/** Takes an order too, as the partition of one cycle. */
const assignment = fc
  .array(rational, { minLength: labels.length, maxLength: labels.length })
  .map((values) => (key) => values[labels.indexOf(String(key))]);
const holds = (check) =>
  fc.assert(fc.property(fc.constantFrom(...ORDERS), assignment, check), { seed: 1, numRuns: 30 });

test("the weights are the paper's", () => {
  expect([2, 3, 4].map((n) => partitionsOf(n).map((P) => 1 / clusterWeight(P).valueOf()))).toEqual([
    [4, 2],
    [9, 4, 6],
    [16, 9, 32, 8, 24],
  ]);
});

test("b_N from Z_N is the paper's", () => {
  expect([2, 3, 4].map((n) => written(clusterFromZ(n)))).toEqual([
    { 2: '1', '1 1': '-1/2' },
    { 3: '1', '1 2': '-1', '1 1 1': '1/3' },
    { 4: '1', '1 3': '-1', '2 2': '-1/2', '1 1 2': '1', '1 1 1 1': '-1/4' },
  ]);
});

test.each([
  [[1, 1], { 11: '1', '1 1': '-1' }],
  [[2, 1], { 21: '1', '1 2': '-1' }],
  [[1, 1, 1], { 111: '1', '1 11': '-3', '1 1 1': '2' }],
  [[3, 1], { 31: '1', '1 3': '-1' }],
  [[2, 2], { 22: '1', '2 2': '-1' }],
  [[2, 1, 1], { 211: '1', '1 21': '-2', '11 2': '-1', '1 1 2': '2' }],
  [[1, 1, 1, 1], { 1111: '1', '1 111': '-4', '11 11': '-3', '1 1 11': '12', '1 1 1 1': '-6' }],
])("G from F is the paper's for %j", (partition, expected) => {
  expect(written(gFromF(partition))).toEqual(expected);
});

test("F from G is the paper's for 2+1+1", () => {
  expect(written(fFromG([2, 1, 1]))).toEqual({ 211: '1', '1 21': '2', '11 2': '1', '1 1 2': '1' });
});

test('A_N from b_N has the textbook form', () => {
  expect([2, 3, 4, 5].map((n) => written(virialTerms(n)))).toEqual([
    { 2: '-1' },
    { '2 2': '4', 3: '-2' },
    { '2 2 2': '-20', '2 3': '18', 4: '-3' },
    { '2 2 2 2': '112', '2 2 3': '-144', '3 3': '18', '2 4': '32', 5: '-4' },
  ]);
});

test.each([1, -1])('F that factorises with the sign %i gives the ideal gas', (sign) => {
  const area = new Fraction(7, 3);
  const scaledF = (P) => P.reduce((F, L) => F.mul(area).mul(sign ** (L - 1)), new Fraction(1));
  const G = (P) => exactValue(gFromF(P), scaledF).div(area);
  const b = [undefined, ...ORDERS.map((n) => exactCluster(n, G))];
  for (const n of ORDERS) {
    expect(b[n]).toEqual(new Fraction(sign ** (n - 1), n ** 2));
    expect(exactVirial(n, (k) => b[k])).toEqual(
      new Fraction(BOSE_VIRIAL[n]).mul(n === 2 ? sign : 1),
    );
  }
});

test('Z and b make a round trip', () =>
  holds((n, b) => exactValue(clusterFromZ(n), (k) => exactValue(zFromCluster(k), b)).equals(b(n))));

test('F and G make a round trip', () =>
  holds((n, G) =>
    partitionsOf(n).every((P) =>
      exactValue(gFromF(P), (block) => exactValue(fFromG(block), G)).equals(G(P)),
    ),
  ));

test('Z_N is the same by way of F and by way of b', () =>
  holds((n, G) =>
    exactCluster(n, (P) => exactValue(fFromG(P), G)).equals(
      exactValue(zFromCluster(n), (k) => exactCluster(k, G)),
    ),
  ));

test('the virial series of the density gives back the pressure', () =>
  holds((n, given) => {
    const b = (k) => (k === 1 ? new Fraction(1) : given(k));
    const power = (m, order) =>
      m === 1
        ? b(order).mul(order)
        : sum(
            ORDERS.slice(0, order - 1).map((k) =>
              b(k)
                .mul(k)
                .mul(power(m - 1, order - k)),
            ),
          );
    return sum(ORDERS.slice(0, n).map((m) => exactVirial(m, b).mul(power(m, n)))).equals(b(n));
  }));
