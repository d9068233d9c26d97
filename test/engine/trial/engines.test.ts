import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { openTrialEngine } from '../../../src/engine/trial/open';
import { EXTRA_COLUMNS, movesOf } from '../../../src/engine/trial/walk';
import {
  ARRAYS,
  determinants,
  engineOf,
  expectAgreement,
  largestDifference,
  NATIVE_TARGETS,
  sampleOf,
  STATES,
  walkOf,
} from './support';

const bitsOf = (result) => ARRAYS.map((name) => Buffer.from(result[name].buffer).toString('hex'));

describe('every CPU target agrees with TypeScript', () => {
  test.each(Object.entries(STATES))('on %s', async (_, state) => {
    const sample = sampleOf(state, 2, 9);
    await expectAgreement(sample.job, walkOf(sample, { task: 'inspect' }), 1e-10);
  });

  // The native kicks are float32, so the paths differ a little.
  test.each([
    { task: 'move', moves: 6, seed: 2 ** 53 - 1, firstMove: 2 ** 32 - 3 },
    { task: 'moments', moves: 3, referenceEnergy: 7, clipDistance: 1 },
    { task: 'energy', moves: 1, samples: 3, guide: 8, referenceEnergy: 7 },
    { task: 'gap', moves: 4, samples: 5, step: 0.02, referenceEnergy: 7, clipDistance: 1 },
  ])('along the paths of the task $task', async (fields) => {
    const sample = sampleOf(determinants([[2, 1]], 0.75, { coulomb: 1 }), 3, 11);
    const walk = walkOf(sample, fields);
    const { accepted } = await expectAgreement(sample.job, walk, 2e-4);
    expect(Math.min(...accepted)).toBeLessThan(movesOf(walk));
    expect(Math.max(...accepted)).toBeGreaterThan(0);
  });
});

test('the moments are sums over the slopes, with the energies clipped', async () => {
  const sample = sampleOf(STATES['condensates with flavours'], 1, 41);
  const fields = { referenceEnergy: 20, clipDistance: 2 };
  const { slopes, records } = await engineOf().walk(
    sample.job,
    walkOf(sample, { task: 'inspect', ...fields }),
  );
  const { moments } = await engineOf().walk(
    sample.job,
    walkOf(sample, { task: 'moments', ...fields }),
  );
  const columns = sample.job.layout.count + EXTRA_COLUMNS;
  const rows = Array.from({ length: 82 }, (_, row) => slopes.subarray(row * columns));
  const expected = [];
  for (let k = 0; k < columns; k++) {
    for (let l = 0; l <= k; l++) expected.push(rows.reduce((sum, row) => sum + row[k] * row[l], 0));
  }
  expect(largestDifference(moments, expected)).toBeLessThan(1e-11);

  const energy = sample.job.layout.count;
  for (let walker = 0; walker < 41; walker++) {
    const [re, im] = records.subarray((walker * records.length) / 41);
    const clipped = Math.hypot(rows[2 * walker][energy], rows[2 * walker + 1][energy]);
    expect(clipped).toBeCloseTo(Math.min(Math.hypot(re, im), 2), 10);
  }
});

describe.each([NATIVE_TARGETS[0], 'ts'])('the engine %s', (target) => {
  const sample = sampleOf(determinants([[2], [1]], 0.75, { threeBodyOrders: 1 }), 1, 27);
  const endless = walkOf(sample, { task: 'energy', samples: 2 ** 30 });

  test.each(['moments', 'energy'])(
    'gives the same bits of %s on any number of threads',
    async (task) => {
      const walk = walkOf(sample, { task, moves: 2, samples: 2 });
      const [one, three] = await Promise.all(
        [1, 3].map((threads) => engineOf(target, threads).walk(sample.job, walk)),
      );
      expect(bitsOf(three)).toEqual(bitsOf(one));
    },
  );

  test('takes the same path in one walk as in two, and another in another stream', async () => {
    const positionsAfter = async (fields) =>
      (await engineOf(target).walk(sample.job, walkOf(sample, { task: 'move', ...fields })))
        .positions;
    const whole = await positionsAfter({ moves: 5 });
    const halfway = await positionsAfter({ moves: 2 });
    expect(await positionsAfter({ positions: halfway, firstMove: 2, moves: 3 })).toEqual(whole);
    expect(await positionsAfter({ moves: 5, stream: 4 })).not.toEqual(whole);
  });

  test('leaves the main thread free, and ends a walk when it is closed', async () => {
    const engine = openTrialEngine({ engine: target === 'ts' ? 'ts' : 'native', threads: 1 });
    expect(engine.target).toBe(target === 'ts' ? 'scalar' : target);
    const refusal = expect(engine.walk(sample.job, endless)).rejects.toThrow('closed');
    await setTimeout(20);
    await engine.close();
    await refusal;
  });
});
