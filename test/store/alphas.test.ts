// Files of a trap and of the levels with different α: a merge has them all, and a resume takes new ones.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { levels, merge, show, trap } from '../../src/index';
import { scratch } from './support';

const SHORT = { particles: 3, samples: 2 ** 15, threads: 1 };
const inTrap = (options) => trap({ ...SHORT, temperature: 1, ...options });
const energyAt = (result, alpha, t = 0) =>
  ['value', 'error'].map((part) => result.energy[part][t][result.alpha.indexOf(alpha)]);
const levelsAt = (result, alpha) => result.levels.filter((level) => level.alpha === alpha);

test.each([
  ['another seed', 2],
  ['the same seed', 1],
])('a merge of traps with %s has every α, each from the files that sampled it', async (_, seed) => {
  const coarse = await inTrap({ alpha: [0.25, 0.5], seed: 1 });
  const fine = await inTrap({ alpha: [0.5, 0.55, 0.6], seed });
  const out = scratch()('all.json');
  const merged = await merge([coarse, fine], { out });
  expect(merged.alpha).toEqual([0.25, 0.5, 0.55, 0.6]);
  expect(merged.warnings).toEqual([]);
  expect(energyAt(merged, 0.25)).toEqual(energyAt(coarse, 0.25));
  expect(energyAt(merged, 0.6)).toEqual(energyAt(fine, 0.6));
  // One seed draws the same random numbers twice, so only one of the two counts at α = ½.
  expect(merged.samples['21@1']).toBe(seed * 2 ** 15);
  const halves = [coarse, fine].map((result) => energyAt(result, 0.5)[0]);
  expect(halves.includes(energyAt(merged, 0.5)[0])).toBe(seed === 1);
  expect(merged.streams).toBeGreaterThan(1);
  expect((await show(out)).energy).toEqual(merged.energy);
});

test('of two runs with one seed and different swaps, a merge counts one and says what to do', async () => {
  const cold = { particles: 4, temperature: 0.5, seed: 1 };
  const samples = '4@0.5=1e5,31@0.5=3e4,22@0.5=3e4,211@0.5=3e4,1111@0.5=3e4';
  const parts = [
    await inTrap({ ...cold, alpha: [0.01, 0.5], samples }),
    await inTrap({ ...cold, alpha: 0.5, samples: 2 ** 16 }),
  ];
  const partial = await merge(parts);
  expect(energyAt(partial, 0.5)).toEqual(energyAt(parts[1], 0.5));
  expect(partial.warnings).toContainEqual(expect.stringMatching(/give each run its own seed$/));
});

test('α that share random numbers keep their covariance in a merge', async () => {
  const parts = [
    await inTrap({ alpha: [0.4, 0.41], seed: 1 }),
    await inTrap({ alpha: 0.41, seed: 2 }),
  ];
  const [[a, ab], [, b]] = (await merge(parts, { covariance: true })).energy.covariance[0];
  // Half the samples at 0.41 are those at 0.4.
  expect(ab / Math.sqrt(a * b)).toBeGreaterThan(0.5);
  expect(ab / Math.sqrt(a * b)).toBeLessThan(0.9);
});

test('a state that no input sampled is left out, until a resume fills it in', async () => {
  const out = scratch()('all.json');
  const parts = [
    await inTrap({ alpha: 0.25, seed: 1 }),
    await inTrap({ alpha: 0.5, temperature: 2, seed: 2 }),
  ];
  const merged = await merge(parts, { out });
  expect(merged.energy.value.flat().map((value) => value !== null)).toEqual([
    true,
    false,
    false,
    true,
  ]);
  expect(merged.warnings).toEqual([
    expect.stringMatching(/no samples of some states .* resume it/),
  ]);
  const filled = await trap({ out, samples: 2 ** 15 });
  expect(filled.energy.value.flat()).not.toContain(null);
  expect(filled.warnings).toEqual([]);
});

test('a resume gives its samples to new α, and the same command then adds nothing', async () => {
  const out = scratch()('run.json');
  const first = await inTrap({ alpha: [0.25, 0.5], seed: 1, out });
  const refined = await inTrap({ alpha: [0.55, 0.9], out });
  expect(refined.alpha).toEqual([0.55, 0.9]);
  const text = readFileSync(out, 'utf8');
  await inTrap({ alpha: [0.55, 0.9], out });
  expect(readFileSync(out, 'utf8')).toBe(text);

  const whole = await show(out);
  expect(whole.alpha).toEqual([0.25, 0.5, 0.55, 0.9]);
  expect(energyAt(whole, 0.25)).toEqual(energyAt(first, 0.25));
  const alone = await inTrap({ alpha: 0.9, seed: 3 });
  const [[value, error], [other, otherError]] = [energyAt(whole, 0.9), energyAt(alone, 0.9)];
  expect(Math.abs(value - other)).toBeLessThan(4 * Math.hypot(error, otherError));
  expect(error).toBeLessThan(2 * otherError);
  expect((await trap({ out, samples: 2 ** 16 })).options.samples['21@1']).toBe(2 ** 16);
});

test('a level crossing can be refined by a merge or by a resume', async () => {
  const out = scratch()('run.json');
  const coarse = await levels({ ...SHORT, alpha: [2 / 3, 0.75], seed: 1, out });
  const fine = await levels({ ...SHORT, alpha: [0.69, 0.72], seed: 2 });
  const merged = await merge([coarse, fine]);
  expect(levelsAt(merged, 0.75)).toEqual(levelsAt(coarse, 0.75));
  expect(levelsAt(merged, 0.69)).toEqual(levelsAt(fine, 0.69));

  await levels({ ...SHORT, alpha: [0.69, 0.72], out });
  for (const result of [merged, await show(out)]) {
    // The ground state of three anyons changes from L = 3α to 3α − 3 at α = 0.704.
    const lost = result.groundState.map(
      ({ alpha, angularMomentum }) => 3 * alpha - angularMomentum,
    );
    expect(lost.map(Math.round).map(Math.abs)).toEqual([0, 0, 3, 3]);
  }
});
