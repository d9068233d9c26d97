// Messages that must name the true cause.
import { expect, test } from 'vitest';
import { eos, run, trap } from '../../src/index';
import { cli, scratchFolder } from '../cli/support';

test('eos says that a model’s run has several α, and takes one that is given', async () => {
  const from = await run({ model: 'ising', order: 3, alpha: '0,1/8', samples: 512, threads: 1 });
  await expect(eos({ from })).rejects.toThrow('the run has 2 values of alpha (0, 0.125)');
  expect((await eos({ from, alpha: '1/8', density: 1 })).alpha).toBe(0.125);
});

test('merge says that a χ² needs the same temperature', async () => {
  const folder = scratchFolder();
  const files = [1, 2].map((temperature) => `${folder}/${temperature}.json`);
  for (const [k, out] of files.entries())
    await trap({ particles: 3, alpha: 0.5, temperature: k + 1, samples: 32768, threads: 1, out });
  expect(cli('merge', ...files).stdout).toMatch(/No χ².*same temperature/);
});
