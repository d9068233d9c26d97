// Resuming, merging and sharing out the searches of ground.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ground, merge, report, show, submit, trap } from '../../../src/index';
import { scratch } from '../../store/support';

const SHORT = { particles: 4, alpha: 0.7, samples: 4e4, seed: 1, threads: 1 };
const casesOf = ({ states }) => states.map(({ particles, alpha }) => [particles, alpha]);

test('a resumed run is the run that never stopped, and its file shows it', async () => {
  const out = scratch()('run.json');
  const options = { ...SHORT, particles: 3, alpha: 0.45, flavours: 2, coulomb: 1, profiles: true };
  await ground({ ...options, samples: 3e4, out });
  const resumed = await ground({ samples: 1.5e5, out });
  expect(resumed.states).toEqual((await ground({ ...options, samples: 1.5e5 })).states);
  expect(await show(out)).toEqual(resumed);
  expect(await report(out)).toContain(resumed.states[0].trialState);
});

test('a resume adds cases and profiles, and keeps the rest', async () => {
  const out = scratch()('run.json');
  const first = await ground({ ...SHORT, out });
  await ground({ alpha: 0.8, samples: 1, out });
  const wider = await show(out);
  expect(casesOf(wider)).toEqual([
    [4, 0.7],
    [4, 0.8],
  ]);
  expect(wider.states[0]).toEqual(first.states[0]);
  const { states } = await ground({ profiles: true, samples: 1, out });
  expect(states.map(({ profiles }) => profiles.density.value.length)).toEqual([48, 48]);
  expect(casesOf(await show(out, { alpha: 0.8 }))).toEqual([[4, 0.8]]);
  await expect(show(out, { alpha: 0.9 })).rejects.toThrow('did not sample alpha 0.9');
  await expect(ground({ seed: 2, out })).rejects.toThrow('seed 2 contradicts');
  await expect(trap({ out })).rejects.toThrow('go on with the command ground');
});

test('profiles change no energy, even if a resume adds them', async () => {
  const out = scratch()('run.json');
  await ground({ ...SHORT, out });
  const resumed = await ground({ profiles: true, samples: 8e4, out });
  const [{ profiles, ...energies }] = resumed.states;
  expect(profiles).toBeDefined();
  expect([energies]).toEqual((await ground({ ...SHORT, samples: 8e4 })).states);
});

test.each([0.7, 0])('a merge keeps the profiles of a shorter run at α = %d', async (alpha) => {
  const at = scratch();
  const short = await ground({
    ...SHORT,
    alpha,
    profiles: true,
    samples: 1,
    out: at('short.json'),
  });
  await ground({ ...SHORT, alpha, out: at('long.json') });
  await expect(merge([at('long.json')], { out: at('short.json') })).rejects.toThrow(
    'lose the profiles',
  );
  const merged = await merge([at('short.json'), at('long.json')], { out: at('short.json') });
  expect(merged.states[0].profiles).toEqual(short.states[0].profiles);
  expect(merged.redundant).not.toContain(at('short.json'));
});

test('a merge has every case, and a resume of it adds none', async () => {
  const at = scratch();
  const a = await ground({ ...SHORT, out: at('a.json') });
  const b = await ground({ ...SHORT, particles: 5, alpha: 0.9, seed: 2, out: at('b.json') });
  const merged = await merge([at('b.json'), at('a.json')], { out: at('all.json') });
  expect(merged.states).toEqual([...a.states, ...b.states]);
  expect(merged.streams).toBe(2);
  expect(casesOf(await ground({ samples: 6e4, out: at('all.json') }))).toEqual(casesOf(merged));
});

test('a merge and its input may both go on, and neither then stands for the other', async () => {
  const at = scratch();
  await ground({ ...SHORT, samples: 1, out: at('a.json') });
  await ground({ ...SHORT, samples: 1, seed: 2, out: at('b.json') });
  await merge([at('a.json'), at('b.json')], { out: at('all.json') });
  await ground({ samples: 2e4, out: at('a.json') });
  await ground({ samples: 8e4, out: at('all.json') });
  expect((await merge([at('all.json'), at('a.json')])).redundant).toEqual([]);
});

test('the cases of a merge that come from one run are repeated with its seed', async () => {
  const runs = [{ alpha: 0.7 }, { alpha: 0.8, seed: 2, stream: 5 }];
  const results = await Promise.all(runs.map((run) => ground({ ...SHORT, samples: 1, ...run })));
  const { options, states, seed } = await merge(results, { alpha: 0.8 });
  expect(seed).toBe(2);
  expect((await ground(options)).states).toEqual(states);
});

test('a merge of one case keeps the better state, however often it is merged', async () => {
  const at = scratch();
  await ground({ ...SHORT, particles: 7, samples: 1, out: at('short.json') });
  const long = await ground({
    ...SHORT,
    particles: 7,
    samples: 1.5e5,
    seed: 2,
    out: at('long.json'),
  });
  const files = [at('short.json'), at('long.json')];
  const merged = await merge(files, { out: at('all.json') });
  expect(merged.states[0]).toMatchObject({ upper: long.states[0].upper });
  expect(merged.states[0].energy).not.toBeNull();
  const again = await merge([...files, at('all.json')], { out: at('all.json') });
  expect(again.states).toEqual(merged.states);
  expect(again.samples).toEqual(merged.samples);
});

test('an earlier state of a run adds nothing to a later one, and cannot replace it', async () => {
  const at = scratch();
  await ground({ ...SHORT, samples: 1, out: at('early.json') });
  const late = await ground({ ...SHORT, out: at('late.json') });
  const merged = await merge([at('early.json'), at('late.json')]);
  expect(merged).toMatchObject({ states: late.states, redundant: [at('early.json')], streams: 1 });
  const before = readFileSync(at('late.json'), 'utf8');
  await expect(merge([at('early.json')], { out: at('late.json') })).rejects.toThrow('inputs lack');
  expect(readFileSync(at('late.json'), 'utf8')).toBe(before);
});

test('shares take each case once, and with more shares than cases none is idle', async () => {
  const grid = { ...SHORT, particles: [4, 5, 6], samples: 1 };
  const particlesOf = async (shares, stream) =>
    (await ground({ ...grid, shares, stream })).particles;
  expect([await particlesOf(2, 6), await particlesOf(2, 7)]).toEqual([[4, 6], [5]]);
  expect([await particlesOf(5, 2), await particlesOf(5, 4)]).toEqual([[6], [5]]);
});

test('a job array shares out the cases', async () => {
  const array = { jobs: 3, out: scratch()('array'), dryRun: true, particles: '9:14', time: '1h' };
  const { script } = (await submit({ ...array, ground: true })).array;
  expect(script).toMatch(/ ground --particles 9,10,11,12,13,14 .*--shares 3 /);
  const { command } = (await submit({ ...array, ground: true, threads: 32 })).array;
  expect(Number(/--mem=(\d+)M/.exec(command.join(' '))[1])).toBeGreaterThan(32 * 120);
  await expect(submit({ ...array, ground: true, order: 4 })).rejects.toThrow('order cannot serve');
  await expect(submit({ ...array, particles: 4, levels: true, coulomb: 1 })).rejects.toThrow(
    'coulomb cannot serve',
  );
});
