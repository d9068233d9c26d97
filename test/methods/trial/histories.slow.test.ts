// Whatever runs, resumes and merges a file of ground has been through, it keeps its cases and gives the known answer.
import { existsSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ground, InputError, merge, show } from '../../../src/index';
import { scratch } from '../../store/support';

const FILES = ['a', 'b', 'c'];
const KNOWN = { 0.25: 3.75, 0.75: 5.079483, 1: 5 };
const oneOf = (...values) => fc.constantFrom(...values);

const sampling = { alpha: oneOf('3/4', '1/4,3/4', '1', '1,3/4'), samples: oneOf(1, 3e4, 1.2e5) };
const start = fc.record({ ...sampling, seed: oneOf(1, 2), profiles: oneOf(false, false, true) });
const step = fc.oneof(
  fc.record({ ...sampling, resume: oneOf(...FILES) }),
  fc.record({ inputs: fc.shuffledSubarray(FILES, { minLength: 2 }), into: oneOf(...FILES, 'all') }),
);

function expectKnownAnswers({ states }) {
  for (const { alpha, upper, energy } of states) {
    expect(upper.value + 4.5 * upper.error).toBeGreaterThanOrEqual(KNOWN[alpha]);
    expect(upper.value).toBeLessThan(KNOWN[alpha] + 0.18);
    if (!energy) continue;
    expect(energy.error).toBeLessThan(0.005);
    expect(Math.abs(energy.value - KNOWN[alpha])).toBeLessThanOrEqual(2.2 * energy.error);
  }
}

function expectNoLoss(before, after) {
  for (const [label, samples] of Object.entries(before.samples))
    expect(after.samples[label]).toBeGreaterThanOrEqual(samples);
  for (const { alpha } of before.states.filter((state) => state.energy))
    expect(after.states.find((state) => state.alpha === alpha).energy).not.toBeNull();
}

test('the files of ground', async () => {
  let merges = 0;
  const starts = fc.array(start, { minLength: 3, maxLength: 3 });
  const history = async (runs, steps) => {
    const at = scratch();
    for (const [k, options] of runs.entries())
      await ground({ ...options, particles: 3, threads: 1, out: at(FILES[k]) });
    for (const { resume, inputs, into, ...options } of steps) {
      const out = at(resume ?? into);
      const sources = [out, ...(inputs ?? []).map(at)].filter((path) => existsSync(path));
      const before = await Promise.all(sources.map((path) => show(path)));
      const action = resume ? ground({ ...options, out }) : merge(inputs.map(at), { out });
      const outcome = await action.catch((error) => error);
      if (outcome instanceof InputError) {
        expect(outcome.message).toContain('write to another file');
        continue;
      }
      const after = await show(out);
      expectKnownAnswers(after);
      for (const earlier of before) expectNoLoss(earlier, after);
      if (resume) continue;
      merges++;
      expect((await merge([out, ...inputs.map(at)])).samples).toEqual(after.samples);
    }
  };
  const property = fc.asyncProperty(
    starts,
    fc.array(step, { minLength: 8, maxLength: 8 }),
    history,
  );
  await fc.assert(property, { seed: 1, numRuns: 3, endOnFailure: true });
  expect(merges).toBeGreaterThan(1);
});
