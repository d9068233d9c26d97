// Runs share samples only if their systems are equal in every field.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ground, levels, merge, run, trap } from '../../src/index';
import { ALL_METHODS } from '../../src/methods/table';
import { readRunFile } from '../../src/store/file';
import { scratch } from '../store/support';

const SHORT = { alpha: 0.25, samples: 512, threads: 1, seed: 1 };

const entry = fc.integer({ min: -3, max: 3 });

/** For each command and each statistics, a source of values for each of its fields. */
const FIELDS = {
  run: {},
  single: {},
  mixture: {
    coupling: fc.tuple(entry, entry, entry).map(([aa, ab, bb]) => [
      [aa, ab],
      [ab, bb],
    ]),
    masses: fc.array(fc.constantFrom(1, 2, 1 / 3, 3), { minLength: 2, maxLength: 2 }),
  },
  model: { model: fc.constantFrom('ising', 'fibonacci', 'su2:2', 'su2:3') },
  trap: { particles: fc.integer({ min: 3, max: 5 }) },
  levels: { particles: fc.integer({ min: 3, max: 4 }) },
  ground: { flavours: fc.integer({ min: 1, max: 4 }) },
};

function samplerOf(command) {
  if (command === 'levels') return levels;
  if (command === 'ground') return (options) => ground({ particles: 3, ...options });
  if (command === 'trap') return (options) => trap({ temperature: 1, ...options });
  return (options) => run({ order: 3, ...options });
}

async function expectRefusals(options, other, command) {
  const sample = samplerOf(command);
  const at = scratch();
  const [ours, theirs] = [at('ours.json'), at('theirs.json')];
  await sample({ ...SHORT, ...options, out: ours });
  await sample({ ...SHORT, ...other, seed: 2, out: theirs });
  const before = readFileSync(ours, 'utf8');
  await expect(merge([ours, theirs])).rejects.toThrow('cannot merge');
  await expect(merge([theirs], { out: ours })).rejects.toThrow('ours.json');
  await expect(sample({ ...other, samples: 1024, out: ours })).rejects.toThrow('contradicts');
  expect(readFileSync(ours, 'utf8')).toBe(before);
}

test.each(
  ALL_METHODS.flatMap(({ command, systems }) =>
    systems.map((system) => [command, system.statistics]),
  ),
)('every field of the system %s, %s is varied here', async (command, kind) => {
  const out = scratch()('run.json');
  const [ofCommand, ofStatistics] = [command, kind].map(
    (name) => fc.sample(fc.record(FIELDS[name]), { seed: 1, numRuns: 1 })[0],
  );
  await samplerOf(command)({ ...SHORT, ...ofCommand, ...ofStatistics, out });
  const { settings } = await readRunFile(out);
  const confinement = command === 'run' ? 'plane' : 'trap';
  expect(settings.system).toEqual({ confinement, statistics: { kind, ...ofStatistics } });
  expect(settings).toMatchObject(ofCommand);
});

test.each(
  Object.entries(FIELDS).flatMap(([kind, fields]) =>
    Object.keys(fields).map((name) => [name, kind]),
  ),
)('merge and resume refuse other %s of a %s', (name, kind) => {
  const property = fc.asyncProperty(
    fc.record(FIELDS[kind]),
    FIELDS[kind][name],
    (options, value) => {
      fc.pre(JSON.stringify(options[name]) !== JSON.stringify(value));
      return expectRefusals(options, { ...options, [name]: value }, kind);
    },
  );
  return fc.assert(property, { seed: 1, numRuns: 12 });
});

test('and masses that differ in their last bit', () =>
  expectRefusals(
    { charges: [1, 2], masses: [1, 1] },
    { charges: [1, 2], masses: [1, 1 + 2 ** -52] },
  ));

test.each(['run', 'trap', 'levels'])('and a model beside abelian anyons, under %s', (command) =>
  expectRefusals({ estimator: 'count' }, { model: 'su2:1' }, command),
);

test('and another kind, even a mixture of one species', () => expectRefusals({}, { charges: [1] }));
