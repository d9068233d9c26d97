// Whatever runs, resumes and merges a file has been through, it gives the known answer.
import { existsSync, readFileSync, statSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, levels, merge, run, show, table, trap } from '../../src/index';
import { groupedBy } from '../../src/values/list';
import { EXACT } from '../engine/support';
import { scratch } from './support';

const HISTORIES = 12;
const SHORT = { minLength: 5, maxLength: 8 };
const LONG = { minLength: 30, maxLength: 30 };
const FILES = ['a', 'b', 'c', 'd'];
/** Every list has α = ½, where the results are checked. The least α sets a trap's swaps. */
const ALPHA_LISTS = ['1/2', '1/4,1/2', '1/2,3/4', '3/8,1/2', '0:1:1/16'];
const oneOf = (...values) => fc.constantFrom(...values);
const at = ({ value, error }, ...indices) =>
  [value, error].map((grid) => indices.reduce((part, index) => part[index], grid));

/** ln Z and E of three semions, from their levels. */
const SEMIONS = { 0.5: [-8.308556, 5.172804], 1: [-2.413508, 7.228648] };

const FIBONACCI = await table({ model: 'fibonacci', alpha: 0.5 });
const FERMIONS = await trap({ particles: 3, temperature: 1, alpha: 1 });

/**
 * `differences` are the options of its own in which files that merge may differ. `checksOf` lists the
 * value, error, known value and largest error of each number to check. A new system adds an entry.
 */
const SYSTEMS = {
  gas: {
    sample: run,
    differences: fc.record({ order: oneOf(3, 4), flavours: oneOf(1, 2) }),
    checksOf: ({ G }, k) => [[...at(G[111], k), EXACT[111](0.5), 6e-4]],
  },
  mixture: {
    sample: (options) => run({ charges: '1,-1', ...options }),
    differences: fc.record({ order: oneOf(3, 4) }),
    // At α = ½ no phase depends on the sign of a coupling.
    checksOf: ({ G }, k) =>
      ['1a1a1a', '1a1a1b'].map((P) => [...at(G[P], k), EXACT[111](0.5), 6e-4]),
  },
  trap: {
    sample: (options) => trap({ particles: 3, ...options }),
    differences: fc.record({ temperature: oneOf('0.5', '0.5,1', '1,0.5') }),
    checksOf: ({ temperature, logPartitionFunction, energy }, k) =>
      temperature.flatMap((T, t) => [
        [...at(logPartitionFunction, t, k), SEMIONS[T][0], 2e-3],
        [...at(energy, t, k), SEMIONS[T][1], 4e-3],
      ]),
  },
  profiles: {
    sample: (options) => trap({ particles: 3, temperature: 1, profiles: true, ...options }),
    differences: fc.record({}),
    checksOf: ({ energy }, k) => [[...at(energy, 0, k), SEMIONS[1][1], 4e-3]],
  },
  flavours: {
    sample: (options) => trap({ particles: 3, flavours: 2, temperature: 1, ...options }),
    differences: fc.record({}),
    checksOf: ({ energy }, k) => [[...at(energy, 0, k), 7.179892, 3e-3]],
  },
  model: {
    sample: (options) => run({ model: 'fibonacci', ...options }),
    differences: fc.record({ order: oneOf(3, 4) }),
    checksOf: ({ A }, k) => [[...at(A[3], k), FIBONACCI.A[3].value[0], 3e-3]],
  },
  modelInTrap: {
    sample: (options) => trap({ model: 'su2:1', particles: 3, ...options }),
    differences: fc.record({ temperature: oneOf('1', '1,2') }),
    // At level 1, α = ½ gives fermions.
    checksOf: ({ temperature, energy }, k) => [
      [...at(energy, temperature.indexOf(1), k), FERMIONS.energy.value[0][0], 0.1],
    ],
  },
  levels: {
    sample: (options) => levels({ particles: 3, ...options }),
    differences: fc.record({}),
    // An interval reaches 2.4 standard errors to each side.
    checksOf: ({ levels: found }) =>
      Object.entries({ 1.5: 4.5, '-0.5': 5.302093 }).map(([L, known]) => {
        const { lower, upper } = found.find(
          (own) => own.alpha === 0.5 && own.angularMomentum === +L,
        );
        return [(lower + upper) / 2, (upper - lower) / 4.8 + 1e-9, known, 0.03];
      }),
  },
};

