// A trap at the edge of what a run can do: its size, its time, and the cold.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { submit, trap } from '../../src/index';
import { firstPassWatcher } from '../../src/paths/first-pass';
import { scratch } from '../store/support';

test('a run that is too large is refused before it starts, with the options to blame', async () => {
  const large = { particles: 8, temperature: '1:7.3:0.1', alpha: '0:1:1/512', profiles: true };
  const causes = /too large.*particles 8, 64 values of temperature, profiles, 513 values of alpha/;
  const out = scratch()('large');
  await expect(trap(large)).rejects.toThrow(causes);
  await expect(trap({ ...large, out })).rejects.toThrow(causes);
  await expect(submit({ ...large, jobs: 2, out, dryRun: true })).rejects.toThrow(causes);
  expect(existsSync(out)).toBe(false);
});

test.each([
  [1000, [expect.stringContaining('each of the 1000 integrals takes about')]],
  [10, []],
])('a first pass over %i integrals warns only if it outlasts the time', (integrals, expected) => {
  const warnings = [];
  const watch = firstPassWatcher(integrals, 5, (message) => warnings.push(message));
  for (let done = 1; done <= 10; done++) watch(done, 0.1 * done);
  expect(warnings).toEqual(expected);
});

test('a temperature that is too cold gets dashes, and the one that is named works', async () => {
  const state = { alpha: 0.5, samples: 2 ** 15, seed: 1 };
  const { energy, samples, warnings } = await trap({ ...state, temperature: [0.1, 1] });
  expect(energy.value.map(([value]) => value === null)).toEqual([true, false]);
  expect(Object.keys(samples).every((label) => label.endsWith('@1'))).toBe(true);
  const coldest = Number(
    /coldest temperature that works for alpha 0.5 .* is (.*)/.exec(warnings)[1],
  );
  const reached = await trap({ ...state, temperature: coldest });
  expect(reached.warnings).toEqual([expect.stringContaining('more of CPU time')]);
  await expect(trap({ ...state, temperature: coldest - 0.01 })).rejects.toThrow('no run could');
});

test('above α = ½ the temperature that is named is stable, and needs no more than hours', async () => {
  const state = { particles: 5, alpha: 0.75, samples: 2 ** 15, seed: 1 };
  const { message } = await trap({ ...state, temperature: 0.15 }).catch((error) => error);
  const coldest = Number(/ is (\S+)$/.exec(message)[1]);
  const beyond = await trap({ ...state, temperature: 0.21 });
  expect(beyond.warnings).toEqual([expect.stringMatching(new RegExp(`is ${coldest}$`))]);
  const reached = await trap({ ...state, temperature: coldest });
  expect(reached.warnings).toEqual([expect.stringMatching(/ (s|min|h) more of CPU time/)]);
});

test('a resume at a temperature that no run could resolve leaves the file alone', async () => {
  const out = scratch()('run.json');
  await trap({ particles: 3, alpha: 0.5, samples: 512, out });
  const before = readFileSync(out, 'utf8');
  await expect(trap({ temperature: 100, out })).rejects.toThrow('no run could resolve');
  expect(readFileSync(out, 'utf8')).toBe(before);
});

test('the advice on the time resolves its state', async () => {
  const seed = 1;
  const out = scratch()('run.json');
  const states = { particles: 5, temperature: [0.2, 0.3, 1], alpha: [0.25, 0.5] };
  const first = await trap({ ...states, samples: 2 ** 15, seed, out });
  expect(first.energy.value[1][1]).toBeNull();
  const advice = /up to (\d+) s more of CPU time with --temperature 0.3 would resolve alpha 0.5/;
  const seconds = Number(advice.exec(first.warnings.join())[1]);
  // The time is given as samples, so that a busy machine changes nothing.
  const pace = await trap({ ...states, temperature: 0.3, samples: 2 ** 15, seed });
  const samples = Math.round(2 ** 15 * (1 + seconds / pace.cpuSeconds));
  const resumed = await trap({ temperature: 0.3, samples, out });
  expect(resumed.energy.value[1][1]).not.toBeNull();
  expect(resumed.samples['5@0.2']).toBe(first.samples['5@0.2']);
});

test('the errors of the bounds allow for their choice among temperatures', async () => {
  const pulls = [];
  for (let seed = 1; seed <= 20; seed++) {
    const state = { particles: 3, alpha: 1 / 4, temperature: '0.1:0.16:0.01' };
    const { lower, upper } = (await trap({ ...state, samples: 2 ** 15, seed })).groundState;
    pulls.push(
      [lower.value[0] - 3.75, 3.75 - upper.value[0]].map(
        (past, side) => past / [lower, upper][side].error[0],
      ),
    );
    expect(Math.max(lower.error[0], upper.error[0])).toBeLessThan(0.02);
  }
  // A true bound does not pass the level, so on average an unbiased one does not either.
  for (const side of [0, 1]) {
    const mean = pulls.reduce((sum, pull) => sum + pull[side], 0) / pulls.length;
    expect(mean).toBeLessThan(0.5);
  }
});
