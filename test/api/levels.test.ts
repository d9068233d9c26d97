import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dataOf, parseSource } from '../../src/api/source';
import { eos, fit, levels, merge, report, show, submit, trap } from '../../src/index';
import { sectorsAt } from '../../src/methods/twisted/known';
import { TWISTED_PATHS } from '../../src/methods/twisted/method';
import { levelsResultSteps } from '../../src/methods/twisted/result';
import { temperatureShares } from '../../src/methods/twisted/shares';
import { settingsFrom } from '../../src/paths/settings';
import { summed } from '../../src/paths/sums';
import { intervalCells } from '../../src/report/levels/text';
import { atOnce } from '../../src/values/steps';
import { cli, cliJson } from '../cli/support';
import { scratch } from '../store/support';

const SHORT = { particles: 3, alpha: [0.75, 0, 0.25], samples: 2 ** 16, seed: 1 };
const withoutTime = (result) => ({ ...result, cpuSeconds: 0 });

test('a result has the ground state and the levels of each α, lowest first', async () => {
  const result = await levels(SHORT);
  expect(result.groundState.map(({ alpha, angularMomentum }) => [alpha, angularMomentum])).toEqual([
    [0.75, -0.75],
    [0, 0],
    [0.25, 0.75],
  ]);
  for (const ground of result.groundState) {
    const own = result.levels.filter(({ alpha }) => alpha === ground.alpha);
    expect(own[0]).toEqual(ground);
    const middles = own.map(({ lower, upper }) => lower + upper);
    expect(middles).toEqual(middles.toSorted((a, b) => a - b));
  }
  expect(result.groundState[0].lower).toBeCloseTo(5.079, 1);
  expect(result.warnings).toEqual([]);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test('two anyons, bosons and fermions are exact, and a tie names no sector', async () => {
  const pair = await levels({ particles: 2, alpha: 0.75, flavours: 2 });
  expect(pair.levels.slice(0, 2)).toEqual([
    { alpha: 0.75, multiplet: [1, 1], angularMomentum: -0.25, lower: 2.25, upper: 2.25 },
    { alpha: 0.75, multiplet: [2], angularMomentum: 0.75, lower: 2.75, upper: 2.75 },
  ]);
  const { groundState, samples } = await levels({ particles: 8, alpha: [0, 1] });
  expect(groundState.map(({ lower, upper }) => [lower, upper])).toEqual([
    [8, 8],
    [22, 22],
  ]);
  expect([groundState[1].angularMomentum, samples]).toEqual([null, {}]);
});

test('a level at N + |L| is exact, and so is a ground state that it gives', async () => {
  const result = await levels({ particles: 4, alpha: [0.5, 0.75], samples: 2 ** 15, seed: 1 });
  const semions = { alpha: 0.5, multiplet: [4], angularMomentum: 3, lower: 7, upper: 7 };
  expect(result.groundState[0]).toEqual(semions);
  const exact = result.levels.filter(({ alpha, lower, upper }) => alpha > 0.5 && lower === upper);
  expect(exact.map(({ angularMomentum, lower }) => [angularMomentum, lower])).toEqual([[4.5, 8.5]]);
});

test('the ground state allows for the sectors that the run cannot bound', async () => {
  const { groundState, levels: found, warnings } = await levels({ ...SHORT, samples: 512 });
  expect(groundState[0]).toMatchObject({ lower: 3.25, upper: 5.25, multiplet: null });
  expect(found.every(({ lower, upper }) => lower === upper)).toBe(true);
  expect(warnings).toEqual([expect.stringContaining('too short')]);
});

test('its options repeat it bit for bit, also for some of its α', async () => {
  const result = await levels({ ...SHORT, threads: 1 });
  expect(withoutTime(await levels({ ...result.options, threads: 3 }))).toEqual(withoutTime(result));
  const part = await show(result, { alpha: 0.25 });
  expect((await levels(part.options)).levels).toEqual(part.levels);
});

test('a file resumes, shows, merges and makes a page', async () => {
  const at = scratch();
  await levels({ ...SHORT, samples: 5000, out: at('a.json') });
  const resumed = await levels({ samples: SHORT.samples, out: at('a.json') });
  expect(resumed.levels).toEqual((await levels(SHORT)).levels);
  expect(await show(at('a.json'))).toEqual(resumed);

  const other = await levels({ ...SHORT, alpha: 0.25, seed: 2 });
  const merged = await merge([at('a.json'), other], { out: at('all.json') });
  expect(merged.alpha).toContain(0.25);
  expect(merged.streams).toBe(2);
  expect((await show(at('all.json'))).levels).toEqual(merged.levels);
  expect(await report(at('a.json'))).toContain('anyon-virial levels --particles 3');
});

test.each([
  ['-pi/3', -1 / 3],
  ['5pi/3', -1 / 3],
  ['-5pi/3', 1 / 3],
  ['-2pi', 0],
])('two anyons at θ = %s have α = L = %d', async (theta, alpha) => {
  const { groundState } = await levels({ particles: 2, theta });
  expect(groundState).toMatchObject([
    { alpha, angularMomentum: alpha, lower: 2 + Math.abs(alpha) },
  ]);
});

test('θ = −π is the fermion point, and a trap does not tell θ from −θ', async () => {
  expect((await levels({ particles: 2, theta: '-pi,pi,3pi,-101pi' })).alpha).toEqual([1, 1, 1, 1]);
  expect((await trap({ particles: 2, theta: '-pi/3' })).alpha).toEqual([1 / 3]);
  await expect(levels({ alpha: -1.5 })).rejects.toThrow(/from -1 to 1/);
});

test('−α has the levels of α with the opposite L, in a run, its file and its repeat', async () => {
  const out = scratch()('minus.json');
  const shared = { particles: 3, flavours: 2, samples: 2 ** 15, seed: 1 };
  const rowsOf = (result, sign) =>
    result.levels
      .map(
        (l) => `${sign * l.alpha} ${l.multiplet} ${sign * l.angularMomentum} ${l.lower} ${l.upper}`,
      )
      .sort();
  const expected = rowsOf(await levels({ ...shared, alpha: [0.75, 0.25, 1] }), 1);
  const minus = await levels({ ...shared, alpha: '-3/4,-1/4,-1', out });
  expect(rowsOf(minus, -1)).toEqual(expected);
  expect(rowsOf(await show(out, { theta: '3pi/4,pi/4,pi' }), 1)).toEqual(expected);
  expect((await levels({ samples: shared.samples, out })).levels).toEqual(minus.levels);
  expect((await merge([out, minus])).levels).toEqual(minus.levels);
  const { stdout } = cli('show', out, '--theta', '-3pi/4');
  const repeat = /To repeat: anyon-virial (.*)/.exec(stdout)[1].split(' ');
  expect(cliJson(...repeat).groundState).toEqual([minus.groundState[0]]);
  const task = { particles: 3, theta: '-pi/4', levels: true, dryRun: true, jobs: 2 };
  const { array } = await submit({ ...task, out: scratch()('array') });
  expect(array.script).toMatch(/--alpha[ =]'?-0.25/);
});

test('a merge of one seed with other α claims no repeat', async () => {
  const runs = [[0.75], [0.75, 0.1]].map((alpha, k) =>
    levels({ ...SHORT, alpha, samples: 2 ** (16 - k) }),
  );
  const [one, other] = await Promise.all(runs);
  expect([one.streams, other.streams, (await merge([one, other])).streams]).toEqual([1, 1, 2]);
});

test.each([
  [0.001, 0.003],
  [0.999, -0.003],
  [1e-9, 3e-9],
  [7 / 9, -2 / 3],
])('at α = %d, L = %d has no rounding noise', (alpha, L) => {
  const sectors = sectorsAt({ particles: 3, flavours: 1, statistics: { kind: 'single' } }, alpha);
  expect(sectors.map(({ angularMomentum }) => angularMomentum)).toContain(L);
});

test('a trap with flavours records them in JSON and CSV', () => {
  const options = ['trap', '--particles', '2', '--flavours', '3', '--alpha', '1/2'];
  expect(cliJson(...options).flavours).toBe(3);
  expect(cli(...options, '--format', 'csv').stdout).toMatch(/^particles,flavours,.*\n2,3,/);
});

test('it runs to an error, which is half the width of the ground state’s interval', async () => {
  const errors = [];
  const onProgress = ({ error }) => errors.push(error);
  const { groundState } = await levels({
    particles: 4,
    alpha: 2 / 3,
    error: 0.03,
    seed: 1,
    onProgress,
  });
  expect(groundState[0].upper - groundState[0].lower).toBeLessThan(0.06);
  expect(errors.length).toBeGreaterThan(0);
});

test.each([
  [
    { particles: 4, alpha: 0.9999, error: 0.002 },
    /at alpha 0.9999 keeps it near that, so ask for (\S+) or more$/,
  ],
  [{ particles: 3, alpha: 0.75, error: 1e-9 }, /at alpha 0.75 alone leaves at least \S+$/],
])('%j stops at its floor, promises no time, and advises what works', async (options, cause) => {
  const promised = [];
  const onProgress = ({ secondsLeft }) => promised.push(secondsLeft);
  const { warnings } = await levels({ ...options, seed: 1, onProgress });
  expect(warnings).toEqual([expect.stringMatching(cause)]);
  expect(promised.filter((seconds) => seconds !== undefined)).toEqual([]);
  const [, advised] = cause.exec(warnings[0]);
  if (advised) expect((await levels({ ...options, error: advised, seed: 2 })).warnings).toEqual([]);
});

test('an exact ground state meets any error', async () => {
  const { groundState, warnings } = await levels({
    particles: 3,
    alpha: 0.5,
    error: 1e-9,
    seed: 1,
  });
  expect([groundState[0].lower, groundState[0].upper, warnings]).toEqual([4.5, 4.5, []]);
});

test('a fit that runs out of time has the ground states first, and no interval that is too narrow', async () => {
  const data = summed(await dataOf(parseSource('a run', await levels(SHORT))));
  const whole = atOnce(levelsResultSteps(data));
  const cutAfter = (left) =>
    atOnce(levelsResultSteps(data, {}, { isOutOfTime: () => left-- <= 0 }));
  let checks = 0;
  atOnce(levelsResultSteps(data, {}, { isOutOfTime: () => ++checks < 0 }));
  const cuts = [0, 3, 5, 8, checks - 1].map(cutAfter);
  for (const { groundState, levels: found, warnings } of cuts) {
    expect(warnings).toEqual([expect.stringContaining('no time to fit')]);
    expect(found.length).toBeLessThan(whole.levels.length);
    expect(groundState[0].lower).toBeLessThan(5.079483);
    expect(groundState[0].upper).toBeGreaterThan(5.079483);
  }
  expect(cuts[0].warnings[0]).toContain('the ground state at alpha 0.75');
  expect(cuts.at(-1).groundState).toEqual(whole.groundState);
});

test('an abort cuts a slow fit short, and show completes it', async () => {
  const controller = new AbortController();
  const onProgress = () => {
    controller.abort();
    let now = performance.now();
    const slowClock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
    onTestFinished(() => slowClock.mockRestore());
  };
  const result = await levels({ ...SHORT, signal: controller.signal, onProgress });
  expect(result.aborted).toBe(true);
  expect(result.warnings[0]).toContain('no time to fit');
  expect((await show(result)).warnings.join()).not.toContain('no time to fit');
});

test('a run warns if its temperatures contradict each other', async () => {
  const data = summed(await dataOf(parseSource('a run', await levels({ ...SHORT, alpha: 0.75 }))));
  expect(atOnce(levelsResultSteps(data)).warnings).toEqual([]);
  for (const tally of data.tallies) {
    if (tally.problem.temperature === data.settings.ladder[1])
      tally.bins = tally.bins.map((sum) => 1.1 * sum);
  }
  expect(atOnce(levelsResultSteps(data)).warnings).toEqual([
    expect.stringMatching(/^at alpha 0.75 no spectrum fits/),
  ]);
});

test('a longer run gives more of its time to the cold', () => {
  const settings = settingsFrom(TWISTED_PATHS, { particles: 5, alpha: [0.5], seed: 1 });
  const coldShare = (seconds) => temperatureShares(settings, seconds).get(settings.ladder.at(-1));
  expect(coldShare(3600)).toBeGreaterThan(3 * coldShare(1));
});

test.each([
  [{ particles: 9 }, /particles must be/],
  [{ temperature: 1 }, /temperature cannot serve the levels of a trap: the run chooses its own/],
  [{ profiles: true }, /profiles cannot serve the levels/],
  [{ order: 4 }, /order cannot serve the levels/],
  [{ charges: '1,-1' }, /a mixture cannot serve the levels/],
  [{ covariance: true }, /covariance is not for a run of levels/],
  [{ particles: 8, alpha: '0:1:1/256' }, /too large.*particles 8, 257 values of alpha/],
])('%j is refused with its cause', (options, message) =>
  expect(levels(options)).rejects.toThrow(message),
);

test('what cannot serve the levels says so, and leaves the file alone', async () => {
  const at = scratch();
  const [out, ofTrap] = [at('levels.json'), at('trap.json')];
  await levels({ ...SHORT, samples: 512, out });
  await trap({ ...SHORT, samples: 512, out: ofTrap });
  const before = [out, ofTrap].map((path) => readFileSync(path, 'utf8'));
  for (const [call, message] of [
    [() => trap({ out }), /go on with the command levels/],
    [() => levels({ out: ofTrap }), /go on with the command trap/],
    [() => levels({ flavours: 2, out }), /flavours 2 contradicts/],
    [() => show(out, { flavours: 2 }), /other flavours need a new run/],
    [() => merge([ofTrap], { flavours: 2, out: ofTrap }), /other flavours need a new run/],
    [() => show(out, { alpha: 0.5 }), /did not sample alpha 0.5/],
    [() => show(out, { temperature: 1 }), /temperature is not for a run of levels/],
    [() => fit(out), /fit cannot serve/],
    [() => eos({ alpha: 0.25, from: out }), /eos cannot serve/],
    [() => merge([out, ofTrap]), /cannot merge/],
  ]) {
    await expect(call()).rejects.toThrow(message);
  }
  expect([out, ofTrap].map((path) => readFileSync(path, 'utf8'))).toEqual(before);
});

test('the command prints every format, draws, and repeats', () => {
  const at = scratch();
  const flags = '--particles 3 --alpha 1/3 --flavours 2 --samples 32768'.split(' ');
  const { stdout } = cli('levels', ...flags, '--out', at('a.json'), '--plot', at('a.svg'));
  expect(stdout).toMatch(/^1\/3 +\[3\] +1 +4 +4 +4$/m);
  expect(stdout).toContain('at least 95 %');
  const repeat = /To repeat: anyon-virial (.*)/.exec(stdout)[1].split(' ');
  expect(cliJson(...repeat).levels).toEqual(cliJson('show', at('a.json')).levels);
  expect(readFileSync(at('a.svg'), 'utf8')).toContain('Angular momentum');
  expect(cli('show', at('a.json'), '--format', 'csv').stdout).toMatch(
    /^particles,flavours,alpha,kind,multiplet,angularMomentum,lower,upper,confidence\n3,2,0.3+,groundState,\[3\],1,/,
  );
});

test.each([
  [9.7951, 9.8249, '9.810(15)'],
  [9.7949, 9.8251, '9.810(16)'],
  [7, 7.00071, '7.00036(36)'],
  [15.7, 18.3, '17.0(13)'],
  [7.43635, 7.45625, '7.447(11)'],
])('the interval from %d to %d is printed as %s', (lower, upper, text) => {
  expect(intervalCells(lower, upper)[0].numeral).toBe(text);
});

test('the tasks of a job array run the command levels, and eight with three flavours fit', async () => {
  const options = { particles: 8, flavours: 3, alpha: '2/3', levels: true, dryRun: true };
  const { array } = await submit({ ...options, jobs: 2, out: scratch()('array') });
  expect(array.script).toMatch(/ levels --particles 8 .*--flavours 3 /);
  expect(array.script).not.toContain('--temperature');
});
