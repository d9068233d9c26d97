import { homedir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEosOptions, readEosCall } from '../../src/api/options/eos';
import { parseRunOptions, RUN_OPTIONS } from '../../src/api/options/run';
import { CLUSTER_EXPANSION } from '../../src/methods/cluster/method';
import { THERMAL_PATHS } from '../../src/methods/thermal/method';
import { settingsFrom } from '../../src/paths/settings';
import { setUp } from '../../src/paths/setup';
import { parseAlpha, parseAlphas, parseThetas } from '../../src/values/angles';
import { InputError } from '../../src/values/errors';
import { exactText, fractionText } from '../../src/values/number';
import { parseInteger, parsePartition } from '../../src/values/parse';
import { parsePath } from '../../src/values/paths';
import { parseCharges, parseMasses } from '../../src/values/species';
import { parseDuration } from '../../src/values/time';

fc.configureGlobal({ seed: 1, numRuns: 500 });

test('a partition reads the same in every notation and order', () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 2 }), { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(lengths, fc.constantFrom('+', ',', '', ' + '), (parts, separator) => {
      expect(parsePartition(parts.join(separator), 2, 8)).toEqual(parts.toSorted().reverse());
      expect(parsePartition(parts, 2, 8)).toEqual(parts.toSorted().reverse());
    }),
  );
});

test('a printed α reads back exactly', () => {
  const fraction = fc.tuple(fc.nat(50), fc.integer({ min: 50, max: 2000 })).map(([a, b]) => a / b);
  fc.assert(
    fc.property(fc.oneof(fraction, fc.double({ min: 0, max: 1, noNaN: true })), (alpha) => {
      expect(parseAlpha(exactText(alpha))).toBe(alpha);
    }),
  );
});

test('a label ignores the rounding of a range, but not a real difference', () => {
  expect(parseAlphas('0:1:1/12').map(fractionText).slice(5, 8)).toEqual(['5/12', '0.5', '7/12']);
  expect(fractionText(0.1 + 0.2)).toBe('0.3');
  expect([1 - 1e-15, 1 / 3 + 1e-12].map(fractionText)).toEqual(
    [1 - 1e-15, 1 / 3 + 1e-12].map(String),
  );
});

test('any angle folds into [0, 1], evenly and with period 2π', () => {
  fc.assert(
    fc.property(
      fc.nat(12),
      fc.integer({ min: -9, max: 9 }),
      fc.constantFrom(1, -1),
      (k, turns, sign) => {
        const multiple = sign * k + 24 * turns;
        for (const theta of [`${multiple}pi/12`, `${multiple}*π/12`, (multiple * Math.PI) / 12]) {
          expect(parseThetas(theta)[0]).toBeCloseTo(k / 12, 12);
        }
      },
    ),
  );
  expect(parseThetas('3pi,-pi,2pi')).toEqual([1, 1, 0]);
});

test('durations take their units', () => {
  expect(
    ['250ms', '30s', '1.5m', '2min', '2h', '1d', '7', 7].map((time) => parseDuration('time', time)),
  ).toEqual([0.25, 30, 90, 120, 7200, 86400, 7, 7]);
});

