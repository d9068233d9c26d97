import { describe, expect, test } from 'vitest';
import { ground, InputError } from '../../src/index';

const QUICK = { seed: 1, threads: 1 };

describe('exactly known ground states are exact', () => {
  test.each([
    [{ particles: 50, alpha: 0 }, 50],
    [{ particles: 6, alpha: 1 }, 14],
    [{ particles: 7, alpha: -1 }, 18],
    [{ particles: 12, alpha: 1, flavours: 2 }, 28],
    [{ particles: 3, alpha: 1, flavours: 4 }, 3],
    [{ particles: 2, alpha: 0.7 }, 2.7],
    [{ particles: 2, alpha: 0.7, flavours: 2 }, 2.3],
    [{ particles: 2, alpha: 0.5, coulomb: Math.SQRT2 }, 3.5],
    [{ particles: 2, alpha: 1, flavours: 2, coulomb: 1 }, 3],
    [{ particles: 3, alpha: 0.25 }, 3.75],
    [{ particles: 20, alpha: 0.01 }, 21.9],
    [{ particles: 3, alpha: 0.9, flavours: 3 }, 3.3],
  ])('%j', async (options, value) => {
    // The run ends by itself, as nothing is left to search.
    const { states, warnings } = await ground({ ...options, ...QUICK, time: 100 });
    expect(states).toMatchObject([{ upper: { value, error: 0 }, energy: { value, error: 0 } }]);
    expect(warnings).toEqual([]);
  });
});

test('the search finds the sector of three anyons past their crossing', async () => {
  const { states } = await ground({ ...QUICK, particles: 3, alpha: [0.75, -0.75], samples: 3e5 });
  const [{ upper, energy, angularMomentum, candidates }, mirrored] = states;
  expect(angularMomentum).toBe(-0.75);
  expect(upper.error).toBeLessThan(5e-4);
  expect(Math.abs(upper.value - 5.079483)).toBeLessThan(4 * upper.error);
  expect(Math.abs(energy.value - 5.079483)).toBeLessThan(2 * energy.error);
  expect(candidates).toContainEqual({
    trialState: 'exact level',
    populations: [3],
    angularMomentum: 2.25,
    upper: { value: 5.25, error: 0 },
  });
  expect(mirrored).toMatchObject({ alpha: -0.75, angularMomentum: 0.75, upper, energy });
});

test.each([1, 2, 3])(
  'just past a crossing, the exact level is not taken for the ground state',
  async (seed) => {
    const [{ energy }] = (await ground({ particles: 4, alpha: 0.57, error: 0.1, seed })).states;
    expect(energy.error).toBeLessThan(0.005);
    expect(Math.abs(energy.value - 7.401)).toBeLessThan(0.005);
  },
);

test('values that a loop has rounded are one case', async () => {
  const alpha = [0.1 + 0.2, 0.3, 0.333333333333, 1 / 3, 0.07 * 3, 0.21];
  expect((await ground({ particles: 2, alpha })).alpha).toEqual([0.3, 1 / 3, 0.21]);
  expect((await ground({ particles: '6:4 9', alpha: 0 })).particles).toEqual([6, 5, 4, 9]);
});

test('a run that is too short to search says so, and gives only its bound', async () => {
  const { states, pairing, warnings } = await ground({ ...QUICK, particles: '7:9', samples: 1 });
  expect(states.map(({ energy }) => energy)).toEqual([null, null, null]);
  expect(states[1].upper.value).toBeGreaterThan(19.4);
  expect(states[1].upper.value).toBeLessThan(20.5);
  expect(pairing).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining('too short to search N=7 α=0.5, N=8')]);
});

test('the pairing of fermions shows their shells, where both neighbours are there', async () => {
  const { pairing } = await ground({ particles: '2:7,9', alpha: 1 });
  expect(pairing.map(({ particles, value, error }) => [particles, value, error])).toEqual([
    [3, 1, 0],
    [4, 0, 0],
    [5, 0, 0],
    [6, 1, 0],
  ]);
});

test('populations name every flavour, even an empty one', async () => {
  const { states } = await ground({ particles: 3, flavours: 4, alpha: [0, 1] });
  expect(states.map(({ populations }) => populations)).toEqual([
    [3, 0, 0, 0],
    [1, 1, 1, 0],
  ]);
});

test('the profiles of bosons are Gaussian', async () => {
  const { states } = await ground({ ...QUICK, particles: 4, alpha: 0, profiles: true });
  const { density, pairDistance } = states[0].profiles;
  const expectRings = ({ radius, value, error }, heldWithin, measureOf) => {
    const width = 2 * radius[0];
    const pulls = radius.slice(0, 20).map((r, ring) => {
      const share = heldWithin(r + width / 2) - heldWithin(r - width / 2);
      return (value[ring] - share / (measureOf(r) * width)) / error[ring];
    });
    expect(Math.max(...pulls.map(Math.abs))).toBeLessThan(4);
    expect(error[8] / value[8]).toBeLessThan(0.01);
  };
  expectRings(
    density,
    (r) => -4 * Math.exp(-r * r),
    (r) => 2 * Math.PI * r,
  );
  expectRings(
    pairDistance,
    (r) => -Math.exp((-r * r) / 2),
    () => 1,
  );
});

test('the threads change no digit, and the options of a timed run repeat it', async () => {
  const timed = await ground({ particles: [3, 5], alpha: [0, 0.1, 0.6], time: 0.7, threads: 3 });
  const repeated = await ground({ ...timed.options, threads: 1 });
  expect(repeated.states).toEqual(timed.states);
  expect(repeated.samples).toEqual(timed.samples);
});

test('an abort gives the result so far, and progress comes before it', async () => {
  const controller = new AbortController();
  const onProgress = ({ result }) => {
    expect(result().states[0].upper.value).toBeGreaterThan(35);
    controller.abort();
  };
  const { signal } = controller;
  const result = await ground({ particles: 12, time: '1h', signal, onProgress });
  expect(result).toMatchObject({ aborted: true, states: [{ particles: 12 }] });
});

test('a run to an error stops there, or says that the gap forbids it', async () => {
  const met = await ground({ ...QUICK, particles: 5, error: 0.01 });
  expect(met.states[0].energy.error).toBeLessThan(0.01);
  expect(met.warnings).toEqual([]);
  const missed = await ground({ ...QUICK, particles: 3, alpha: 0.8, error: 1e-9 });
  expect(missed.warnings).toEqual([expect.stringContaining('the systematic error at alpha 0.8')]);
});

test.each([
  [{ particles: 51 }, 'particles must be a whole number from 2 to 50'],
  [{ particles: '1:4' }, 'particles must be'],
  [{ particles: 2.5 }, 'particles must be'],
  [{ particles: [] }, 'particles must be'],
  [{ flavours: 5 }, 'flavours must be a whole number from 1 to 4'],
  [{ coulomb: -1 }, 'coulomb must be from 0 to 20'],
  [{ coulomb: '0,21' }, 'coulomb must be from 0 to 20'],
  [{ alpha: 1.5 }, 'alpha must be'],
  [{ model: 'ising' }, 'ground cannot serve non-abelian anyons'],
  [{ charges: '1,2' }, 'ground cannot serve a mixture'],
  [{ temperature: 1 }, 'temperature cannot serve a search for ground states'],
  [{ samples: [1, 2] }, 'samples must be one number'],
  [{ samples: 0 }, 'samples must be above 0'],
  [{ particles: '2:50', alpha: '0:1:0.01' }, 'up to 2000 combinations'],
])('%j is refused', async (options, message) => {
  const error = await ground(options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});
