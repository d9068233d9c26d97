import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { publishedClouds } from '../../bench/trial/published';
import { zeroTemperatureGas } from '../../src/gas/zero-temperature/eos';
import { extrapolated } from '../../src/gas/zero-temperature/extrapolation';
import { interpolatorOf } from '../../src/gas/zero-temperature/interpolation';
import { eos, run } from '../../src/index';
import { zeroTemperatureSheet } from '../../src/report/zero-temperature/figure';
import { readClouds } from '../../src/store/shipped';
import { formatMeasured } from '../../src/values/number';
import { cli, cliJson, scratchFolder } from '../cli/support';

const temperature = 0;
const clouds = readClouds();
const sizes = clouds[0].map(({ particles }) => particles);
const twelfths = Array.from({ length: 13 }, (_, k) => k / 12);

/** Fermions in a trap whose frequencies have the product 1. Their energies are scaled so that e is 1. */
function fermionClouds(flavours, aspect) {
  const quanta = Array.from({ length: 50 }, (_, k) => k + 0.5);
  const levels = quanta
    .flatMap((x) => quanta.flatMap((y) => Array(flavours).fill(x * aspect + y / aspect)))
    .sort((a, b) => a - b);
  return sizes.map((particles) => {
    const energy = levels.slice(0, particles).reduce((sum, level) => sum + level);
    return { particles, value: Math.sqrt(flavours) * energy, error: 0 };
  });
}

describe('the extrapolation', () => {
  test('reads the clouds of ground.csv, from 8 to 50 anyons at each α', () => {
    expect(clouds).toEqual(publishedClouds());
    expect(clouds).toHaveLength(11);
    for (const ofAlpha of clouds) expect(ofAlpha.map(({ particles }) => particles)).toEqual(sizes);
    expect([sizes[0], sizes.at(-1)]).toEqual([8, 50]);
  });

  test.each([
    [1, 1, 0.015],
    [1, 1.3, 0.015],
    [1, 2, 0.02],
    [2, 1, 0.04],
    [4, 1, 0.08],
  ])('gives 1 for fermions of %i flavours, at the aspect %d', (flavours, aspect, largestError) => {
    const fermions = fermionClouds(flavours, aspect);
    const { value, error } = extrapolated(fermions);
    expect(Math.abs(value - 1)).toBeLessThan(error);
    expect(error).toBeLessThan(largestError);
    expect(Math.abs(extrapolated(fermions.slice(0, -1)).value - value)).toBeLessThan(error);
  });

  test.each(twelfths.slice(1, -1))(
    'at α = %d, moves by less than its error without the largest N',
    (alpha) => {
      const ofAlpha = clouds[Math.round(12 * alpha) - 1];
      const { value, error } = extrapolated(ofAlpha);
      expect(Math.abs(extrapolated(ofAlpha.slice(0, -1)).value - value)).toBeLessThan(error);
    },
  );

  test('does not average away a gap that all clouds share', () => {
    const smooth = sizes.map((particles) => {
      const value = ((2 * Math.SQRT2) / 3) * Math.sqrt(0.5 * particles ** 3);
      return { particles, value, error: 0.004 * value };
    });
    const { value, error } = extrapolated(smooth);
    expect(value).toBeCloseTo(0.5, 12);
    expect(error).toBeCloseTo(0.5 * 0.008, 12);
  });
});

