/* global jest, test, expect */
const { join } = require('node:path');
const anyons = require('anyon-virial');

// A busy machine must not fail them.
jest.setTimeout(60_000);

test('the record', async () => {
  expect((await anyons.eos({ alpha: 0, density: 0 })).pressure.value).toEqual([1]);
  expect((await anyons.table({ alpha: Float64Array.of(0.5) })).A[2].value).toEqual([0.125]);
  expect(anyons.info().engine).toBe('native');
});

test.each(['native', 'ts'])('run files on the %s engine', async (engine) => {
  const [a, b, all] = ['a', 'b', 'all'].map((name) => join(__dirname, `${engine}-${name}.json`));
  await anyons.run({ order: 3, samples: 1024, seed: 1, engine, out: a });
  await anyons.run({ order: 3, samples: 32768, seed: 1, engine, out: a });
  const other = await anyons.run({ order: 3, samples: 1024, seed: 2, engine, out: b });
  expect((await anyons.merge([a, other], { out: all })).samples).toEqual({ 111: 33792 });
  expect((await anyons.run({ samples: 34304, engine, out: all })).samples).toEqual({ 111: 34304 });
  expect((await anyons.fit(all)).A[3].value).toHaveLength(15);
  await expect(anyons.show(`${a}.none`)).rejects.toThrow(anyons.InputError);
});

test('a job array', async () => {
  const { array } = await anyons.submit({ jobs: 2, out: join(__dirname, 'array'), dryRun: true });
  expect(array.command).toContain('--array=0-1');
});
