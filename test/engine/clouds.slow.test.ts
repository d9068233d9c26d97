// Modes and clouds change the noise alone. The strands, which share neither, must give the same means.
import { expect, test } from 'vitest';
import { onlyTerm } from '../../bench/sampling';
import { tuningFor } from '../../src/engine/tuning';
import { binsOf, entryOf, mixedProblemOf, problemOf } from './support';

const alphas = [0.3];
const CHUNKS = 2048;

async function termOf(problem, insertions, byClouds) {
  const { terms } = onlyTerm(problem, insertions);
  const bins = await binsOf(problem, { chunkCount: CHUNKS, tuning: { terms, byClouds } });
  return entryOf(bins, 0, CHUNKS);
}

test.each([
  ['31', 0, problemOf('31', { alphas })],
  ['31', 1, problemOf('31', { alphas })],
  ['31', 2, problemOf('31', { alphas })],
  ['22', 1, problemOf('22', { alphas })],
  ['211', 2, problemOf('211', { alphas })],
  ['1111', 1, problemOf('1111', { alphas })],
  ['41', 1, problemOf('41', { alphas })],
  ['321', 0, problemOf('321', { alphas })],
  ['61', 0, problemOf('61', { alphas })],
  ['the line of 32', 0, problemOf('32', { alphas, integrand: 'line' })],
  ['2a1b1b', 0, mixedProblemOf('2a1b1b', '1,-1;-1,2', [1, 1.5], { alphas })],
  ['3b1a', 1, mixedProblemOf('3b1a', '1,1;1,1', [2, 3], { alphas })],
])('%s has one term with %i insertions either way', async (_, insertions, problem) => {
  expect(tuningFor(problem).byClouds).toBe(true);
  const clouds = await termOf(problem, insertions, true);
  const strands = await termOf(problem, insertions, false);
  const error = Math.hypot(clouds.error, strands.error);
  expect(Math.abs(clouds.value - strands.value)).toBeLessThan(4 * error);
  expect(error).toBeLessThan([0.004, 0.01, 0.03][insertions] * Math.abs(strands.value));
});