describe('the interpolation', () => {
  test.each([0.13, 0.3, 13 / 24, 0.57, 0.8])('holds a cusp at α = %d', (cusp) => {
    const energyAt = (alpha) =>
      alpha * (2 - alpha) * (1 + 0.3 * (1 - cusp - Math.abs(alpha - cusp)));
    const at = interpolatorOf(twelfths.map((alpha) => ({ value: energyAt(alpha), error: 0 })));
    for (let alpha = 0.09; alpha < 1; alpha += 0.005) {
      const { value, error } = at(alpha);
      expect(Math.abs(value - energyAt(alpha))).toBeLessThan(error + 1e-12);
      expect(error).toBeLessThan(0.03);
    }
  });

  test('is wider between the shipped α, and joins them', async () => {
    const gases = await eos({ temperature, alpha: '0:1:1/24' });
    gases.forEach(({ isInterpolated }, k) => expect(isInterpolated).toBe(k % 2 === 1));
    const relativeError = (k) => gases[k].groundState.error / gases[k].groundState.value;
    for (let k = 3; k < 24; k += 2)
      expect(relativeError(k)).toBeGreaterThan((relativeError(k - 1) + relativeError(k + 1)) / 2);
    for (const { groundState } of await eos({ temperature, alpha: [0.5 - 1e-9, 0.5 + 1e-9] })) {
      expect(groundState.value).toBeCloseTo(gases[12].groundState.value, 7);
      expect(groundState.error).toBeCloseTo(gases[12].groundState.error, 7);
    }
  });
});

test('bosons and fermions are exact, and semions are within the promised error', async () => {
  const [bosons, semions, fermions] = await eos({ temperature, alpha: [0, 0.5, 1] });
  expect(bosons.groundState).toEqual({ value: 0, error: 0, exclusion: 0, averageField: 1 });
  expect(bosons.compressibility).toMatchObject({ value: Infinity, error: 0 });
  for (const name of ['groundState', 'pressure', 'chemicalPotential', 'compressibility'])
    expect(fermions[name]).toEqual({ value: 1, error: 0, exclusion: 1, averageField: 1 });
  expect(semions.groundState.error).toBeGreaterThan(0.003);
  expect(semions.groundState.error).toBeLessThan(0.015);
});

test('the other quantities follow from e, with errors that hold its range', async () => {
  for (const gas of await eos({ temperature, alpha: [1e-300, 1e-13, '0.01:0.99:0.01'] })) {
    const { groundState, pressure, chemicalPotential, compressibility } = gas;
    expect([pressure, chemicalPotential]).toEqual([groundState, groundState]);
    expect(groundState.error).toBeGreaterThan(0);
    expect(groundState.error).toBeLessThan(groundState.value / 2);
    expect(compressibility.value * groundState.value).toBeCloseTo(1, 12);
    const highest = compressibility.value + compressibility.error;
    expect(highest * (groundState.value - groundState.error)).toBeCloseTo(1, 12);
  }
});

test('the theories to compare with', async () => {
  const gases = await eos({ temperature, alpha: [1 / 4, 1 / 2, 0.6, 2 / 3] });
  const expected = { exclusion: [7 / 16, 3 / 4, 0.84, 8 / 9], averageField: [9 / 8, 1, 1.04, 1] };
  for (const [theory, values] of Object.entries(expected))
    gases.forEach(({ groundState }, k) => expect(groundState[theory]).toBeCloseTo(values[k], 12));
});

test('over their reach, the resummed energy lies above the ground state and the free energy below', async () => {
  const alpha = '0:1:1/48';
  const [cold, warm] = [
    await eos({ alpha, temperature }),
    await eos({ alpha, density: '0.25:8:0.25' }),
  ];
  const widthAt = ({ resummed: { error, truncation } }, k) => Math.hypot(error[k], truncation[k]);
  let closest = Infinity;
  warm.forEach(({ density, energy, pressure, chemicalPotential, reach }, i) => {
    const { value, error } = cold[i].groundState;
    density.forEach((x, k) => {
      if (x > reach.energy) return;
      // The Fermi gas has βE/N = x/2.
      const lowest = energy.resummed.value[k] - widthAt(energy, k);
      expect(lowest).toBeGreaterThan(((value + error) * x) / 2);
      if (error > 0) closest = Math.min(closest, lowest / ((value * x) / 2));
      const free = chemicalPotential.resummed.value[k] - pressure.resummed.value[k];
      expect(free).toBeLessThan(((value - error) * x) / 2);
    });
  });
  expect(closest).toBeLessThan(1.06);
});

