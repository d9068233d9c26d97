import { expect, test } from 'vitest';
import { run, show, table } from '../../../src/index';
import { defaultAlphas } from '../../../src/systems/statistics/grid';

const ALPHA = [0.04, 0.21, 1 / 3, 0.48, 0.7];

/** Both runs draw the same paths, so the difference is the interpolation's own miss. */
test.each([
  [{ order: 4 }, 'A', 3e-4],
  [{ partition: '2+1', line: true }, 'line', 1e-3],
  [{ partition: '1+1+1', diagrams: true }, 'diagrams', 1e-3],
  [{ charges: '1,-1', order: 3 }, 'A', 3e-4],
  [{ coupling: '1,2;2,1', masses: '1,2', order: 3 }, 'A', 1e-3],
  [{ charges: '1,2', order: 3 }, 'A', 0.05],
  [{ coupling: '3,1;1,0', partition: '2a+1b' }, 'G', 0.05],
])(
  'a default run of %j gives other α, with honest errors',
  async (options, group, largestError) => {
    const common = { ...options, samples: 1e5, seed: 1 };
    const shown = await show(await run(common), { alpha: ALPHA });
    const direct = await run({ ...common, alpha: ALPHA });
    expect(shown.interpolated).toEqual(expect.arrayContaining([0.04, 0.21, 0.48, 0.7]));
    for (const [key, { value, error }] of Object.entries(shown[group])) {
      value.forEach((own, k) => {
        expect(
          Math.abs(own - direct[group][key].value[k]),
          `${key} at ${ALPHA[k]}`,
        ).toBeLessThanOrEqual(3 * error[k] + 1e-14);
        expect(error[k]).toBeGreaterThanOrEqual(0.7 * direct[group][key].error[k]);
        expect(error[k]).toBeLessThan(largestError);
      });
    }
  },
);

test('the record shows what the table does, and says what is interpolated', async () => {
  const view = { alpha: [0.25, 1 / 3], covariance: true };
  const shown = await show('record', view);
  expect(shown).toEqual(await table(view));
  expect(shown.interpolated).toEqual([1 / 3]);
});

test('the options of an interpolated result repeat the run', async () => {
  const shown = await show(await run({ order: 3, samples: 4e4, seed: 1 }), { alpha: 0.3 });
  expect((await show(await run(shown.options), { alpha: 0.3 })).A).toEqual(shown.A);
});

test('a mixture has the same errors with and without the covariance', async () => {
  const from = await run({ charges: '1,2', order: 3, samples: 4e4, seed: 1 });
  const alpha = [0.1, 0.25, 0.3];
  const [plain, full] = [
    await show(from, { alpha }),
    await show(from, { alpha, covariance: true }),
  ];
  for (const [key, { error }] of Object.entries(plain.A))
    error.forEach((own, k) => expect(Math.sqrt(full.A[key].covariance[k][k])).toBeCloseTo(own, 12));
});

test.each([
  [{ alpha: '0:1:1/16', coupling: '1,5;5,1' }],
  [{ alpha: '0.25,0.5', charges: '1,-1' }],
  [{ alpha: '0.1,0.2' }],
])('a grid too coarse for α = 1/3 names the α to sample: %j', async (options) => {
  const from = await run({ ...options, order: 3, samples: 512, seed: 1 });
  await expect(show(from, { alpha: '1/3' })).rejects.toThrow('a new run, with --alpha 1/3');
});

test.each([
  [undefined, 16, 1],
  [[[0]], 16, 1],
  [
    [
      [1, -1],
      [-1, 1],
    ],
    16,
    1,
  ],
  [
    [
      [1, 2],
      [2, 4],
    ],
    16,
    1,
  ],
  [
    [
      [16, -16],
      [-16, 16],
    ],
    16,
    1 / 16,
  ],
  [
    [
      [4, 6],
      [6, 9],
    ],
    108,
    1,
  ],
  [
    [
      [81, 90],
      [90, 100],
    ],
    128,
    1,
  ],
])('the default α of the coupling %j are %i steps up to %d', (coupling, steps, end) => {
  expect(defaultAlphas(coupling)).toEqual(
    Array.from({ length: steps + 1 }, (_, k) => (k / steps) * end),
  );
});

test.each(['2,3', '1,3', '1,2'])(
  'the default α of the charges %s give every other α',
  async (charges) => {
    const from = await run({ charges, order: 3, samples: 512, seed: 1 });
    const { A } = await show(from, { alpha: '0:1:0.01' });
    expect(A['1,2'].value.filter(Number.isFinite)).toHaveLength(101);
  },
);

test('charges with a common factor give the gas of the charges without it', async () => {
  const [strong, weak] = await Promise.all(
    ['4,-4', '1,-1'].map((charges) => run({ charges, order: 3, samples: 2048, seed: 1 })),
  );
  expect(strong.A).toEqual(weak.A);
});

test('a run whose values are all exact does not use up its time', async () => {
  const { samples } = await run({ order: 3, alpha: [0, 1], time: '100s' });
  expect(samples).toEqual({ 111: 32768 });
});