function historiesOf({ differences }, steps) {
  const file = oneOf(...FILES);
  const length = oneOf(32768, 49152, 131072);
  const start = fc.record({
    own: differences,
    alpha: oneOf(...ALPHA_LISTS),
    seed: oneOf(1, 2, 3, 4),
    stream: oneOf(0, 0, 1),
    samples: length,
    threads: oneOf(1, 2),
  });
  const step = fc.oneof(
    fc.record({
      resume: file,
      more: length,
      turn: oneOf(0, 1, 2),
      alpha: oneOf(undefined, '1/2', '0.3,1/2'),
    }),
    fc.record({ inputs: fc.shuffledSubarray(FILES, { minLength: 2 }), into: oneOf(...FILES) }),
    fc.record({ inputs: fc.shuffledSubarray(FILES, { minLength: 2 }), into: oneOf(undefined) }),
  );
  return fc.record({
    starts: fc.array(start, { minLength: 3, maxLength: 3 }),
    steps: fc.array(step, steps),
  });
}

/** A file above 4.1 MB has at most three sums of each integral at each α. */
function expectBoundedSize(path) {
  if (statSync(path).size < 4.1e6) return;
  const columns = JSON.parse(readFileSync(path, 'utf8')).tallies.flatMap(({ problem }) =>
    problem.alphas.map((alpha) => JSON.stringify({ ...problem, alphas: alpha })),
  );
  const copies = [...groupedBy(columns, (column) => column).values()].map(({ length }) => length);
  expect(Math.max(...copies)).toBeLessThanOrEqual(3);
}

test.each([
  ['gas', 'smooth', 1],
  ['gas', 'count', 30],
  ['mixture', 'smooth', 1],
  ['trap', 'smooth', 1],
  ['trap', 'count', 100],
  ['flavours', 'smooth', 1],
  ['levels', 'smooth', 1],
  ['model', 'count', 1],
  ['modelInTrap', 'count', 1],
  ['gas', 'count', 30, LONG],
  ['profiles', 'smooth', 1, LONG],
])('the files of %s under %s', async (name, estimator, noise, steps = SHORT) => {
  const { sample, checksOf } = SYSTEMS[name];
  const isSlow = estimator === 'count' || name === 'levels';
  const histories = steps === LONG ? 1 : HISTORIES / (isSlow ? 4 : 1);
  let mergesDone = 0;

  function expectKnownAnswer(result) {
    for (const [value, error, known, largest] of checksOf(result, result.alpha.indexOf(0.5))) {
      expect(Math.abs(value - known)).toBeLessThan(4.5 * error);
      expect(error).toBeLessThan(noise * largest);
    }
    expect(result.consistency?.probability ?? 1).toBeGreaterThan(1e-4);
  }

  async function resumeStep(path, { resume, more, turn, alpha }) {
    if (!existsSync(path(resume))) return;
    // A run with a time limit gives its partitions unequal numbers of samples, and so does this.
    const shown = await show(path(resume));
    const held = Object.entries(shown.options.samples);
    const samples = Object.fromEntries(
      held.map(([label, count], i) => [label, count + more * ((i + turn) % 3)]),
    );
    // Only a trap takes new α. The levels choose other temperatures for them.
    const takesNew = 'temperature' in shown;
    const asked = takesNew || alpha === '1/2' ? alpha : undefined;
    const total = Math.max(...Object.values(samples));
    const goal = asked && 'levels' in shown ? total : samples;
    expectKnownAnswer(await sample({ out: path(resume), samples: goal, alpha: asked }));
  }

  async function mergeStep(path, { inputs, into }) {
    const out = into && path(into);
    const before = out && existsSync(out) && readFileSync(out, 'utf8');
    const outcome = await merge(inputs.map(path).filter(existsSync), { out }).catch((e) => e);
    if (outcome instanceof InputError) {
      expect(outcome.message).toMatch(/write to another file/);
      expect(readFileSync(out, 'utf8')).toBe(before);
    } else {
      expectKnownAnswer(outcome);
      mergesDone++;
    }
  }

  await fc.assert(
    fc.asyncProperty(historiesOf(SYSTEMS[name], steps), async ({ starts, steps }) => {
      const folder = scratch();
      const path = (file) => folder(`${file}.json`);
      for (const [i, { own, ...shared }] of starts.entries())
        expectKnownAnswer(await sample({ ...own, ...shared, estimator, out: path(FILES[i]) }));
      for (const step of steps) {
        await (step.resume ? resumeStep : mergeStep)(path, step);
        for (const file of FILES.map(path).filter(existsSync)) expectBoundedSize(file);
      }
      for (const file of FILES.map(path).filter(existsSync)) expectKnownAnswer(await show(file));
    }),
    { seed: 1, numRuns: histories, endOnFailure: true },
  );
  expect(mergesDone).toBeGreaterThan(histories - 1);
});
