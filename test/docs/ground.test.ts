// The shipped ground states, against the levels and against the manual.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { publishedRows } from '../../bench/levels/published';
import { publishedStates } from '../../bench/trial/published';
import { groundTables } from '../../bench/trial/tables';

const states = publishedStates();
const stateAt = ({ particles, flavours, alpha }) =>
  states.find(
    (state) =>
      state.particles === particles &&
      state.flavours === flavours &&
      Math.abs(state.alpha - alpha) < 1e-9,
  );

test('no bound lies below the interval of levels, and every estimate overlaps it', () => {
  const known = publishedRows().filter((row) => row.kind === 'groundState' && stateAt(row));
  expect(known).toHaveLength(6 * 13 + 2);
  for (const row of known) {
    const { upper, energy } = stateAt(row);
    expect(upper.value + 4 * upper.error, JSON.stringify(row)).toBeGreaterThan(row.lower - 1e-9);
    expect(energy.value + energy.error, JSON.stringify(row)).toBeGreaterThan(row.lower - 1e-9);
    expect(energy.value - energy.error, JSON.stringify(row)).toBeLessThan(row.upper + 1e-9);
  }
});

test('the tables of the manual', () => {
  const page = readFileSync('docs/results/ground.md', 'utf8').replace(/ +/g, ' ');
  for (const row of Object.values(groundTables()).flat())
    expect(page).toContain(`| ${row.join(' | ')} |`);
});

test('the headline of the README is that of the searches in the manual', () => {
  const [, ...headlines] = /Trial states.*?(\d+\.\d+\(\d+\)).*?(\d+\.\d+\(\d+\))/.exec(
    readFileSync('README.md', 'utf8'),
  );
  for (const text of headlines)
    expect(readFileSync('docs/results/speed.md', 'utf8')).toContain(text);
});
