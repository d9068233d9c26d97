import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseRunOptions, RUN_OPTIONS } from '../../src/api/options';
import { setUp } from '../../src/samples/setup';
import { parseAlpha, parseAngles } from '../../src/values/angles';
import { InputError } from '../../src/values/errors';
import { fractionText } from '../../src/values/number';
import { parseDuration, parsePartition } from '../../src/values/parse';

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
      expect(parseAlpha(fractionText(alpha))).toBe(alpha);
    }),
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
          expect(parseAngles({ theta })[0]).toBeCloseTo(k / 12, 12);
        }
      },
    ),
  );
  expect(parseAngles({ theta: '3pi,-pi,2pi' })).toEqual([1, 1, 0]);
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
    fc.dictionary(fc.constantFrom(...RUN_OPTIONS), anything, { maxKeys: 2 }),
  );
  fc.assert(
    fc.property(options, (given) => {
      try {
        expect(
          setUp(parseRunOptions(given).settings).data.settings.alpha.every((a) => a >= 0 && a <= 1),
        ).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).not.toContain('\n');
      }
    }),
    { numRuns: 3000 },
  );
});
