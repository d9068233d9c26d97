import { expect, test } from 'vitest';
import { CASES, coverageOf } from '../../bench/levels/coverage';

const SEEDS = 80;

test.each([0, 3, 4])('the intervals of case %i hold the known levels', async (index) => {
  const [ground, ...others] = await coverageOf(CASES[index], SEEDS);
  // At a true coverage of 95 %, there are 4 ± 2 misses.
  for (const { above, below } of [ground, ...others]) expect(above + below).toBeLessThan(10);
  expect(ground.given).toBe(SEEDS);
  expect(ground.width).toBeLessThan(0.03);
});
