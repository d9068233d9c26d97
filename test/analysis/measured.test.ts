import { expect, test } from 'vitest';
import {
  covariancesOf,
  errorOf,
  errorsOfCombinations,
  exactly,
  linearCombination,
  withFewShifts,
} from '../../src/analysis/measured';
import { atOnce } from '../../src/values/steps';

/** Nearly alike, as the values of one run at close α are. */
const values = [0, 1, 2, 3].map((k) => ({
  value: k,
  shifts: Float64Array.from({ length: 50 + k }, (_, i) =>
    i < 50 ? Math.sin(i + 1e-4 * k * i) : 0,
  ),
  rounding: 1e-12,
}));

test('fewer shifts keep the covariances, and the error of a difference that is nearly 0', () => {
  const given = [...values, exactly(7), values[1]];
  const few = atOnce(withFewShifts(given));
  expect(few.map(({ value }) => value)).toEqual([0, 1, 2, 3, 7, 1]);
  expect(Math.max(...few.map(({ shifts }) => shifts.length))).toBe(given.length);
  covariancesOf(given).forEach((row, i) =>
    row.forEach((entry, j) => expect(covariancesOf(few)[i][j]).toBeCloseTo(entry, 10)),
  );
  const third = (list) => errorOf(linearCombination([1, -3, 3, -1], list.slice(0, 4)));
  expect(third(given)).toBeLessThan(1e-6);
  expect(third(few) / third(given)).toBeCloseTo(1, 6);
});

test('the error of a combination follows from the covariances, with its rounding', () => {
  const rough = values.map((own) => ({ ...own, rounding: 1 }));
  const weights = [2, -1, 0.5, 0];
  expect(errorsOfCombinations(rough)(Float64Array.from(weights))).toBeCloseTo(
    errorOf(linearCombination(weights, rough)),
    12,
  );
});
