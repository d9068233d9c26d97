import { expect, test } from 'vitest';
import { prepareJob } from '../../src/engine/job';
import { pairLaw } from '../../src/engine/pair-law';
import { Chords } from '../../src/engine/ts/chord';
import { TableReader } from '../../src/engine/ts/table';
import { tuningFor } from '../../src/engine/tuning';
import { besselMean, problemOf } from './support';

test.each([0.001, 0.25, 0.5])('the pair law at α = %d is the Bessel sum', (alpha) => {
  const zs = Array.from({ length: 220 }, (_, i) => 4e-9 * 1.1 ** i);
  const angles = [0, 1, 3, Math.PI];
  const law = pairLaw(alpha, zs, angles);
  angles.forEach((phi, j) => {
    for (const i of [0, 100, 180, 200, 219]) {
      const [real, imaginary] = besselMean(alpha, zs[i], phi);
      expect(law[j][2 * i] + 1).toBeCloseTo(real, 9);
      expect(law[j][2 * i + 1]).toBeCloseTo(imaginary, 9);
    }
  });
});

test('the table gives the mean phase, for either sense of turning and across the axis', async () => {
  const alphas = Array.from({ length: 10 }, (_, k) => (k + 1) / 20);
  const problem = problemOf('11', { alphas });
  const reader = new TableReader(await prepareJob(problem, tuningFor(problem)));
  const chords = new Chords(2);
  const factor = new Float64Array(2 * alphas.length);
  for (const z of [1e-6, 0.07, 0.9, 3]) {
    for (const [from, phi] of [
      [1, 0],
      [1, 0.6],
      [1, 2.9],
      [1, -0.6],
      [1, -2],
      [-2, 1],
      [-2, -2],
    ]) {
      const radius = Math.sqrt(z / Math.PI);
      const at = (angle) =>
        Float64Array.of(0, 0, radius * Math.cos(angle), radius * Math.sin(angle));
      chords.measure(at(from), at(from + phi), 1, 1);
      reader.lookUp(chords, 0, factor, 0);
      const halfTurns = Math.floor((from + phi) / Math.PI) - Math.floor(from / Math.PI);
      for (const k of [0, 4, 9]) {
        const [real, imaginary] = besselMean(alphas[k], z, phi);
        const [cos, sin] = [Math.cos, Math.sin].map((wave) =>
          wave(Math.PI * alphas[k] * halfTurns),
        );
        expect(Math.abs(factor[2 * k] + 1 - (real * cos + imaginary * sin))).toBeLessThan(1e-3);
        expect(Math.abs(factor[2 * k + 1] - (imaginary * cos - real * sin))).toBeLessThan(1e-3);
      }
    }
  }
});
