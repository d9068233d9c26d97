// The tables, CSV and page of `ground`.
import { expect, test } from 'vitest';
import { groundCsv } from '../../../src/report/ground/csv';
import { groundPage } from '../../../src/report/ground/page';
import { groundNotes, groundTables } from '../../../src/report/ground/text';
import { pageHtml } from '../../../src/report/page/html';
import { renderTable, renderTables, textOf } from '../../../src/report/text/table';
import { gridOf, range, resultOf, stateOf, withProfiles } from './results';

const RIVAL = {
  trialState: 'determinant 13,7',
  populations: [20],
  angularMomentum: -2,
  upper: { value: 76.4, error: 0.05 },
};
const TWENTY = stateOf(20, 0.5, 0, {
  trialState: 'determinant 14,6',
  angularMomentum: 5,
  upper: { value: 76.073, error: 0.012 },
  energy: { value: 75.77, error: 0.3 },
  candidates: [RIVAL],
});
const EXACT = { value: 14, error: 0 };
const FERMIONS = stateOf(6, 1, 0, { angularMomentum: 0, upper: EXACT, energy: EXACT });

const printed = (result, format: 'table' | 'latex' = 'table') =>
  renderTables(groundTables(result), format, groundNotes(result));

function columnOf(result, name) {
  const [{ columns, rows }] = groundTables(result);
  return rows.map((row) => textOf(row[columns.indexOf(name)]));
}

const csvLines = (result) => renderTable(groundCsv(result), 'csv').trimEnd().split('\n');

test('one case is one row, which names its system and says what each energy assumes', () => {
  const text = printed(resultOf([TWENTY]));
  expect(text.split('\n').slice(0, 3)).toEqual([
    'The ground state of 20 anyons in a harmonic trap at α = 0.5, in ħω',
    'N    α     L   trial state        upper        energy',
    '20   0.5   5   determinant 14,6   76.073(12)   75.8(3)',
  ]);
  expect(text).toMatch(/upper .* assumes nothing.* one standard error/);
  expect(text).toMatch(/energy .* assumes that the search has tried the right L\n/);
  expect(text).not.toContain(RIVAL.trialState);
});

test('g, the populations and the pairing have columns where there are any', () => {
  const states = gridOf([3, 4, 5], [0.5], [0, 2]).map((state) => ({
    ...state,
    populations: [state.particles - 1, 1, 0],
  }));
  const result = resultOf(states, 3);
  expect(columnOf(result, 'g')).toEqual(['0', '2', '0', '2', '0', '2']);
  expect(columnOf(result, 'populations')[0]).toBe('[2,1,0]');
  expect(columnOf(result, 'pairing')).toEqual(['–', '–', ...result.pairing.map(textOf), '–', '–']);
  expect(printed(result)).toContain('the right L and populations');
});

test('an exact energy has no brackets, and no note on an estimate', () => {
  const result = resultOf([FERMIONS]);
  expect([...columnOf(result, 'upper'), ...columnOf(result, 'energy')]).toEqual(['14', '14']);
  expect(printed(result)).not.toMatch(/estimate|standard error/);
});

test('a missing energy or L is a dash in a table, and empty in CSV', () => {
  const result = resultOf([{ ...TWENTY, energy: null, angularMomentum: null }]);
  expect([...columnOf(result, 'energy'), ...columnOf(result, 'L')]).toEqual(['–', '–']);
  expect(printed(result)).not.toContain('estimate');
  expect(csvLines(result)[1]).toBe('20,1,0.5,0,[20],,"determinant 14,6",76.073,0.012,,,,');
});

test('an angular momentum is printed without its rounding', () => {
  const states = [
    stateOf(11, 1 / 3, 0, { angularMomentum: (1 / 3) * 55 - 18 }),
    stateOf(12, 1 / 3, 0, { angularMomentum: 10 - 2e-15 }),
  ];
  expect(columnOf(resultOf(states), 'L')).toEqual(['1/3', '10']);
});

test('every CSV has the same columns, and each row its pairing', () => {
  const grid = resultOf(gridOf([3, 4, 5], [0.5], [1]), 2);
  for (const result of [resultOf([FERMIONS]), grid]) {
    expect(csvLines(result)[0]).toBe(
      'particles,flavours,alpha,coulomb,populations,angularMomentum,trialState,' +
        'upper,upper_error,energy,energy_error,pairing,pairing_error',
    );
  }
  const [{ value, error }] = grid.pairing;
  const pairings = csvLines(grid).map((line) => line.split(',').slice(-2).join());
  expect(pairings.slice(1)).toEqual([',', `${value},${error}`, ',']);
});

test('with profiles a CSV has a row for each ring, and keeps a case that has none', () => {
  const state = withProfiles(stateOf(4, 0.5));
  const [head, ...rows] = csvLines(resultOf([state, FERMIONS])).map((line) => line.split(','));
  const rings = 'radius,density,density_error,distance,pairDistance,pairDistance_error';
  expect(head.slice(-6).join()).toBe(rings);
  expect(rows.map((row) => row.length)).toEqual(Array(41).fill(head.length));
  const { density, pairDistance } = state.profiles!;
  expect(rows[7].slice(-6).map(Number)).toEqual(
    [density, pairDistance].flatMap(({ radius, value, error }) => [radius[7], value[7], error[7]]),
  );
});

test('the profiles are printed unless they are plotted', () => {
  const result = resultOf(gridOf([10], [0.5], [0, 2]).map(withProfiles));
  const [, ...profiles] = groundTables(result);
  expect(profiles.map(({ title }) => /at (α.*?), as/.exec(title!)![1])).toEqual([
    'α = 0.5, g = 0',
    'α = 0.5, g = 2',
  ]);
  expect(groundTables(result, { hasPlot: true })).toHaveLength(1);
  expect(groundNotes(result, { hasPlot: true }).join()).toContain('profiles are in the plot');
});

test('LaTeX needs no package, and each part of a long table explains its brackets', () => {
  const states = gridOf(range(3, 20), [-1 / 3, 1], [0, 2]);
  const parts = printed(resultOf(states, 3), 'latex').split('\\begin{tabular}').slice(1);
  expect(parts.length).toBeGreaterThan(1);
  for (const part of parts) expect(part).toContain('estimated gap');
  expect(printed(resultOf(states.map(withProfiles), 3), 'latex')).toMatch(/^[ -~\n]+$/);
});

test('the page has the warnings, the figures and the other trial states', async () => {
  const result = { ...resultOf([withProfiles(TWENTY)]), warnings: ['too short'] };
  const html = await pageHtml(groundPage(result));
  expect(html).toContain('Warning: too short.');
  expect(html).toContain('<td>determinant 13,7</td><td>76.40(5)</td>');
  const ids = [...html.matchAll(/<(?:figure|h2) id="([^"]+)"/g)].map(([, id]) => id);
  expect(ids).toEqual([
    'figures',
    'candidates',
    'density',
    'pair-distance',
    'tables',
    'trial-states',
  ]);
});
