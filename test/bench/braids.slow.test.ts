import { expect, test } from 'vitest';
import { gasPulls } from '../../bench/braids/coverage';

test.each(['ising', 'fibonacci'])(
  'the errors of %s cover, with the control in use',
  async (model) => {
    const [pulls] = await gasPulls(model, 3, 2 ** 15);
    // Over 200 seeds an rms pull scatters by 0.05.
    for (const pull of pulls) expect(Math.abs(pull - 1)).toBeLessThan(0.2);
  },
);
