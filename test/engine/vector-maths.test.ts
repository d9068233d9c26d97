import { describe, expect, test } from 'vitest';
import { drawTurns } from '../../src/engine/ts/draw';
import { Threefry, WORD_ANGLE } from '../../src/engine/ts/random';
import { addon, besselMean, NATIVE_TARGETS, TARGETS } from './support';

const floatsOf = (words) => new Float32Array(words.buffer);
const bitsOf = (x) => new Uint32Array(Float32Array.of(x).buffer)[0];

function randomWords(count) {
  const words = new Int32Array(count);
  const cipher = new Threefry(7, 0, 0, 0);
  for (let i = 0; i < count; i += 4) cipher.encrypt(i, 0, 0, 0, words, i);
  return new Uint32Array(words.buffer);
}

function probe(target, name, rows) {
  const words = new Uint32Array(8 * rows.length);
  rows.forEach((row, i) => words.set(row, 8 * i));
  return addon.probe(target, name, words);
}

function apply(target, name, inputs) {
  const results = floatsOf(
    probe(
      target,
      name,
      inputs.map((x) => [bitsOf(x)]),
    ),
  );
  return inputs.map((x, i) => [Math.fround(x), results[8 * i]]);
}

const grid = (from, to) =>
  Array.from({ length: 20001 }, (_, i) => from + ((to - from) * i) / 20000);
const worst = (values) => values.reduce((a, b) => Math.max(a, Math.abs(b)), 0);

// The known answers that Random123 publishes: counter, key, result.
const THREEFRY = [
  ['0 0 0 0 0 0 0 0', '531c7e4f 39491ee5 2c855a92 3d6abf9a'],
  ['ffffffff '.repeat(8).trim(), 'c4189358 1c9cc83a d5881c67 6a0a89e0'],
  [
    '243f6a88 85a308d3 13198a2e 03707344 a4093822 299f31d0 082efa98 ec4e6c89',
    '4aa71d8f 734738c2 431fc6a8 ae6debf1',
  ],
].map((row) => row.map((text) => text.split(' ').map((word) => parseInt(word, 16))));

describe.each(NATIVE_TARGETS)('%s against the scalar function', (target) => {
  test('log', () => {
    const inputs = [...grid(-80, 80).map(Math.exp), ...grid(0.999, 1.001)];
    const results = apply(target, 'log', inputs).filter(([x]) => x !== 1);
    expect(worst(results.map(([x, y]) => y / Math.log(x) - 1))).toBeLessThan(3e-7);
  });

  test('exp', () => {
    const results = apply(target, 'exp', grid(-80, 80));
    expect(worst(results.map(([x, y]) => (y / Math.exp(x) - 1) / (3 + Math.abs(x))))).toBeLessThan(
      1e-7,
    );
  });

  test('atan', () => {
    const results = apply(target, 'atan', [...grid(1e-9, 1), ...grid(1e-9, 1e-3)]);
    expect(worst(results.map(([x, y]) => y / Math.atan(x) - 1))).toBeLessThan(3e-7);
  });

  test('phase', () => {
    const angles = grid(-Math.PI, Math.PI).map(Math.fround);
    const results = floatsOf(
      probe(
        target,
        'phase',
        angles.map((x) => [bitsOf(x)]),
      ),
    );
    const errors = angles.map((x, i) =>
      Math.hypot(results[8 * i] - Math.cos(x / 2), results[8 * i + 1] - Math.sin(x / 2)),
    );
    expect(worst(errors)).toBeLessThan(3e-7);
  });

  test('decayBound is never below the exponential', () => {
    const ratios = apply(target, 'decayBound', grid(0, 80)).map(([x, y]) => y / Math.exp(-x));
    expect(Math.min(...ratios)).toBeGreaterThan(1);
    expect(Math.max(...ratios)).toBeLessThan(1.07);
  });

  test('direction, also near the zeros', () => {
    const edges = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((k) =>
      [1, -1, 99].map((d) => (k * 2 ** 29 + d) >>> 0),
    );
    const turns = [...randomWords(20000), ...edges];
    const results = floatsOf(
      probe(
        target,
        'direction',
        turns.map((turn) => [turn]),
      ),
    );
    const sine = (turn) =>
      Math.sin((Math.abs(turn | 0) > 2 ** 30 ? (2 ** 31 - turn) | 0 : turn | 0) * WORD_ANGLE);
    expect(worst(turns.map((turn, i) => results[8 * i] / sine(turn + 2 ** 30) - 1))).toBeLessThan(
      3e-7,
    );
    expect(worst(turns.map((turn, i) => results[8 * i + 1] / sine(turn) - 1))).toBeLessThan(3e-7);
  });

  test('uniform is never 0 or 1', () => {
    const results = floatsOf(probe(target, 'uniform', [[0], [2 ** 31], [2 ** 32 - 1]]));
    expect([results[0], results[8], results[16]]).toEqual([2 ** -32, 0.5, 1 - 2 ** -24]);
  });
});

describe.each(TARGETS)('%s', (target) => {
  test.each(THREEFRY)('Threefry gives known answer %#', (input, answer) => {
    const out = new Int32Array(4);
    if (target === 'ts') new Threefry(...input.slice(4)).encrypt(...input.slice(0, 4), out, 0);
    else out.set(probe(target, 'threefry', [input]).subarray(0, 4));
    expect([...new Uint32Array(out.buffer)]).toEqual(answer);
  });

  test.each([
    [1e-3, 0],
    [0.3, 1],
    [0.3, -2.5],
    [4, 3],
    [1, Math.PI],
  ])('the winding draw at z = %d, φ = %d agrees with the Bessel sum', (z, phi) => {
    const draws = 200_000;
    const words = randomWords(2 * draws);
    const [dot, cross] = [z * Math.cos(phi), z * Math.sin(phi)];
    const inputs = Array.from({ length: draws }, (_, i) => [
      (words[2 * i] + 0.5) / 2 ** 32,
      words[2 * i + 1],
    ]);
    const chord = [bitsOf(dot), bitsOf(cross)];
    const turns =
      target === 'ts'
        ? inputs.map(([uniform, word]) => drawTurns(dot, cross, z, uniform, word))
        : new Int32Array(
            probe(
              target,
              'drawTurns',
              inputs.map(([uniform, word]) => [...chord, bitsOf(uniform), word]),
            ).buffer,
          ).filter((_, i) => i % 8 === 0);
    for (const alpha of [0.01, 0.25, 0.5]) {
      besselMean(alpha, z, phi).forEach((exact, part) => {
        const values = Array.from(turns, (n) =>
          Math.cos(2 * Math.PI * alpha * n + (part * Math.PI) / 2),
        );
        const mean = values.reduce((sum, x) => sum + x) / draws;
        const error = Math.sqrt(values.reduce((sum, x) => sum + (x - mean) ** 2, 0)) / draws;
        expect(error).toBeLessThan(2.3e-3);
        expect(Math.abs(mean - exact)).toBeLessThan(4 * error + 1e-9);
      });
    }
  });
});