test('a zero is read as typed or as a loop leaves it, and α as anywhere else', async () => {
  const clean = await eos({ temperature, alpha: 1 / 3 });
  for (const zero of ['0', '0.0', -0, [0], 0.3 - 0.1 * 3, 0.1 * 3 - 0.3, Float32Array.of(0)])
    expect(await eos({ temperature: zero, theta: '-60deg', flavours: 1 })).toEqual(clean);
  expect((await eos({ temperature, alpha: 1 - 2 / 3 })).groundState.error).toBe(
    clean.groundState.error,
  );
  expect(await eos({ temperature, alpha: [1 / 3] })).toEqual([clean]);
  expect((await eos({ temperature })).map(({ alpha }) => alpha)).toEqual(twelfths);
});

test('what has no shipped run is refused, with the cause', async () => {
  const from = await run({ order: 3, samples: 1000, threads: 1 });
  const cases = [
    [{ flavours: 2 }, 'no shipped run of anyons with flavours'],
    [{ model: 'ising' }, 'no shipped run of non-abelian anyons'],
    [{ trap: true }, 'no shipped run of a wide trap'],
    [{ from: 'neutral-gas', fractions: [0.5, 0.5] }, 'no shipped run of a mixture'],
    [{ from }, 'leave out from'],
    [{ quantities: 'entropy' }, 'at temperature 0 must be'],
    [{ alpha: 1.5 }, 'alpha must be'],
    [{ temperature: [0, 1] }, 'ask for it alone'],
  ];
  for (const [options, cause] of cases)
    await expect(eos({ alpha: 0.5, temperature, ...options })).rejects.toThrow(cause);
});

test('the command gives the same numbers in every format, and draws them', async () => {
  const { groundState, compressibility } = await eos({ temperature, alpha: 0.5 });
  const [energy, softness] = [groundState, compressibility].map(({ value, error }) =>
    formatMeasured(value, error),
  );
  const flags = ['eos', '--temperature', '0', '--alpha', '0,1/2,0.6'];
  const plot = join(scratchFolder(), 'ground.svg');
  const compared = cli(...flags, '--compare', '--plot', plot);
  expect(compared.stderr).toBe('');
  expect(compared.stdout.replace(/ +/g, ' ')).toContain(`\n0.5 ${energy} 0.75 1\n`);
  expect(compared.stdout).toContain('interpolated');
  expect(readFileSync(plot, 'utf8')).toMatch(/Anyons, interpolated.*Exclusion.*average field/s);
  expect(cli(...flags, '--format', 'latex').stdout).toMatch(`$${energy}$ & $${softness}$`);
  expect(cliJson(...flags)[1].groundState).toEqual(groundState);
  expect(cli(...flags, '--format', 'csv', '--quantities', 'energy').stdout).toContain(
    `alpha,temperature,isInterpolated,groundState,groundState_error\n0,0,0,0,0\n0.5,0,0,${groundState.value},${groundState.error}\n`,
  );
});

test('a band has the wider error between the chosen α too, and nothing infinite is drawn', () => {
  const gasAt = zeroTemperatureGas(clouds);
  const sheetOf = (alphas, quantity) =>
    zeroTemperatureSheet(gasAt, alphas, { quantities: [quantity], compare: false });
  const [markers, band] = sheetOf(twelfths, 'groundState').charts[0].series;
  expect(markers.points.map(({ x }) => x)).toEqual(twelfths);
  const { value: y, error } = gasAt(11 / 24).groundState;
  expect(band.points).toContainEqual({ x: 11 / 24, y, error });
  const [{ series }] = sheetOf([0, 1e-300, 1], 'compressibility').charts;
  expect(series.flatMap(({ points }) => points)).toEqual([{ x: 1, y: 1, error: 0 }]);
  expect(() => sheetOf([0], 'compressibility')).toThrow('infinite');
});
