// The table of docs/results/levels.md is that of the shipped CSV.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { knownEnergyOf, publishedRows } from '../../bench/levels/published';
import { intervalCells } from '../../src/report/levels/text';
import { textOf } from '../../src/report/text/table';
import { numberOf } from '../../src/values/parse';

const grounds = publishedRows().filter((row) => row.kind === 'groundState' && row.flavours === 1);
const shiftOf = ({ particles, alpha }) => (alpha * particles * (particles - 1)) / 2;

/** The cells of the rows of the table whose head starts so. */
function rowsOf(head) {
  const page = readFileSync('docs/results/levels.md', 'utf8');
  const [table] = new RegExp(`^\\| ${head}.*\n(\\|.*\n)*`, 'm').exec(page);
  const cellsOf = (row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
  return table.trim().split('\n').slice(2).map(cellsOf);
}

function entryOf(row) {
  const whole = Math.round(shiftOf(row) - row.angularMomentum);
  return `${textOf(intervalCells(row.lower, row.upper)[0])}, ${Number.isNaN(whole) ? '–' : whole}`;
}

/** The sector is named only if its interval lies below the others. */
function lowestOf(levels) {
  const [best, ...others] = levels.toSorted((a, b) => a.upper - b.upper);
  const ofOthers = Math.min(...others.map(({ lower }) => lower));
  const angularMomentum = best.upper < ofOthers ? best.angularMomentum : NaN;
  return { ...best, lower: Math.min(best.lower, ofOthers), angularMomentum };
}

const isAt = (alpha) => (row) => Math.abs(row.alpha - alpha) < 1e-9;

test('each ground state of the manual', () => {
  expect(rowsOf('α')).toHaveLength(13);
  for (const [alpha, ...cells] of rowsOf('α'))
    expect(cells).toEqual(grounds.filter(isAt(numberOf(alpha))).map(entryOf));
});

test('each multiplet of the manual', () => {
  const flavoured = publishedRows().filter((row) => row.kind === 'level' && row.flavours === 3);
  expect(rowsOf('multiplet')).toHaveLength(7);
  for (const [multiplet, ...cells] of rowsOf('multiplet')) {
    const rows = flavoured.filter((row) => row.multiplet.replaceAll(' ', ',') === multiplet);
    const alphas = [1 / 4, 1 / 3, 1 / 2, 2 / 3, 3 / 4];
    expect(cells).toEqual(alphas.map((alpha) => entryOf(lowestOf(rows.filter(isAt(alpha))))));
  }
});

test('no shipped ground state lies above the exactly known level', () => {
  for (const row of grounds) expect(row.lower).toBeLessThan(row.particles + shiftOf(row) + 1e-9);
});

test('each shipped level that is known is exact', () => {
  const known = publishedRows().filter((row) => knownEnergyOf(row) !== undefined);
  expect(known.length).toBeGreaterThan(100);
  for (const row of known)
    expect([row.lower, row.upper]).toEqual(Array(2).fill(knownEnergyOf(row)));
});
