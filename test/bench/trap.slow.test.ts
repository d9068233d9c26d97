// Short forms of the trap's measurements in bench/.
import { expect, test } from 'vitest';
import { FINE_GRID } from '../../bench/systematics';
import { trapCoverage } from '../../bench/trap/coverage';
import { EXTREMES, shiftOfZ, unreachedTerm } from '../../bench/trap/systematics';

const SMALL = EXTREMES.filter(({ particles }) => particles <= 4);

test.each(SMALL)('the allowance covers the table and float32 for %j', async (state) => {
  for (const [chunks, better] of [
    [512, { tuning: () => FINE_GRID }],
    [16, { target: 'ts' }],
  ]) {
    const { value, error } = await shiftOfZ(state, chunks, better);
    expect(Math.abs(value)).toBeLessThan(1 + 4 * error);
    expect(error).toBeLessThan(2);
  }
});

test.each(SMALL)(
  'the first term that no run reaches is far below the error of 4·10⁹ samples for %j',
  async (state) => {
    const { value, error } = await unreachedTerm(state, 256, 2 ** 23);
    expect(Math.abs(value) + 4 * error).toBeLessThan(0.5);
  },
);

test.each([
  [{ particles: 3, temperature: 0.5, alpha: [1 / 16, 1 / 2, 7 / 8] }, 100],
  [{ particles: 4, temperature: 0.34, alpha: [5 / 8, 15 / 16] }, 100],
  [{ particles: 3, temperature: 50, alpha: [1 / 16] }, 200],
])('the error bars of %j match the scatter of %i seeds', async (options, seeds) => {
  for (const { given, rmsPulls } of (await trapCoverage(options, seeds)).byAlpha) {
    expect(given).toBeGreaterThan(seeds / 4);
    for (const rms of rmsPulls) expect(Math.abs(rms - 1)).toBeLessThan(4 / Math.sqrt(2 * given));
  }
});
