import { expect, test } from 'vitest';
import { CLUSTER_EXPANSION } from '../../src/methods/cluster/method';
import { extend } from '../../src/paths/extend';
import { Planner } from '../../src/paths/planner';
import { setUp } from '../../src/paths/setup';
import { PILOT_STREAM } from '../../src/paths/streams';
import { cpuSecondsOf, labelOf } from '../../src/paths/tally';

test('time goes where it lowers the error of A₄ most, as the pilot alone sees it', async () => {
  const { data, active } = setUp(CLUSTER_EXPANSION, { alpha: [0.25], seed: 1 });
  // G₂₁₁ costs four times as much as the others. In the pilot G₃₁ is ten times as noisy, and in
  // the run G₂₂ is.
  const engine = {
    async sample({ partition }, { stream, bins, firstChunk }) {
      const noisy = partition.join('') === (stream === PILOT_STREAM ? '31' : '22');
      const noise = (i) => (i % 2 ? 1 : -1) * (noisy ? 10 : 1);
      return {
        chunks: 64,
        cpuSeconds: partition.join('') === '211' ? 4 : 1,
        bins: bins.map((_, i) => noise(i) * Math.sqrt(firstChunk + 64)),
      };
    },
  };
  const planner = new Planner(data, active, 1);
  for (let round = 0; round < 2000; round++) {
    await extend(planner.next().tally, engine, data.settings, { chunkCount: 64, seconds: 1 });
    await planner.explore(engine);
  }
  // |∂A₄/∂G| at α = ¼, times the noise and the root of the cost.
  const needs = { 111: 3 / 32, 31: 10 / 3, 22: 3 / 32, 211: (3 / 8) * 2, 1111: 1 / 8 };
  const total = Object.values(needs).reduce((sum, need) => sum + need);
  for (const tally of active) {
    const share = tally.cpuSeconds / cpuSecondsOf(active);
    expect(share).toBeCloseTo(0.008 + (0.96 * needs[labelOf(tally)]) / total, 2);
  }
  expect(active.flatMap((tally) => tally.held.map(({ stream }) => stream))).toEqual([
    0, 0, 0, 0, 0,
  ]);
});
