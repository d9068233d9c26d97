// The digits of exclusion statistics and of the average field, against sums that converge further.
import { expect, test } from 'vitest';
import { eos } from '../../src/api/eos';
import { averageFieldGas, averageFieldOf } from '../../src/gas/eos/average-field';
import { polynomialExcess } from '../../src/gas/eos/excess';
import { PLANE, TRAP } from '../../src/gas/eos/gas';
import { mendedAverageFieldExcess } from '../../src/theory/average-field';
import { formatMeasured } from '../../src/values/number';
import { atOnce } from '../../src/values/steps';

const ALPHAS = [1e-6, 1e-4, 0.01, 0.15, 0.5, 0.85, 0.9999];
const SETTINGS = {
  plane: { setting: PLANE, points: [0.3, 1, 2, 3, 5, 8, 12, 20] },
  trap: { setting: TRAP, points: [0.3, 0.7, 0.95, 0.999, 2, 10, 1000] },
};

/** Term by term, with no use of the closed form. The coefficients fall as 1/N!. */
function fieldToOrder80(alpha: number, flavours: number) {
  const coefficients = Array.from({ length: 81 }, (_, n) =>
    n < 2 ? 0 : mendedAverageFieldExcess(n, alpha, flavours),
  );
  return { flavours, excess: polynomialExcess(coefficients) };
}

/** What a reader takes from "0.807(7)". */
function readBack(text: string): { value: number; error: number } {
  const [, digits, decimals, bracket] = /^(-?\d+\.(\d+))\((\d+)\)$/.exec(text);
  return { value: Number(digits), error: Number(bracket) / 10 ** decimals.length };
}

test.each([
  ['plane', 8, 1],
  ['plane', 3, 1],
  ['plane', 5, 3],
  ['trap', 8, 1],
  ['trap', 3, 3],
])(
  'in the %s, at order %i with %i flavours, the average field’s brackets hold its whole sum, and are not much wider',
  (name, order, flavours) => {
    const { setting, points } = SETTINGS[name];
    let brackets = 0;
    for (const alpha of ALPHAS) {
      const readingsOf = atOnce(
        averageFieldOf(setting, averageFieldGas(alpha, flavours, order), points),
      );
      const gas = fieldToOrder80(alpha, flavours);
      const limits = points.map((at) => setting.stateAt(gas, at, setting.densityAt(gas, at)).state);
      for (const quantity of setting.quantities) {
        readingsOf(quantity).forEach(({ value, truncation }, k) => {
          const limit = limits[k][quantity];
          if (Number.isNaN(value) || Math.abs(value / limit - 1) < 1e-10) return;
          const read = readBack(formatMeasured(value, truncation));
          expect(Math.abs(read.value - limit)).toBeLessThan(read.error);
          expect(truncation).toBeLessThan(3 * Math.abs(value - limit));
          brackets++;
        });
      }
    }
    expect(brackets).toBeGreaterThan(60);
  },
);

test('beside bosons the average field has a truncation, and ends', async () => {
  const { heatCapacity } = await eos({ alpha: 1e-6, density: [5, 40] });
  expect(heatCapacity.averageFieldTruncation[0]).toBeGreaterThan(0);
  expect([heatCapacity.averageField[1], heatCapacity.averageFieldTruncation[1]]).toEqual([
    NaN,
    NaN,
  ]);
});

test.each([1e-11, 1e-13, 1e-20])('at α = %d the exact A₂ keeps its digits', async (alpha) => {
  const x = 60;
  const { compressibility } = await eos({ alpha, density: x });
  const stiffness = x / Math.expm1(x) + alpha * (2 - alpha) * x;
  expect(compressibility.exclusion[0] * stiffness).toBeCloseTo(1, 12);
  const { value, error, truncation } = compressibility;
  const band = Math.hypot(error[0], truncation[0], 1e-9 * value[0]);
  expect(Math.abs(value[0] - 1 / stiffness)).toBeLessThan(band);
});

test('the heat capacity of trapped fermions keeps eight digits at the highest fugacity', async () => {
  const { heatCapacity } = await eos({ alpha: 1, trap: true, fugacity: 1e100 });
  // Sommerfeld's expansions end after these terms, up to 1/z.
  const mu = Math.log(1e100);
  const particles = mu ** 2 / 2 + Math.PI ** 2 / 6;
  const logPartitionFunction = mu ** 3 / 6 + (Math.PI ** 2 * mu) / 6;
  const exact = (6 * logPartitionFunction) / particles - (4 * particles) / mu;
  expect(heatCapacity.exclusion[0] / exact).toBeCloseTo(1, 9);
  expect(heatCapacity.averageField[0] / exact).toBeCloseTo(1, 9);
});
