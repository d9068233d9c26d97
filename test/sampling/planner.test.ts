import { expect, test } from 'vitest';
import { PILOT_STREAM } from '../../src/samples/data';
import { setUp } from '../../src/samples/setup';
import { labelOf } from '../../src/samples/tally';
import { extend } from '../../src/sampling/extend';
import { Planner } from '../../src/sampling/planner';

test('time goes where it lowers the error of A₄ most, as the pilot alone sees it', async () => {
  const { data, active } = setUp({ alpha: [0.25], seed: 1 });
  // Every partition costs the same. In the pilot G₃₁ is ten times as noisy, and in the run G₂₂ is.
  const engine = {
    async sample({ partition }, { stream, bins, firstChunk }) {
      const noisy = partition.join('') === (stream === PILOT_STREAM ? '31' : '22');
      const noise = (i) => (i % 2 ? 1 : -1) * (noisy ? 10 : 1);
      return {
        chunks: 64,
        cpuSeconds: 1,
        bins: bins.map((_, i) => noise(i) * Math.sqrt(firstChunk + 64)),
      };
    },
  };
  const planner = new Planner(data, active, 1);
  for (let round = 0; round < 2000; round++) {
    await extend(planner.next().tally, engine, data.settings, { chunkCount: 64, seconds: 1 });
    await planner.explore(engine);
  }
  const share = Object.fromEntries(
    active.map((tally) => [labelOf(tally), tally.cpuSeconds / 2000]),
  );
  // |∂A₄/∂G| at α = ¼ is 3/32, 1/3, 3/32, 3/8 and 1/8.
  const total = 3 / 32 + 10 / 3 + 3 / 32 + 3 / 8 + 1 / 8;
  expect(share[31]).toBeCloseTo(0.008 + (0.96 * 10) / 3 / total, 1);
  expect(share[22]).toBeLessThan(0.06);
  expect(active.flatMap((tally) => tally.held.map(({ stream }) => stream))).toEqual([
    0, 0, 0, 0, 0,
  ]);
});
