import { expect, test } from 'vitest';
import { CASES, coverageOf } from '../../bench/levels/coverage';
import { median } from '../../src/values/list';

const SEEDS = 30;

const caseOf = (wanted) =>
  CASES.find(({ options }) =>
    Object.entries(wanted).every(([name, value]) => options[name] === value),
  );

test.each([
  [{ model: 'fibonacci' }, 0.3],
  [{ particles: 4, alpha: 1 - 1e-4 }, 0.01],
  [{ particles: 4, alpha: 0.3 }, 0.01],
  // Near fermions, this is narrow only if each partition has its own multiple of the control.
  [{ model: 'su2:1', alpha: 0.5 - 1e-4 }, 0.01],
])('the intervals of %j hold the known levels', async (wanted, widest) => {
  const coverages = await coverageOf({ ...caseOf(wanted), seeds: SEEDS });
  // At a true coverage of 95 %, there are 1.5 ± 1.2 misses.
  for (const { above, below } of coverages) expect(above + below).toBeLessThan(6);
  const [ground] = coverages;
  expect(ground.widths).toHaveLength(SEEDS);
  expect(median(ground.widths)).toBeLessThan(widest);
});
