// The TypeScript engine against finite differences. engines.test.ts holds the native one to it.
import { describe, expect, test } from 'vitest';
import { evaluate, sumOverPairs } from '../../../src/engine/ts/trial/state';
import { parameterSlopes } from '../../../src/engine/ts/trial/tape';
import { largestDifference, sampleOf, STATES } from './support';

const STEP = 1e-5;
const parts = (numbers) => numbers.flatMap(({ re, im }) => [re, im]);

/** The central difference of a complex function in entry k of its argument. */
function slopeOf(f, at, k) {
  const [ahead, behind] = [STEP, -STEP].map((step) => f(at.with(k, at[k] + step)));
  return { re: (ahead.re - behind.re) / (2 * STEP), im: (ahead.im - behind.im) / (2 * STEP) };
}

describe.each(Object.entries(STATES))('%s', (_, state) => {
  const { job, parameters, positions } = sampleOf(state);

  test('the gradient of ln Ψ', () => {
    const logPsi = (moved) => evaluate(job, parameters, moved).logPsi;
    const expected = Array.from(positions, (_, k) => slopeOf(logPsi, positions, k));
    const { gradient } = evaluate(job, parameters, positions);
    expect(largestDifference(parts(gradient), parts(expected))).toBeLessThan(1e-6);
  });

  test('its derivatives in the parameters', () => {
    const logPsi = (changed) => evaluate(job, changed, positions).logPsi;
    const expected = Array.from(parameters, (_, k) => slopeOf(logPsi, parameters, k));
    evaluate(job, parameters, positions);
    expect(largestDifference(parts(parameterSlopes()), parts(expected))).toBeLessThan(1e-6);
  });

  test('the local energy', () => {
    const { gradient, localEnergy } = evaluate(job, parameters, positions);
    const energy = localEnergy();
    const expected = {
      re: sumOverPairs(positions, (square) => state.coulomb / Math.sqrt(square)),
      im: 0,
    };
    gradient.forEach(({ re, im }, k) => {
      const second = slopeOf((moved) => evaluate(job, parameters, moved).gradient[k], positions, k);
      expected.re += (positions[k] ** 2 - second.re - re ** 2 + im ** 2) / 2;
      expected.im -= second.im / 2 + re * im;
    });
    expect(largestDifference(parts([energy]), parts([expected]))).toBeLessThan(1e-6);
  });
});
