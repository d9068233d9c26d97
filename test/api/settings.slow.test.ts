// What a run file remembers.
import { expect, test } from 'vitest';
import { settingsOf } from '../../src/api/source';
import { eos, fit, report, run, show } from '../../src/index';
import { commandOf } from '../../src/report/text/provenance';
import { cli, cliJson } from '../cli/support';
import { scratch } from '../store/support';

test('the flavours stay until they are replaced', async () => {
  const out = scratch()('run.json');
  const first = await run({ order: 3, flavours: 3, samples: 4e4, seed: 1, out });
  expect(first.A[2].value[0]).toBe(-1 / 12);
  expect(await show(out)).toEqual(first);
  expect(await run({ samples: 4e4, out })).toEqual(first);
  expect((await eos({ from: out, alpha: 0.25, density: 0.1 })).flavours).toBe(3);
  expect((await fit(out)).warnings).toEqual([expect.stringContaining('has 3 flavours')]);
  expect(await report(out)).toContain('--flavours 3');
  expect((await show(out, { flavours: 1 })).A[2].value[0]).toBe(-1 / 4);
  await run({ samples: 4e4, flavours: 2, out });
  expect((await show(out)).A[2].value[0]).toBe(-1 / 8);
});

test.each([{ order: 3 }, { partition: '111' }])(
  'order 4 keeps the samples of %j',
  async (start) => {
    const out = scratch()('run.json');
    await run({ ...start, samples: 2e4, seed: 1, out });
    const raised = await run({ order: 4, samples: 1e4, out });
    const fresh = await run({
      order: 4,
      samples: { 111: 2e4, 31: 1e4, 22: 1e4, 211: 1e4, 1111: 1e4 },
      seed: 1,
    });
    expect(raised.A).toEqual(fresh.A);
    expect((await show(out)).A).toEqual(fresh.A);
    await expect(run({ order: 3, out })).rejects.toThrow('order 3 contradicts');
  },
);

test('α in another order, or rounded otherwise, is the same', async () => {
  const out = scratch()('run.json');
  const first = await run({
    order: 3,
    alpha: [0.3, 1],
    placement: 'box',
    area: 0.3,
    samples: 1e4,
    out,
  });
  const again = await run({
    alpha: [1.0000000000000004, 0.1 + 0.2],
    area: 0.1 + 0.2,
    samples: 1e4,
    out,
  });
  expect(again.G[111].value).toEqual(first.G[111].value.toReversed());
  await expect(run({ alpha: 0.4, out })).rejects.toThrow('alpha 0.4 contradicts');
});

test('every command that is offered to repeat a run works', async () => {
  const at = scratch();
  await run({ order: 3, samples: '111=0', out: at('empty.json') });
  expect(cli('show', at('empty.json')).stdout).toMatch(/There is nothing to repeat\n$/);
  await run({ order: 3, estimator: 'count', samples: 1e3, out: at('count.json') });
  for (const result of [
    await run({ samples: { 111: 1e3, 31: 0, 22: 0, 211: 1e3, 1111: 0 }, alpha: [0, 1, 1e-7] }),
    await run({ order: 2 }),
    await show(at('count.json'), { alpha: '0:1:0.001' }),
  ]) {
    const again = cliJson(...commandOf(result.options, settingsOf(result)).split(' ').slice(1));
    expect(again.options).toEqual(result.options);
  }
});
