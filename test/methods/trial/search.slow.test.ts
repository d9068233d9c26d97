// Whole searches against energies that are known in other ways.
import { expect, test } from 'vitest';
import { ground } from '../../../src/index';

/** Two particles, whose relative motion has u″ = (r²/4 + (L² − ¼)/r² + g/r − E) u. By shooting. */
function twoAnyonEnergy(L, g) {
  const hasNode = (energy) => {
    // With u = r^(L + ½) f, which is smooth at contact.
    let [f, slope] = [1, g / (2 * L + 1)];
    for (let r = 5e-5, step = 1e-4; r < 12; r += step) {
      const damping = 1 + (step * (2 * L + 1)) / (2 * r);
      slope = (slope * (2 - damping) + step * (r ** 2 / 4 + g / r - energy) * f) / damping;
      if ((f += step * slope) < 0) return true;
    }
    return false;
  };
  let [low, high] = [1, 20];
  while (high - low > 1e-8) {
    if (hasNode((low + high) / 2)) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return 1 + low;
}

test.each([
  [{ particles: 2, alpha: 0.3, coulomb: 20 }, twoAnyonEnergy(0.3, 20), 0.002],
  [{ particles: 2, alpha: 0.8, coulomb: 3, flavours: 2 }, twoAnyonEnergy(0.2, 3), 0.002],
  [{ particles: 3, alpha: 1 / 3, coulomb: 1 }, 6.22637, 0.002],
  [{ particles: 3, alpha: 11 / 12 }, 5.008982, 0.001],
  [{ particles: 6, alpha: 2 / 3, flavours: 3 }, 10.4759, 0.02],
])('%j has the energy %d', async (options, known, widest) => {
  const [{ upper, energy }] = (await ground({ ...options, samples: 4e5, seed: 1 })).states;
  expect(energy.error).toBeLessThan(widest);
  expect(upper.value).toBeGreaterThan(known - 4 * upper.error - 1e-4);
  expect(Math.abs(energy.value - known)).toBeLessThan(energy.error + 2 * upper.error);
});

test('a crystal of ten takes the angular momentum that its inner three allow', async () => {
  const options = { particles: 10, alpha: 0.5, coulomb: 8, samples: 6e5, seed: 1 };
  const [{ angularMomentum, energy }] = (await ground(options)).states;
  expect(angularMomentum).toBe(22.5 - 24);
  expect(energy.error).toBeLessThan(0.15);
});

test('the TypeScript engine searches too', async () => {
  const result = await ground({ particles: 3, alpha: 0.9, samples: 1, seed: 1, engine: 'ts' });
  expect(result.options.engine).toBe('ts');
  const native = await ground({ particles: 3, alpha: 0.9, samples: 1, seed: 1 });
  const [ours, theirs] = [result, native].map(({ states }) => states[0].upper);
  expect(ours.error).toBeLessThan(0.02);
  expect(Math.abs(ours.value - theirs.value)).toBeLessThan(
    4 * Math.hypot(ours.error, theirs.error),
  );
});
