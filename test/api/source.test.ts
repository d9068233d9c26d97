import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eos, fit, iterate, merge, report, run, show, table } from '../../src/index';
import { scratchFolder } from '../cli/support';

const SHORT = { order: 4, samples: 4e4 };

test('a result gives all that its run file gives', async () => {
  const out = join(scratchFolder(), 'a.json');
  const result = await run({ ...SHORT, seed: 1, out });
  expect(await fit(result)).toEqual(await fit(out));
  expect(await show(result, { flavours: 2 })).toEqual(await show(out, { flavours: 2 }));
  expect(await eos({ alpha: 0.3, from: result })).toEqual(await eos({ alpha: 0.3, from: out }));
  const page = await report(result);
  expect(page).toContain('--seed 1');
  expect(page).not.toContain('anyon-virial report');
  expect(JSON.stringify(result)).toBe(JSON.stringify(await show(out)));
});

test('the imported JSON of a run serves as its file does', async () => {
  const json = createRequire(import.meta.url)('anyon-virial/data/neutral-gas.json');
  expect(await show(json)).toEqual(await show('neutral-gas'));
  await expect(show({ ...json, producers: [] })).rejects.toThrow('checksum');
});

test('results merge as their files do, and each chunk counts once', async () => {
  const files = [1, 2].map((seed) => join(scratchFolder(), `${seed}.json`));
  const [a, b] = await Promise.all(files.map((out, i) => run({ ...SHORT, seed: i + 1, out })));
  const merged = await merge([a, b]);
  expect(merged).toEqual(await merge(files));
  const again = await merge([merged, files[0], b]);
  expect([again.A, again.samples]).toEqual([merged.A, merged.samples]);
  expect((await merge([a, a])).redundant).toEqual(['<result 1>']);
  expect((await show(a)).A).toEqual(a.A);
});

test('an interim result keeps the samples that it had', async () => {
  const results = [];
  for await (const result of iterate({ order: 3, time: '1m', seed: 1 })) {
    if (results.push(result) === 2) break;
  }
  expect(results[1].samples[111]).toBeGreaterThan(results[0].samples[111]);
  expect((await show(results[0])).A).toEqual(results[0].A);
});

test('a copy of a result is refused with the cause', async () => {
  const copy = { ...(await run({ order: 3, samples: 512 })) };
  await expect(fit(copy)).rejects.toThrow('the result holds no samples');
});

test('a result hands on the flavours that it shows', async () => {
  const result = await run({ order: 3, samples: 4e4, seed: 1 });
  const view = { alpha: 0.5, density: 1 };
  const flavoured = await show(result, { flavours: 2 });
  expect(await eos({ ...view, from: flavoured })).toEqual(
    await eos({ ...view, from: result, flavours: 2 }),
  );
  expect((await show(flavoured)).A).toEqual(flavoured.A);
  expect((await eos({ ...view, from: result })).flavours).toBe(1);
  expect(await eos({ ...view, from: await table({ flavours: 3 }) })).toEqual(
    await eos({ ...view, flavours: 3 }),
  );
});

test('the shipped runs have names, and the table is the record', async () => {
  for (const name of ['boson-point', 'neutral-gas'])
    expect(await show(name)).toEqual(await show(`data/${name}.json`));
  expect(await fit(await table({ alpha: 0.3 }))).toEqual(await fit('record'));
  await expect(show('record.json')).rejects.toThrow('cannot read record.json');
});
