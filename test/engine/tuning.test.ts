import { expect, test } from 'vitest';
import { tuningFor } from '../../src/engine/tuning';
import { mixedProblemOf } from './support';

// The bias of this cut-off lies far below the noise of any run that a test can afford.
test.each([[[1, 1, 1]], [[1, 10, 10]], [[3, 1, 2]]])(
  'count bisects until two pairs of the masses %j hardly ever wind together',
  (masses) => {
    const problem = mixedProblemOf('1a1b1c', '1,1,1;1,1,1;1,1,1', masses, { estimator: 'count' });
    const { conflictLimit } = tuningFor(problem);
    const variances = masses.map((mass) => 1 / mass);
    variances.forEach((shared, i) => {
      const [one, other] = variances.toSpliced(i, 1);
      const correlation = shared / Math.sqrt((shared + one) * (shared + other));
      // At most 1.2·10⁻⁵.
      expect(Math.exp(-conflictLimit / (1 + correlation))).toBeLessThan(2e-5);
    });
  },
);