test('whatever is passed, the options are accepted or refused in one line', () => {
  const anything = fc.anything({
    withBigInt: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  const options = fc.oneof(
    anything,
    fc.dictionary(fc.constantFrom(...Object.keys(RUN_OPTIONS)), anything, { maxKeys: 2 }),
  );
  fc.assert(
    fc.property(options, (given) => {
      try {
        expect(
          setUp(CLUSTER_EXPANSION, parseRunOptions(given).settings).data.settings.alpha.every(
            (a) => a >= 0 && a <= 1,
          ),
        ).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).not.toContain('\n');
      }
    }),
    { numRuns: 3000 },
  );
});

const alphaOf = (alpha) => parseAlphas(alpha);
const thetaOf = (theta) => parseThetas(theta);
const timeOf = (time) => parseDuration('time', time);
const countOf = (samples) => parseInteger('samples', samples, 0, 1e15);
const eosOf = (options) =>
  parseEosOptions(readEosCall({ alpha: 0.5, ...options })).requestFor(
    settingsFrom(CLUSTER_EXPANSION, { seed: 1 }),
  );
const temperatureOf = (temperature) => eosOf({ temperature }).points;
const fractionsOf = (fractions) => eosOf({ fractions }).fractions;
const trapTemperatureOf = (temperature) =>
  THERMAL_PATHS.options.temperature.read(temperature).temperature;
const particlesOf = (particles) => THERMAL_PATHS.options.particles.read(particles);
const errorOf = (error) => parseRunOptions({ error });
const samplesOf = (samples) => Object.fromEntries(parseRunOptions({ samples }).settings.chunks);

test.each([
  [
    alphaOf,
    [0.25, 0.5],
    [
      '0.25 0.5',
      '0.25;0.5',
      '0.25,0.5,',
      ' 0.25 , 0.5 ',
      '[0.25, 0.5]',
      '¼ ½',
      '1 / 4  1 / 2',
      ['0.25', '1/2'],
      '0.25:0.5:0.25',
      Float32Array.of(0.25, 0.5),
    ],
  ],
  [alphaOf, [0, 0.1, 0.2, 0.3], ['0:0.3:0.1', '0:0.35:0.1', '0,0.1:0.3:0.1']],
  [alphaOf, [0, 1 / 3, 2 / 3, 1], ['0:1:1/3', '0 ⅓ ⅔ 1']],
  [alphaOf, [0, 1], ['0,1', '0 1', [-1e-17, 1.0000000000000004], [0n, 1n]]],
  [
    thetaOf,
    [1 / 3],
    ['60deg', '60°', '-60 Degrees', 'pi/3', '1 pi / 3', '5*π/3', '1.0471975511965976rad'],
  ],
  [thetaOf, [0, 0.5, 1], ['0:pi:pi/2', '0 pi/2 pi', '0deg;90deg;180deg']],
  [
    timeOf,
    5400,
    ['1:30:00', '1h30m', '1h 30min', '1.5 Hours', '90M', '5.4e3', '5.4e3s', '1½h', '0-01:30:00'],
  ],
  [timeOf, 1, ['1 sec', '1 second', '1000ms', '0:00:01', 1n]],
  [
    countOf,
    1e6,
    [
      '1,000,000',
      '1 000 000',
      '1_000_000',
      '1000k',
      '1M',
      '0.001G',
      '10^6',
      '10⁶',
      '1×10^6',
      1e6 + 1e-10,
      1000000n,
    ],
  ],
  [countOf, 1100, ['1.1k', '1,100']],
  [
    samplesOf,
    { 211: 2, 31: 2000 },
    ['211=1k,31=1,024,000', '2+1+1 = 1000; 31 = 1024k;', '211=1e3 31=1024e3'],
  ],
  [
    (text) => parsePartition(text, 2, 8),
    [2, 1, 1],
    ['2 1 1', '(2, 1, 1)', '[1,1,2]', Uint8Array.of(1, 2, 1)],
  ],
  [(estimator) => parseRunOptions({ estimator }).settings.estimator, 'count', ['COUNT', ' Count']],
  [
    (path) => parsePath('out', path),
    join(homedir(), 'a b.json'),
    ['~/a b.json', pathToFileURL(join(homedir(), 'a b.json'))],
  ],
])('what is clear is taken: %#', (read, expected, spellings) => {
  for (const spelling of spellings) expect(read(spelling), String(spelling)).toEqual(expected);
});

test.each([
  [alphaOf, 'decimal comma', ['0,001']],
  [
    alphaOf,
    /for decimals, write '0\.(5|25[;, ]0\.5)'/,
    ['0,5', '0,25;0,5', '0,25 0,5', '0,25,0,5'],
  ],
  [alphaOf, "for decimals, write '0:1:0.1'", ['0:1:0,1']],
  [alphaOf, /one kind of separator, not '[^']*'$/, ['0.25,0.5 0.75', '1/4,1/2;1']],
  [temperatureOf, /^temperature 0 cannot be in a list .* alone$/, ['0,1', '0,1,2', '0:2:0.5']],
  [trapTemperatureOf, /^temperature must be from 0.01 .* not '0'/, ['0,1']],
  [parseCharges, /integers from -10 to 10, not '50'$/, ['0,50']],
  [particlesOf, 'particles must be one value, not', ['3,4', '3,4,5', '3;4', [3, 4]]],
  [errorOf, 'error must be one value, not', ['0.1,0.2', '1e-3,1e-4']],
  [timeOf, 'time must be one value, not', ['10s,20s']],
  [parseAlpha, 'alpha must be one value, not', ['1/4,1/2']],
  [thetaOf, 'decimal comma', ['1,05']],
  [timeOf, 'decimal comma', ['1,5h', '1,000']],
  [countOf, 'decimal comma', ['1,5e6', '2,5M', '1,00']],
  [errorOf, 'decimal comma', ['0,001']],
  [
    alphaOf,
    'from:to:step',
    [
      '0:0.1:1',
      '0:1',
      '1:0:0.1',
      '0:1:-0.1',
      '1:-0.1:0',
      '1:0:-2',
      '1:0:-1e-9',
      '0:1:',
      '0:1:0',
      '0:1:1e-9',
    ],
  ],
  [alphaOf, 'from 0 to 1', ['1.001', '1½']],
  [alphaOf, 'a number or fraction such as', ['0.25,,0.5', '', 'half', '50%']],
  [timeOf, 'hours or minutes', ['2:00']],
  [timeOf, 'a time above 0', ['1h30', '30m1h', '1h-30m', '2:61:00', '3 weeks', 's']],
  [countOf, 'a whole number', ['1.000.000', '1.5', '1k1', 1e15 - 0.5]],
])('what is unclear is refused with its cause: %#', (read, cause, spellings) => {
  for (const spelling of spellings) expect(() => read(spelling), String(spelling)).toThrow(cause);
});

test.each([
  alphaOf,
  thetaOf,
  temperatureOf,
  trapTemperatureOf,
  fractionsOf,
  parseMasses,
  parseCharges,
])('an item that is no number is named, and the range is not blamed: %#', (read) => {
  for (const list of ['T=1', '1,T=1', 'T=1:2:1', [1, 'T=1']])
    expect(() => read(list), String(list)).toThrow(/such as .*, not 'T=1'$/);
});

test.each([
  [temperatureOf, '2:1:-0.5', [2, 1.5, 1]],
  [trapTemperatureOf, '2:0.9:−0.5', [2, 1.5, 1]],
  [alphaOf, '0.3:0:-0.1', [0.3, 0.2, 0.1, 0]],
  [alphaOf, '1:0.05:-0.3', [1, 0.7, 0.4, 0.1]],
  [alphaOf, '1:0:-1/3', [1, 2 / 3, 1 / 3, 0]],
  [thetaOf, 'pi:0:-pi/2', [1, 0.5, 0]],
  [parseMasses, '3:1:-1', [3, 2, 1]],
])('a range may fall: %# %s', (read, range, expected) => {
  expect(read(range)).toEqual(expected);
});

test('a falling range has the very numbers of the rising one', () => {
  for (let steps = 1; steps <= 100; steps++)
    expect(alphaOf(`1:0:-1/${steps}`)).toEqual(alphaOf(`0:1:1/${steps}`).reverse());
});

test.each([
  [alphaOf, [0, 0.1, 1 / 3, 1 / 7, 0.123456, 1e-5, 1]],
  [temperatureOf, [0.001, 0.1, 4 / 3, 1000.01, 1e12]],
  [trapTemperatureOf, [0.01, 0.3, 2 / 3]],
  [fractionsOf, [0.1, 0.2, 0.7]],
  [fractionsOf, [1 / 3, 1 / 3, 1 / 3]],
  [parseMasses, [0.1, 1]],
  [thetaOf, [0.1, Math.PI / 3, Math.PI, -2 * Math.PI]],
])('a Float32Array means the numbers that were put into it: %# %j', (read, numbers) => {
  expect(read(Float32Array.from(numbers))).toEqual(read(numbers));
});

test('every short decimal and simple fraction comes back from float32', () => {
  const decimals = Array.from({ length: 4000 }, (_, k) => (25 * k + 1) / 1e5);
  expect(alphaOf(Float32Array.from(decimals))).toEqual(decimals);
  for (let steps = 1; steps <= 100; steps++) {
    const fractions = Array.from({ length: steps + 1 }, (_, k) => k / steps);
    expect(alphaOf(Float32Array.from(fractions))).toEqual(fractions);
  }
});

test('a float32 near no simple number, and any float64, keeps its value', () => {
  expect(alphaOf(Float32Array.of(Math.SQRT1_2))).toEqual([Math.fround(Math.SQRT1_2)]);
  expect(alphaOf([Math.fround(0.1)])).toEqual([Math.fround(0.1)]);
});

test('fractions that add up to 1 but for float32 are scaled to do so', () => {
  const [first, second] = fractionsOf(Float32Array.of(1 / Math.PI, 1 - 1 / Math.PI));
  expect(first).toBeCloseTo(1 / Math.PI, 7);
  expect(first + second).toBeCloseTo(1, 15);
  expect(() => fractionsOf(Float32Array.of(0.333, 0.666))).toThrow('add up to 1, not 0.999');
});

test.each([
  [temperatureOf, ['1 1/2', '1 1 / 2', '1 1/2, 2', '1,1 1/2', '1 1/2 2', '1 1 1/2', '1 ½ 2']],
  [temperatureOf, ['1 1/2:3:1/2', '1:4:1 1/2', ['2', '1 1/2']]],
  [trapTemperatureOf, ['2 3/4']],
  [thetaOf, ['22 1/2deg', '-1 1/2 pi']],
])('a whole number and a fraction that may be one value or two are refused: %#', (read, lists) => {
  for (const list of lists) expect(() => read(list), String(list)).toThrow('one number or two');
});

test('the refusal of 1 1/2 shows both ways to write it', () => {
  expect(() => temperatureOf('1 1/2')).toThrow(
    'write 3/2 for one, or put commas between all values',
  );
});

test.each([
  [temperatureOf, '1 ½', [1.5]],
  [temperatureOf, '1 ½, 2', [1.5, 2]],
  [temperatureOf, '1,1/2', [1, 0.5]],
  [temperatureOf, '1/4 1/2', [0.25, 0.5]],
  [temperatureOf, '1/2 1 3/2', [0.5, 1, 1.5]],
  [temperatureOf, '0.1 1/2', [0.1, 0.5]],
  [temperatureOf, '2 1 1/2 1/4', [2, 1, 0.5, 0.25]],
  [alphaOf, '0 1/2 1', [0, 0.5, 1]],
  [alphaOf, '0 1/2', [0, 0.5]],
  [alphaOf, '0 ½', [0, 0.5]],
  [alphaOf, '1 1/2', [1, 0.5]],
  [parseMasses, '1 1/2', [1, 0.5]],
])('a list with fractions that has one likely meaning is taken: %# %s', (read, list, expected) => {
  expect(read(list)).toEqual(expected);
});
