import { expect, test } from 'vitest';
import { BIN_COUNT, CHUNK_SAMPLES } from '../../src/engine/bins';
import { SOBOL_DIMENSIONS, sobolDirections } from '../../src/engine/sobol-directions';
import { Threefry } from '../../src/engine/ts/random';
import { SobolPoints } from '../../src/engine/ts/sobol';

const dimensions = Array.from({ length: SOBOL_DIMENSIONS }, (_, d) => d);
const job = { sobolDirections: Uint32Array.from(dimensions.flatMap(sobolDirections)) };

function pointsOf(chunks, seed) {
  const sobol = new SobolPoints(job, SOBOL_DIMENSIONS);
  return chunks.flatMap((chunk) => {
    sobol.start(chunk, new Threefry(seed, 0, 0, 0));
    return Array.from({ length: CHUNK_SAMPLES }, (_, sample) => {
      const words = new Int32Array(SOBOL_DIMENSIONS);
      sobol.fill(sample, words);
      return words;
    });
  });
}

test("the chunks of one bin stratify every dimension, and the first two's square", () => {
  const points = pointsOf([3, 3 + BIN_COUNT], 1);
  for (const d of dimensions) expect(new Set(points.map((x) => x[d] >>> 22)).size).toBe(1024);
  expect(new Set(points.map((x) => `${x[0] >>> 27} ${x[1] >>> 27}`)).size).toBe(1024);
});

test('other bins, other seeds and a second pass through the sequence share no points', () => {
  const secondPass = 2 ** 21 * BIN_COUNT;
  const points = [...pointsOf([0, 1, secondPass], 1), ...pointsOf([0], 2)];
  expect(new Set(points.map((x) => `${x[0]} ${x[1]}`)).size).toBe(4 * CHUNK_SAMPLES);
});
