import { expect, test } from 'vitest';
import {
  centralizerOf,
  characterOf,
  multipletsOf,
  signOf,
} from '../../src/combinatorics/multiplets';
import { partitionsOf } from '../../src/combinatorics/partitions';
import { sumOf } from '../../src/values/list';

test('the characters of four particles are those of the textbook table', () => {
  // For the classes 4, 31, 22, 211 and 1111.
  const row = (multiplet) => partitionsOf(4).map((cycles) => characterOf(multiplet, cycles) + 0);
  expect(row([3, 1])).toEqual([-1, 0, -1, 1, 3]);
  expect(row([2, 2])).toEqual([0, -1, 2, 0, 2]);
  expect(row([1, 1, 1, 1])).toEqual(partitionsOf(4).map(signOf));
});

test.each([3, 6, 8])('the characters of %i particles are orthonormal', (particles) => {
  const classes = partitionsOf(particles);
  for (const one of classes) {
    for (const other of classes) {
      const terms = classes.map(
        (P) => (characterOf(one, P) * characterOf(other, P)) / centralizerOf(P),
      );
      expect(sumOf(terms)).toBeCloseTo(Number(one === other), 10);
    }
  }
});

test('a multiplet has at most as many rows as there are flavours', () => {
  expect(multipletsOf(6, 2).map(String)).toEqual(['6', '5,1', '4,2', '3,3']);
});
