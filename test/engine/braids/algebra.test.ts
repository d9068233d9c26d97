// The matrices of the exchanges, through the traces that the kernels take of them.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { doubledSpinsOf, modelOf, quantumNumber } from '../../../src/theory/models';
import { distance, lettersOf, meanTracesOf, MODELS, tracesOf } from './support';

const CLOSE = 1e-10;
const SETTINGS = { seed: 1, numRuns: 60 };

const wordOn = (count) =>
  fc.array(fc.tuple(fc.nat(count - 2), fc.integer({ min: -5, max: 5 })), { maxLength: 10 });
const braids = (least) =>
  fc
    .integer({ min: least, max: 6 })
    .chain((count) => fc.tuple(fc.constant(count), wordOn(count), wordOn(count), fc.nat()));
const inverse = (word) => word.toReversed().map(([place, power]) => [place, -power]);
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const wave = (turn) => [Math.cos(Math.PI * turn), Math.sin(Math.PI * turn)];

describe.each(MODELS)('%s', (name) => {
  const model = modelOf(name);
  const traces = (count, word) => tracesOf(name, count, lettersOf(count, word));
  const expectAlike = (count, one, other) =>
    expect(distance(traces(count, one).bySpin, traces(count, other).bySpin)).toBeLessThan(CLOSE);
  const forAll = (least, check) =>
    fc.assert(
      fc.property(braids(least), (values) => void check(...values)),
      SETTINGS,
    );

  // Two matrices are equal if they have the same trace beside every other.
  test('neighbouring exchanges obey the braid relation', () =>
    forAll(3, (count, word, _, pick) => {
      const [a, b] = [0, 1].map((step) => [(pick % (count - 2)) + step, 1]);
      expectAlike(count, [a, b, a, ...word], [b, a, b, ...word]);
    }));

  test('distant exchanges commute', () =>
    forAll(4, (count, word, _, pick) => {
      const [a, b] = [0, 2].map((step) => [(pick % (count - 3)) + step, 1]);
      expectAlike(count, [a, b, ...word], [b, a, ...word]);
    }));

  test('a power is so many exchanges', () =>
    forAll(2, (count, word, other) => {
      const singly = other.flatMap(([place, power]) =>
        Array(Math.abs(power)).fill([place, Math.sign(power)]),
      );
      expectAlike(count, [...other, ...word], [...singly, ...word]);
    }));

  test('is unitary: the inverse has the conjugate trace, and no trace exceeds the dimension', () =>
    forAll(2, (count, word) => {
      const { bySpin, weighted } = traces(count, word);
      const conjugate = bySpin.map((part, i) => (i % 2 === 0 ? part : -part));
      expect(distance(traces(count, inverse(word)).bySpin, conjugate)).toBeLessThan(CLOSE);
      expect(Math.hypot(...weighted)).toBeLessThan(model.dimension ** count + CLOSE);
    }));

  test('conjugation leaves the trace', () =>
    forAll(2, (count, word, other) =>
      expectAlike(count, [...other, ...word, ...inverse(other)], word),
    ));

  test('braids side by side multiply, and deleting one leaves the other', () =>
    forAll(4, (count, word, other, pick) => {
      const split = 2 + (pick % (count - 3));
      const left = word.filter(([place]) => place < split - 1);
      const right = other.filter(([place]) => place >= split);
      const ofRight = traces(
        count - split,
        right.map(([place, power]) => [place - split, power]),
      ).weighted;
      const product = times(traces(split, left).weighted, ofRight);
      const both = lettersOf(count, [...right, ...left]);
      expect(distance(tracesOf(name, count, both).weighted, product)).toBeLessThan(CLOSE);
      const kept = (1 << count) - (1 << split);
      expect(distance(tracesOf(name, count, both, kept).weighted, ofRight)).toBeLessThan(CLOSE);
    }));

  test('the product of mean matrices has the mean trace of all their braids', () =>
    forAll(3, (count, word, other) => {
      const thirds = [
        [word, other],
        [[[0, 1], ...other], inverse(word)],
        [[[1, 1]], [[0, -1], ...word]],
      ];
      const byThirds = thirds.map((words) => words.map((third) => lettersOf(count, third)));
      const braids = thirds.reduce((starts, ends) =>
        starts.flatMap((start) => ends.map((end) => [...start, ...end])),
      );
      const whole = [braids.map((braid) => lettersOf(count, braid))];
      const [product, mean] = [byThirds, whole].map((all) => meanTracesOf(name, count, all, 0.3));
      expect(distance(product, mean)).toBeLessThan(CLOSE);
    }));

  test('two strands gain the phase of their channel', () => {
    const { bySpin } = traces(2, [[0, 3]]);
    model.channels.forEach(({ statistics }, spin) =>
      expect(distance(wave(-3 * statistics), bySpin.slice(2 * spin))).toBeLessThan(CLOSE),
    );
  });

  test('the spins hold d^N states', () => {
    const { bySpin, weighted } = traces(6, []);
    const counts = doubledSpinsOf(model, 6).map(
      (n) => bySpin[n] * quantumNumber(model.level, n + 1),
    );
    expect(counts.reduce((a, b) => a + b)).toBeCloseTo(model.dimension ** 6, 9);
    expect(weighted[0]).toBeCloseTo(model.dimension ** 6, 9);
  });

  // Each polynomial is a list of [power of t, coefficient], from the tables of knots.
  const turned = (count) => Array(count).fill([0, 1]);
  const alternating = (count) => Array.from({ length: count }, (_, i) => [i % 2, (-1) ** i]);
  // prettier-ignore
  test.each([
    ['the Hopf link', 2, turned(2), [[0.5, -1], [2.5, -1]]],
    ['the trefoil', 2, turned(3), [[1, 1], [3, 1], [4, -1]]],
    ['the figure eight', 3, alternating(4), [[-2, 1], [-1, -1], [0, 1], [1, -1], [2, 1]]],
    ['the Borromean rings', 3, alternating(6), [[-3, -1], [-2, 3], [-1, -2], [0, 4], [1, -2], [2, 3], [3, -1]]],
  ])('gives the Jones polynomial of %s', (_, count, word, polynomial) => {
    // The eigenvalues of an exchange have the ratio −t, and an unknotted loop is −√t − 1/√t = d.
    const turn = [0, 2].map((whole) => model.other - model.vacuum + 1 + whole);
    const ofT = turn.find((angle) => Math.cos((Math.PI * angle) / 2) < 0);
    const jones = polynomial
      .map(([power, coefficient]) => times(wave(power * ofT), [coefficient, 0]))
      .reduce(([a, b], [c, d]) => [a + c, b + d]);
    // Each crossing also gives the phase of one twisted loop.
    const loop = traces(2, turned(1)).weighted.map((part) => part / model.dimension);
    const { weighted, Q } = traces(count, word);
    const expected = Array(Q).fill(loop).reduce(times, times(jones, [model.dimension, 0]));
    expect(distance(weighted, expected)).toBeLessThan(1e-8);
  });
});
