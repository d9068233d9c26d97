// However a file is merged and resumed, its size stays bounded, and its short streams add up like one long run.
import { copyFileSync, statSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { levels, merge, run, show, trap } from '../../src/index';
import { filledBins } from '../../src/paths/tally';
import { readRunFile } from '../../src/store/file';
import { scratch } from './support';

const limit = vi.hoisted(() => ({ megabytes: 256 }));
vi.mock('../../src/runs/limit', () => ({
  get MAX_FILE_MEGABYTES() {
    return limit.megabytes;
  },
}));
afterEach(() => (limit.megabytes = 256));

/** Its file takes 3.5 MB, which is too large to keep every stream separate. */
const LARGE = { particles: 3, temperature: 1, alpha: '0:1:1/16', profiles: true, threads: 1 };
const megabytesOf = (path) => statSync(path).size / 1e6;

test.each([
  [256, 3],
  [9, 2],
  [4, 1],
])('under a limit of %i MB, rounds of merging and resuming keep %i sums', async (most, copies) => {
  limit.megabytes = most;
  const at = scratch();
  const [all, next] = [at('all.json'), at('next.json')];
  await trap({ ...LARGE, seed: 1, samples: 2048, out: all });
  const oneCopy = megabytesOf(all);
  for (let round = 1; round <= 5; round++) {
    await trap({ ...LARGE, seed: 1, stream: round, samples: 2048, out: `${next}${round}` });
    await merge([all, `${next}${round}`], { out: all });
    const { samples } = await trap({ out: all, samples: 2048 * (2 * round + 1) });
    expect(samples['21@1']).toBe(2048 * (2 * round + 1));
    expect((await show(all)).samples).toEqual(samples);
    expect(Math.round(megabytesOf(all) / oneCopy)).toBe(copies);
  }
  expect((await readRunFile(all)).tallies.map(filledBins)).toEqual([44, 44, 44]);
});

test('a merge is not written if it would leave no room to resume', async () => {
  limit.megabytes = 11;
  const parts = [
    await trap({ ...LARGE, samples: 512, seed: 1 }),
    await trap({ ...LARGE, samples: 512, seed: 2, temperature: 2, alpha: '1/32:15/32:1/16' }),
  ];
  await expect(merge(parts, { out: scratch()('all.json') })).rejects.toThrow(
    /run is too large.* Keep the parts in separate files/,
  );
  expect((await merge(parts)).temperature).toEqual([1, 2]);
});

test('a copy that is resumed beside its original loses no samples', async () => {
  const at = scratch();
  const parts = [1, 2].map((seed) => trap({ ...LARGE, seed, samples: 512 }));
  await merge(await Promise.all(parts), { out: at('all.json') });
  copyFileSync(at('all.json'), at('copy.json'));
  for (const chunks of [3, 4]) {
    await trap({ out: at('all.json'), samples: 512 * chunks });
    await merge([at('all.json')], { out: at('all.json') });
  }
  await trap({ out: at('copy.json'), samples: 512 * 4 });
  expect((await merge([at('all.json'), at('copy.json')])).samples['21@1']).toBe(512 * 6);
});

test('a resume of levels whose α were merged keeps each α at its temperatures', async () => {
  const out = scratch()('all.json');
  const sample = (alpha, seed) => levels({ particles: 4, alpha, seed, samples: 512 });
  await merge([await sample('1/12,1/2', 1), await sample('0.8', 2)], { out });
  const statesOf = ({ tallies }) =>
    new Set(
      tallies.flatMap(({ problem }) =>
        problem.alphas.map((alpha) => `${problem.temperature} ${alpha}`),
      ),
    );
  const before = statesOf(await readRunFile(out));
  const { options } = await levels({ out, samples: 2048 });
  expect(statesOf(await readRunFile(out))).toEqual(before);
  expect(new Set(Object.values(options.samples))).toEqual(new Set([2048]));
});

const STREAMS = Array.from({ length: 16 }, (_, stream) => stream);
const width = ({ lower, upper }) => upper - lower;

test.each([
  [
    'the gas',
    (options) => run({ order: 3, ...options }),
    ({ A }) => [A[3].value[0], A[3].error[0]],
  ],
  [
    'a model',
    (options) => run({ model: 'ising', order: 3, ...options }),
    ({ A }) => [A[3].value[0], A[3].error[0]],
  ],
  [
    'a trap',
    (options) => trap({ particles: 3, temperature: 1, ...options }),
    ({ energy }) => [energy.value[0][0], energy.error[0][0]],
  ],
  [
    'the levels',
    (options) => levels({ particles: 3, ...options }),
    ({ levels: found }) => {
      const level = found.find(({ angularMomentum }) => angularMomentum === -0.5);
      return [(level.lower + level.upper) / 2, width(level) / 4.8];
    },
  ],
])('sixteen short streams of %s add up like one run', async (_, sample, estimateOf) => {
  const at = scratch();
  const shared = { alpha: 0.5, seed: 1, threads: 1 };
  const parts = [];
  for (const stream of STREAMS) parts.push(await sample({ ...shared, stream, samples: 2048 }));
  const single = await sample({ ...shared, seed: 2, samples: 16 * 2048 });
  // Also in two stages, and through files.
  await merge(parts.slice(0, 5), { out: at('a') });
  await merge(parts.slice(5), { out: at('b') });
  for (const merged of [await merge(parts), await merge([at('a'), at('b')])]) {
    const [[value, error], [known, knownError]] = [merged, single].map(estimateOf);
    expect(merged.warnings.join()).not.toMatch(/too short/);
    expect(Math.abs(value - known)).toBeLessThan(4 * Math.hypot(error, knownError));
    expect(error).toBeLessThan(2 * knownError);
    expect(error).toBeGreaterThan(knownError / 2);
  }
});
