// The table of docs/results/levels.md is that of the shipped CSV.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { publishedRows } from '../../bench/levels/published';
import { intervalCells } from '../../src/report/sectors/text';
import { textOf } from '../../src/report/text/table';
import { numberOf } from '../../src/values/parse';

const grounds = publishedRows().filter((row) => row.kind === 'groundState' && row.flavours === 1);
const shiftOf = ({ particles, alpha }) => (alpha * particles * (particles - 1)) / 2;

test('each ground state of the manual', () => {
  const [table] = /^\| α.*\n(\|.*\n)*/m.exec(readFileSync('docs/results/levels.md', 'utf8'));
  const rows = table.trim().split('\n').slice(2);
  expect(rows).toHaveLength(13);
  for (const row of rows) {
    const [alpha, ...cells] = row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
    const expected = grounds
      .filter((own) => Math.abs(own.alpha - numberOf(alpha)) < 1e-9)
      .map((own) => {
        const whole = Math.round(shiftOf(own) - own.angularMomentum);
        return `${textOf(intervalCells(own.lower, own.upper)[0])}, ${Number.isNaN(whole) ? '–' : whole}`;
      });
    expect(cells).toEqual(expected);
  }
});

test('no shipped ground state lies above the exactly known level', () => {
  for (const own of grounds) expect(own.lower).toBeLessThan(own.particles + shiftOf(own) + 1e-9);
});
