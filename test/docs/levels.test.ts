// The table of docs/results/levels.md is that of the shipped CSV.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { publishedRows } from '../../bench/levels/published';
import { intervalCells } from '../../src/report/sectors/text';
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

function entryOf(own) {
  const whole = Math.round(shiftOf(own) - own.angularMomentum);
  return `${textOf(intervalCells(own.lower, own.upper)[0])}, ${Number.isNaN(whole) ? '–' : whole}`;
}

/** The sector is named only if its interval lies below the others. */
function lowestOf(levels) {
  const [best, ...others] = levels.toSorted((a, b) => a.upper - b.upper);
  const ofOthers = Math.min(...others.map(({ lower }) => lower));
  const angularMomentum = best.upper < ofOthers ? best.angularMomentum : NaN;
  return { ...best, lower: Math.min(best.lower, ofOthers), angularMomentum };
}

const isAt = (alpha) => (own) => Math.abs(own.alpha - alpha) < 1e-9;

test('each ground state of the manual', () => {
  expect(rowsOf('α')).toHaveLength(13);
  for (const [alpha, ...cells] of rowsOf('α'))
    expect(cells).toEqual(grounds.filter(isAt(numberOf(alpha))).map(entryOf));
});

test('each multiplet of the manual', () => {
  const flavoured = publishedRows().filter((row) => row.kind === 'level' && row.flavours === 3);
  expect(rowsOf('multiplet')).toHaveLength(7);
  for (const [multiplet, ...cells] of rowsOf('multiplet')) {
    const own = flavoured.filter((row) => `[${row.multiplet.replaceAll(' ', ',')}]` === multiplet);
    const alphas = [1 / 4, 1 / 3, 1 / 2, 2 / 3, 3 / 4];
    expect(cells).toEqual(alphas.map((alpha) => entryOf(lowestOf(own.filter(isAt(alpha))))));
  }
});

test('no shipped ground state lies above the exactly known level', () => {
  for (const own of grounds) expect(own.lower).toBeLessThan(own.particles + shiftOf(own) + 1e-9);
});
