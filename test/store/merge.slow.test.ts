import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { merge } from '../../src/api/merge';
import { run } from '../../src/api/run';
import { show } from '../../src/api/show';
import type { Partition } from '../../src/combinatorics/partitions';
import { coverOf } from '../../src/paths/merge/cover';
import { openCheckpoint } from '../../src/store/checkpoint';
import { encodeRun } from '../../src/store/encode';
import { readRunFile } from '../../src/store/file';
import { scratch, syntheticRun, writeRunFile, type Synthetic } from './support';

const FOURTH_ORDER: Partition[] = [
  [3, 1],
  [2, 2],
  [2, 1, 1],
  [1, 1, 1, 1],
];

function folder() {
  const at = scratch();
  return {
    at,
    async file(name: string, run: Synthetic): Promise<string> {
      writeFileSync(at(name), (await encodeRun(name, syntheticRun(run))).pieces.join(''));
      return at(name);
    },
    async merged(name: string, ...files: string[]): Promise<string> {
      await merge(files, { out: at(name) });
      return at(name);
    },
  };
}

const talliesOf = async (path: string) => (await readRunFile(path)).tallies;
const binsOf = async (path: string) => (await talliesOf(path)).map(({ bins }) => bins);

describe('every chunk counts once', () => {
  test('runs of unequal length weigh by their samples', async () => {
    const { file } = folder();
    const long = await file('long', { chunks: 900, chunkMean: () => 1 });
    const short = await file('short', { chunks: 100, stream: 1, chunkMean: () => 2 });
    const result = await merge([short, long]);
    expect(result.G[111].value[0]).toBeCloseTo(1.1 * 3 * 0.25, 12);
    expect(result).toMatchObject({ samples: { 111: 512_000 }, cpuSeconds: 1000, streams: 2 });
  });

  test.each([
    ['smooth', { order: 3 }],
    ['count', { order: 3, estimator: 'count' }],
    ['diagrams', { partition: '211', diagrams: true }],
    ['count, in files too large to keep apart', { order: 4, estimator: 'count' }],
  ])('every sum of every bin is added: %s', async (_, options) => {
    const { at, merged } = folder();
    const files = [at('a'), at('b')];
    for (const [stream, out] of files.entries())
      await run({ ...options, alpha: [0.25, 0.4], samples: 2 ** 15, seed: 1, stream, out });
    const [a, b, all] = await Promise.all([...files, await merged('all', ...files)].map(binsOf));
    expect(all).toHaveLength(a.length);
    all.forEach((bins, t) =>
      expect(bins.findIndex((sum, i) => sum !== a[t][i] + b[t][i])).toBe(-1),
    );
  });

  test('a file given twice, a copy, a part of a merge and an early checkpoint add nothing', async () => {
    const { file, merged } = folder();
    const a = await file('a', { chunks: 200 });
    const copy = await file('copy', { chunks: 200 });
    const early = await file('early', { chunks: 70 });
    const b = await file('b', { seed: 2 });
    const ab = await merged('ab', a, b);
    const inputs = [
      [a, a, b],
      [b, copy, a],
      [ab, a],
      [early, b, a],
      [early, ab, b, ab],
    ];
    for (const [i, files] of inputs.entries()) {
      expect(readFileSync(await merged(`out${i}`, ...files))).toEqual(readFileSync(ab));
    }
    expect((await merge([early, b, a])).redundant).toEqual([early]);
  });

  test('an old merge gives way to the later selves of its parts', async () => {
    const { file, merged } = folder();
    const all = await merged('all', await file('a', {}), await file('b', { stream: 1 }));
    const later = [await file('a', { chunks: 99 }), await file('b', { stream: 1, chunks: 80 })];
    await merged('all', all, ...later);
    expect(await talliesOf(all)).toEqual(await talliesOf(await merged('fresh', ...later)));
  });

  test('small merges can be taken apart again', async () => {
    const { file, merged } = folder();
    const [a, b, c] = await Promise.all([0, 1, 2].map((stream) => file(`${stream}`, { stream })));
    const [ab, bc] = [await merged('ab', a, b), await merged('bc', b, c)];
    expect(await binsOf(await merged('x', ab, bc))).toEqual(
      await binsOf(await merged('y', a, b, c)),
    );
    const later = await file('later', { chunks: 65 });
    expect(await binsOf(await merged('z', ab, later))).toEqual(
      await binsOf(await merged('w', later, b)),
    );
  });

  test('large merges that overlap say what they leave out, and their advice works', async () => {
    const { at, file, merged } = folder();
    const [a, b, c, d] = await Promise.all(
      [0, 1, 2, 3].map((stream) =>
        file(`${stream}`, { stream, estimator: 'count', order: 4, partitions: FOURTH_ORDER }),
      ),
    );
    const [ab, bc] = [await merged('ab', a, b), await merged('bc', b, c)];
    const partial = await merge([bc, d, ab]);
    expect(partial.samples[31]).toBe(3 * 64 * 512);
    expect(partial.warnings).toContainEqual(
      expect.stringContaining(
        `${4 * 64 * 512} samples of ${bc} are left out, as the sums in ${ab}, ${bc} overlap`,
      ),
    );
    expect(partial.redundant).toEqual([]);
    await expect(merge([ab, bc], { out: at('bc') })).rejects.toThrow(
      /merge leaves out: write to another file$/,
    );
    const whole = await binsOf(await merged('whole', a, b, c));
    expect(await binsOf(await merged('x', ab, bc, a))).toEqual(whole);
    expect(await binsOf(await merged('y', ab, bc, c))).toEqual(whole);
  });

  test('a cover is found exactly when one exists', () => {
    const prefix = fc.record({ seed: fc.constant(1), stream: fc.nat(4), chunks: fc.nat(2) });
    const helds = fc.array(fc.uniqueArray(prefix, { selector: (p) => p.stream, maxLength: 3 }), {
      maxLength: 7,
    });
    const property = fc.property(helds, (lists) => {
      const pieces = lists.map((held, i) => ({ path: `file${i}`, held }));
      const chunksIn = (some: typeof pieces): string[] =>
        some
          .flatMap(({ held }) =>
            held.flatMap((p) => Array.from({ length: p.chunks }, (_, c) => `${p.stream}:${c}`)),
          )
          .sort();
      const wanted = [...new Set(chunksIn(pieces))];
      const possible = Array.from({ length: 2 ** pieces.length }).some(
        (_, mask) => `${chunksIn(pieces.filter((_, i) => (mask >> i) & 1))}` === `${wanted}`,
      );
      const { chosen, lostChunks } = coverOf(pieces);
      const chunks = chunksIn(chosen);
      expect(new Set(chunks).size).toBe(chunks.length);
      expect(chunks.length + lostChunks).toBe(wanted.length);
      expect(lostChunks === 0).toBe(possible);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('a thousand files give the same bits in any order', async () => {
    const { file, merged } = folder();
    const files: string[] = [];
    for (let stream = 0; stream < 1000; stream++) {
      files.push(await file(`${stream}`, { stream, chunkMean: (c) => Math.sin(c * c + stream) }));
    }
    const forward = await merged('forward', ...files);
    expect(readFileSync(await merged('back', ...files.reverse()))).toEqual(readFileSync(forward));
    expect((await talliesOf(forward))[0].held).toHaveLength(1000);
  });

  test('counters pass 2³² samples, and the sums go on growing', async () => {
    const { at, file } = folder();
    const huge = syntheticRun({ chunkMean: () => 2 ** 27 });
    huge.tallies[0].held[0].chunks = 2 ** 33;
    await writeRunFile(at('huge'), huge);
    const result = await merge([
      at('huge'),
      await file('small', { stream: 1, chunkMean: () => 1 }),
    ]);
    expect(result.samples[111]).toBe(512 * (2 ** 33 + 64));
    expect(result.G[111].value[0]).toBe(0.75);
  });

  test('inputs without scatter or without samples give no NaN', async () => {
    const { file } = folder();
    const result = await merge([
      await file('a', { chunkMean: () => 0.1 }),
      await file('b', { stream: 1, chunkMean: () => 0 }),
      await file('c', { stream: 2, chunks: 0 }),
    ]);
    expect(result.G[111].error[0]).toBeGreaterThan(0);
    expect(result.consistency.chiSquared).not.toBeNaN();
    expect(result.streams).toBe(2);
  });
});

describe('files of different kinds', () => {
  test('orders combine by partition', async () => {
    const { file } = folder();
    const result = await merge([
      await file('three', { chunks: 100 }),
      await file('four', { order: 4, stream: 1, partitions: [[1, 1, 1], ...FOURTH_ORDER] }),
    ]);
    expect(result.samples).toMatchObject({ 111: 164 * 512, 211: 64 * 512 });
    expect(Object.keys(result.A!)).toEqual(['2', '3', '4']);
  });

  test('single partitions make up an order once they are complete', async () => {
    const { file } = folder();
    const three = await file('three', {});
    const parts = await Promise.all(FOURTH_ORDER.map((p) => file(p.join(''), { partition: p })));
    expect(Object.keys((await merge([three, ...parts])).A!)).toEqual(['2', '3', '4']);
    expect(Object.keys((await merge(parts.slice(0, 2))).G)).toEqual(['22', '31']);
    const partial = await merge([three, parts[0]]);
    expect(partial.G).toHaveProperty('31');
    expect(partial.warnings[0]).toBe('the samples of 31 are kept, but order 3 does not use them');
  });

  test('smooth keeps the shared alphas, and says which it leaves out', async () => {
    const { at, file, merged } = folder();
    const wide = await file('wide', { alpha: [0.125, 0.25, 0.5] });
    const narrow = await file('narrow', { stream: 1, alpha: [0.25, 0.375, 0.5] });
    const result = await merge([wide, narrow], { out: at('out') });
    expect(result.alpha).toEqual([0.25, 0.5]);
    expect(result.warnings[0]).toContain('leaves out alpha 0.125, 0.375');
    const alike = await merged('alike', await file('a', {}), await file('b', { stream: 1 }));
    expect(await talliesOf(at('out'))).toEqual(await talliesOf(alike));
    const apart = await file('apart', { stream: 2, alpha: [0.1] });
    await expect(merge([wide, apart])).rejects.toThrow('share no alpha');
  });

  test('count reports every alpha from the summed histograms', async () => {
    const { file } = folder();
    const result = await merge([
      await file('a', { estimator: 'count', alpha: [0.25], chunkMean: () => 1 }),
      await file('b', { estimator: 'count', alpha: [0.1], chunkMean: () => 2, stream: 1 }),
    ]);
    expect(result.alpha).toEqual([0.1, 0.25]);
    expect(result.G[111].value).toEqual([4.5, 4.5]);
  });

  test.each<[string, Synthetic, Synthetic]>([
    ['estimator', {}, { estimator: 'count' }],
    ['placement', {}, { placement: 'box', area: 20 }],
    ['area', { placement: 'box', area: 30 }, { placement: 'box', area: 20 }],
    ['integrand', { partition: [2, 1] }, { partition: [2, 1], integrand: 'line' }],
  ])('another %s is refused by name', async (name, first, second) => {
    const { file } = folder();
    const [a, b] = [await file('a', first), await file('b', { ...second, stream: 1 })];
    await expect(merge([b, a])).rejects.toThrow(
      new RegExp(`/a, which has ${name} .*/b, which has ${name}`),
    );
  });

  test('an altered file is refused, even if it adds nothing', async () => {
    const { file } = folder();
    const [a, early] = [await file('a', {}), await file('early', { chunks: 20 })];
    writeFileSync(early, readFileSync(early, 'utf8').replace('"chunks": 20', '"chunks": 21'));
    await expect(merge([a, early])).rejects.toThrow(`${early} was altered`);
  });
});

describe('the output', () => {
  test('never replaces what it would lose, cannot read, or a live run holds', async () => {
    const { at, file } = folder();
    const a = await file('a', {});
    const b = await file('b', { stream: 1, alpha: [0.25] });
    const counted = await file('counted', { estimator: 'count', chunks: 1 });
    writeFileSync(at('notes'), 'my notes');
    const untouched = async (files: string[], out: string, cause: string): Promise<void> => {
      const before = readFileSync(out, 'utf8');
      await expect(merge(files, { out })).rejects.toThrow(cause);
      expect(readFileSync(out, 'utf8')).toBe(before);
    };
    await untouched([a], b, 'that the inputs lack');
    await untouched([a], counted, 'that the inputs lack');
    await untouched([a, b], a, 'would lose alpha 0.5');
    await untouched([a], at('notes'), 'not a run file');
    const live = await openCheckpoint(b);
    await untouched([a, b], b, 'is in use');
    await live.close();
    expect((await merge([a, b], { out: b })).streams).toBe(2);
  });

  test('bad arguments are named', async () => {
    await expect(merge([])).rejects.toThrow('one or more paths');
    await expect(merge('a.json' as never)).rejects.toThrow('an array');
    await expect(merge([null as never])).rejects.toThrow('must be a path');
    await expect(merge(['a.json'], { output: 'b' } as never)).rejects.toThrow('"output"');
  });
});

describe.each([
  ['small', { order: 3 }],
  ['large', { order: 4, estimator: 'count' }],
])('%s files that are merged and resumed in any order lose no sample', (_, kind) => {
  const chunksOf = ({ samples }) => samples[111] / 512;
  async function start() {
    const at = scratch();
    const to = async (name: string, chunks: number, options = {}) =>
      chunksOf(await run({ out: at(name), samples: 512 * chunks, ...options }));
    const join = async (names: string[], out: string) => {
      const result = await merge(
        names.map((name) => at(name)),
        { out: at(out) },
      );
      expect(result.warnings.join()).not.toContain('left out');
      return chunksOf(result);
    };
    for (const [stream, name] of ['a', 'b'].entries())
      await to(name, 10, { ...kind, alpha: 0.25, seed: 1, stream });
    return { to, join };
  }

  test('into a file of their own', async () => {
    const { to, join } = await start();
    expect(await join(['a', 'b'], 'all')).toBe(20);
    for (const round of [1, 2]) {
      await to('all', 20 + 12 * (round - 1) + 7);
      await to('a', 10 + 2 * round);
      await to('b', 10 + 3 * round);
      expect(await join(['a', 'b', 'all'], 'all')).toBe(20 + 12 * round);
    }
    await to('b', 17);
    await join(['a', 'b', 'all'], 'next');
    await to('next', 50);
    await to('all', 46);
    expect(await join(['next', 'all', 'a', 'b'], 'last')).toBe(52);
  });

  test('into one of them', async () => {
    const { to, join } = await start();
    expect(await join(['a', 'b'], 'a')).toBe(20);
    await to('a', 25);
    await to('b', 13);
    expect(await join(['a', 'b'], 'a')).toBe(28);
  });
});

test('a merge keeps the flavours, and says so if the files differ in them', async () => {
  const { at, file } = folder();
  const three = [await file('a', { flavours: 3 }), await file('b', { flavours: 3, stream: 1 })];
  await merge(three, { out: at('all') });
  expect((await show(at('all'))).options.flavours).toBe(3);
  const mixed = await merge([...three, await file('c', { flavours: 2, stream: 2 })]);
  expect(mixed.warnings[0]).toBe('the files have 2 and 3 flavours, and the merge keeps 2');
});

test('areas that differ only by rounding merge', async () => {
  const { at, file } = folder();
  const files = [0.1 + 0.2, 0.3].map((area, stream) =>
    file(`${stream}`, { placement: 'box', area, stream }),
  );
  await merge(await Promise.all(files), { out: at('all') });
  expect((await show(at('all'))).samples).toEqual({ 111: 2 * 64 * 512 });
});
