import { expect, test } from 'vitest';
import { partitionsOf } from '../../src/combinatorics/partitions';
import { BIN_COUNT } from '../../src/engine/bins';
import { generatorFor } from '../../src/engine/generator';
import { Lattice } from '../../src/engine/ts/lattice';
import { Threefry } from '../../src/engine/ts/random';
import { tuningFor } from '../../src/engine/tuning';
import { problemOf } from './support';

const WORDS = 151;
const generator = generatorFor([4, 4], 9, 5, { box: true });

function pointsOf({ seed = 1, bin = 0, term = 0, first = 0 }) {
  const lattice = new Lattice(new Threefry(seed, 0, 0, 0));
  return Array.from({ length: 1024 }, (_, i) => {
    const words = new Int32Array(WORDS);
    lattice.fill(bin, term, first + i, generator, WORDS, words);
    return words;
  });
}

test('the points of one bin stratify every word that is read', () => {
  const points = pointsOf({ first: 5 * 1024 });
  for (let d = 1; d < WORDS; d++) expect(new Set(points.map((x) => x[d] >>> 22)).size).toBe(1024);
});

test('other bins, terms and seeds, and a second pass through the lattice, share no points', () => {
  const points = [{}, { bin: 1 }, { term: 1 }, { seed: 2 }, { first: 2 ** 32 }].flatMap(pointsOf);
  expect(new Set(points.map((x) => `${x[1]} ${x[2]}`)).size).toBe(5 * 1024);
});

test('the tosses of one bin are spread evenly', () => {
  const lattice = new Lattice(new Threefry(1, 0, 0, 0));
  const tosses = Array.from({ length: 256 }, (_, round) => lattice.toss(3 + round * BIN_COUNT));
  expect(new Set(tosses.map((toss) => toss >>> 24)).size).toBe(256);
});

test('the terms share out every block of a chunk, and the first two get whole blocks', () => {
  for (const partition of [3, 4, 5, 6, 7, 8].flatMap((n) => partitionsOf(n))) {
    const blocks = tuningFor(problemOf(partition.join(''))).terms.map((term) => term.blocks);
    expect(blocks.reduce((sum, share) => sum + share)).toBe(32);
    expect(blocks.slice(0, 2).every(Number.isInteger)).toBe(true);
    expect(Math.min(...blocks)).toBeGreaterThan(0);
  }
});
