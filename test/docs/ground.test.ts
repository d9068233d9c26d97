// The shipped ground states, against the levels and against the manual.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { publishedRows } from '../../bench/levels/published';
import { gasTable } from '../../bench/trial/gas';
import { publishedStates } from '../../bench/trial/published';
import { groundTables } from '../../bench/trial/tables';
import { eos } from '../../src/index';
import { formatMeasured } from '../../src/values/number';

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

test('the table of the gas', () => {
  const page = readFileSync('docs/results/gas.md', 'utf8').replace(/ +/g, ' ');
  for (const row of gasTable()) expect(page).toContain(`| ${row.join(' | ')} |`);
});

test('the headlines of the README', async () => {
  const { groundState } = await eos({ alpha: 0.5, temperature: 0 });
  const clouds = [8, 50].map((particles) => stateAt({ particles, flavours: 1, alpha: 0.5 }).energy);
  for (const { value, error } of [groundState, ...clouds])
    expect(readFileSync('README.md', 'utf8')).toContain(`**${formatMeasured(value, error)}`);
});
