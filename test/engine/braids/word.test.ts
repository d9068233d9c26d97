// From the paths to their braid.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairIndex } from '../../../src/combinatorics/partitions';
import { BraidWord } from '../../../src/engine/ts/braids/word';
import { Chords, EVERY_PAIR } from '../../../src/engine/ts/chord';
import { Cycles } from '../../../src/engine/ts/cycles';
import { distance, tracesOf } from './support';

const STEPS = 3000;

function cyclesOf(partition) {
  const particles = partition.reduce((a, b) => a + b);
  const pairCouplings = Array(pairIndex(0, particles)).fill(0);
  return new Cycles({
    cycles: partition,
    masses: new Float64Array(particles).fill(1),
    pairCouplings,
  });
}

/** `at` gives the positions at a time from 0 to 1. `atStart` may add to the word before the paths do. */
function wordOf(cycles, at, atStart = () => {}) {
  const [word, chords] = [new BraidWord(cycles), new Chords(cycles.masses)];
  word.start(at(0));
  atStart(word);
  for (let step = 0; step < STEPS; step++) {
    const end = at((step + 1) / STEPS);
    chords.measure(at(step / STEPS), end, 1, EVERY_PAIR);
    word.moveTo(end, chords.cross);
  }
  word.close(at(0));
  return word;
}

const turnedBy = (angle, positions) =>
  positions.map((own, i) =>
    i % 2 === 0
      ? own * Math.cos(angle) - positions[i + 1] * Math.sin(angle)
      : own * Math.cos(angle) + positions[i - 1] * Math.sin(angle),
  );

/** Smooth closed paths, each cycle a sum of a few waves. */
function loopsOf(partition, seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 200 }).map((n) => n / 1e6);
  const coordinate = (cycle, axis, turn) =>
    [1, 2, 3, 4].reduce((sum, wave) => {
      const [size, phase] = numbers.slice(20 * cycle + 10 * axis + 2 * wave);
      return sum + size * Math.cos(2 * Math.PI * (wave * turn + phase));
    }, 0);
  return (time) =>
    partition.flatMap((length, cycle) =>
      Array.from({ length }, (_, l) =>
        [0, 1].map((axis) => coordinate(cycle, axis, (l + time) / length)),
      ).flat(),
    );
}

const traceOf = (cycles, word) => tracesOf('su2:4', cycles.particles, word.letters).bySpin;

test.each([[[3]], [[2, 1, 1]], [[1, 1, 1, 1, 1]], [[3, 2, 1]]])(
  'the trace of a fine polygon of %j is the same along every axis',
  (partition) => {
    const cycles = cyclesOf(partition);
    const traces = [1, 2, 3].map((seed) => {
      const loops = loopsOf(partition, seed);
      const [first, ...others] = [0, 0.7, 2, 4].map((angle) =>
        traceOf(
          cycles,
          wordOf(cycles, (time) => turnedBy(angle, loops(time))),
        ),
      );
      for (const other of others) expect(distance(first, other)).toBeLessThan(1e-9);
      return first;
    });
    expect(distance(traces[0], traces[1])).toBeGreaterThan(0.1);
  },
);

/** Particle i goes along the segment to j, circles it once, and comes back. */
function withCircuit(start, i, j, time) {
  const radius = Math.max(1e-3, Math.abs(4 * time - 2) - 1);
  const angle = 2 * Math.PI * Math.min(1, Math.max(0, 2 * time - 0.5));
  const away = turnedBy(
    angle,
    [0, 1].map((axis) => start[2 * i + axis] - start[2 * j + axis]),
  );
  return start.map((own, k) =>
    k >> 1 === i ? start[2 * j + (k % 2)] + radius * away[k % 2] : own,
  );
}

test('a drawn turn is a circuit along the segment, and on no other side of a strand', () => {
  const partition = [1, 1, 1, 1, 1];
  const cycles = cyclesOf(partition);
  let wrongSides = 0;
  for (let seed = 1; seed <= 6; seed++) {
    const loops = loopsOf(partition, seed);
    const start = loops(0);
    const [i, j] = [seed % 2, 2 + (seed % 3)];
    const whole = (time) => (time < 0.5 ? withCircuit(start, i, j, 2 * time) : loops(2 * time - 1));
    const expected = traceOf(cycles, wordOf(cycles, whole));
    const [right, wrong] = [start, start.map((own, k) => (k % 2 ? -own : own))].map((seen) =>
      traceOf(
        cycles,
        wordOf(cycles, loops, (word) => word.turn(pairIndex(i, j), 1, seen)),
      ),
    );
    expect(distance(right, expected)).toBeLessThan(1e-9);
    if (distance(wrong, expected) > 0.01) wrongSides++;
  }
  expect(wrongSides).toBeGreaterThan(1);
});

test('cycles that count as not tangled have the product of their traces', () => {
  const partition = [2, 1];
  const cycles = cyclesOf(partition);
  const verdicts = Array.from({ length: 30 }, (_, seed) => {
    const loops = loopsOf(partition, seed);
    const word = wordOf(cycles, (time) => loops(time).map((own, k) => (k === 5 ? own + 1.5 : own)));
    const [whole, pair, [single]] = [7, 3, 4].map(
      (kept) => tracesOf('su2:4', 3, word.letters, kept).weighted,
    );
    const product = pair.map((part) => part * single);
    if (!word.mayBeTangled()) expect(distance(whole, product)).toBeLessThan(1e-9);
    return word.mayBeTangled();
  });
  expect(new Set(verdicts).size).toBe(2);
});
