import { expect, test } from 'vitest';
import { pairIndex, particleCount, partitionsOf } from '../../src/combinatorics/partitions';
import { observablesOf } from '../../src/combinatorics/terms';
import { cycleTrees, strandTrees } from '../../src/combinatorics/trees';
import { compileRegisters } from '../../src/engine/registers';

const pairs = (...names) =>
  names.reduce((mask, [i, j]) => mask | (1 << pairIndex(i - 1, j - 1)), 0);
const upTo = (largest) => Array.from({ length: largest - 1 }, (_, n) => partitionsOf(n + 2)).flat();

test("the terms of 2+1+1 are the paper's", () => {
  expect(observablesOf([2, 1, 1], 'connected')[0].terms).toEqual(
    new Map([
      [pairs('12', '13', '23', '14', '24', '34'), 1],
      [pairs('12', '13', '23'), -1],
      [pairs('12', '14', '24'), -1],
      [pairs('12', '34'), -1],
      [pairs('12'), 2],
    ]),
  );
});

test('a line leaves out the phases inside its cycles', () => {
  expect(observablesOf([2, 1], 'line')[0].terms).toEqual(
    new Map([
      [pairs('13', '23'), 1],
      [0, -1],
    ]),
  );
});

test.each(upTo(6).map((partition) => [partition]))(
  'the diagrams of %j add up to G',
  (partition) => {
    const sum = new Map();
    for (const { terms } of observablesOf(partition, 'diagrams')) {
      for (const [mask, coefficient] of terms) sum.set(mask, (sum.get(mask) ?? 0) + coefficient);
    }
    expect(new Map([...sum].filter(([, c]) => c !== 0))).toEqual(
      observablesOf(partition, 'connected')[0].terms,
    );
  },
);

test('the register program builds each term, from each pair once', () => {
  for (const partition of upTo(7)) {
    const n = particleCount(partition);
    const [observable] = observablesOf(partition, 'connected');
    const { products, termRegisters } = compileRegisters((n * (n - 1)) / 2, [observable]);
    const masks = Array.from({ length: (n * (n - 1)) / 2 }, (_, pair) => 1 << pair);
    for (let i = 0; i < products.length; i += 2)
      masks.push(masks[products[i]] + masks[products[i + 1]]);
    expect(Array.from(termRegisters, (r) => masks[r])).toEqual(
      [...observable.terms.keys()].filter(Boolean),
    );
  }
});

test.each([strandTrees, cycleTrees])("the trees of %o add up to Cayley's count", (treesOf) => {
  for (const partition of upTo(8)) {
    const total = treesOf(partition).reduce((sum, tree) => sum + tree.count, 0);
    const lengths = partition.reduce((product, length) => product * length);
    expect(total).toBeCloseTo(particleCount(partition) ** (partition.length - 2) * lengths, 9);
  }
});

test('four particles have 4 stars and 12 chains, and eight have 23 kinds of tree', () => {
  expect(
    strandTrees([1, 1, 1, 1])
      .map((tree) => tree.count)
      .sort((a, b) => a - b),
  ).toEqual([4, 12]);
  expect(strandTrees(Array(8).fill(1))).toHaveLength(23);
  // Whole cycles have no strands to tell apart: the long one is in the middle, or at an end.
  expect(
    cycleTrees([5, 1, 1])
      .map((tree) => tree.count)
      .sort(),
  ).toEqual([10, 25]);
});
