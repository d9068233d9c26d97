// The figures of the README and of docs/results/gas.md are those that the product gives.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eos, fit, table, theory } from '../../src/index';
import { formatMeasured } from '../../src/values/number';
import { numberOf } from '../../src/values/parse';

const [readme, results] = ['README.md', 'docs/results/gas.md'].map((path) =>
  readFileSync(path, 'utf8').replaceAll('−', '-').replaceAll('**', ''),
);

/** The rows of the first table under a heading. */
function rowsUnder(heading) {
  const [lines] = /(^\|.*\n)+/m.exec(results.slice(results.indexOf(`## ${heading}`)));
  return lines
    .trimEnd()
    .split('\n')
    .slice(2)
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
}

const textAt = ({ value, error }, k = 0) => formatMeasured(value[k], error[k]);
const textOf = ({ value, error }) => formatMeasured(value, error);
const bandOf = ({ resummed: { value, error, truncation } }) => ({
  value: value[0],
  error: Math.hypot(error[0], truncation[0]),
});
const percentOf = ({ value, error }) => (100 * error) / value;

test('the headline values, and their gain over the paper’s published error', async () => {
  const { A } = await table({ alpha: 0.5 });
  for (const n of [4, 5, 6, 7, 8])
    expect(readme).toContain(`A${'₄₅₆₇₈'[n - 4]} = ${textAt(A[n])} λ`);
  const claimed = numberOf(/over ([\d,]+) times as precise/.exec(readme)[1].replace(',', ''));
  const gain = theory.published.c4.error / A[4].error[0];
  expect(gain).toBeGreaterThan(claimed);
  expect(gain).toBeLessThan(1.1 * claimed);
  expect(readme).toContain(
    `to 1 % up to ρλ² = ${(await eos({ alpha: 0.5, density: 1 })).reach.pressure},`,
  );
});

test('the record', async () => {
  const { alpha, A } = await table();
  const rows = rowsUnder('The record').map((row) => row.slice(1));
  expect(rows).toEqual(
    alpha.map((_, k) => Object.values(A).map((estimate) => textAt(estimate, k))),
  );
});

test('the boson point', async () => {
  const { smallAlpha } = await fit('boson-point');
  expect(readme).toContain(`a term ${textOf(smallAlpha[4].boson.cubic)} |α|³`);
  const rows = rowsUnder('Is A₄ smooth');
  expect(rows).toHaveLength(7);
  for (const [symbol, point, quadratic, , ...cubics] of rows) {
    const expansion =
      smallAlpha[symbol.normalize('NFKC')[1]][point === 'fermion' ? point : 'boson'];
    expect([quadratic, ...cubics]).toEqual(
      [expansion.quadratic, expansion.cubic, expansion.held.cubic, expansion.logarithm].map(textOf),
    );
  }
});

test('the degenerate gas', async () => {
  const rows = rowsUnder('The degenerate gas');
  expect(rows).toHaveLength(12);
  for (const row of rows) {
    const { pressure, heatCapacity, reach } = await eos({ alpha: row[0], density: 4 });
    expect(row.slice(1)).toEqual([
      textOf(bandOf(pressure)),
      pressure.exclusion[0].toFixed(3),
      textOf(bandOf(heatCapacity)),
      String(reach.pressure),
      String(reach.heatCapacity),
    ]);
  }
});

test('the widest bands between those α', async () => {
  const claims = [...results.matchAll(/([\d.]+) % at α = (\d\.\d+)/g)];
  expect(claims).toHaveLength(3);
  for (const [, percent, alpha] of claims)
    expect(percentOf(bandOf((await eos({ alpha, density: 4 })).pressure)).toFixed(1)).toBe(percent);
});
