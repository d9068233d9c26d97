// The figures of `ground`.
import { expect, test } from 'vitest';
import { axisLayoutOf } from '../../../src/report/chart/axis';
import { sheetSvg } from '../../../src/report/chart/render';
import { groundSheet } from '../../../src/report/ground/figures';
import { gridOf, range, resultOf, stateOf, TWELFTHS, withProfiles } from './results';

const chartsOf = (states) => groundSheet(resultOf(states)).charts;
const namesOf = ({ series }) => [...new Set(series.map(({ name }) => name))];
const styled = ({ series }, wanted) => series.filter(({ style }) => style === wanted);
const placesOf = (series) => series.map(({ points }) => points.map(({ x }) => x));
const unsearched = (state) => ({ ...state, energy: null });

test.each([
  [gridOf([12], TWELFTHS), ['energy by alpha']],
  [gridOf([4, 8], [0.5], [0, 1, 2]), ['energy by coulomb']],
  [gridOf(range(3, 15), [1 / 3]), ['scaledEnergy by particles', 'pairing by particles']],
  [gridOf(range(3, 6), TWELFTHS), ['energy by alpha', 'pairing by particles']],
  [gridOf(range(3, 5), TWELFTHS), ['energy by alpha', 'pairing by alpha']],
  [gridOf([20], [0.5]), ['energy by angularMomentum']],
  [
    gridOf([10], [0.5], [0, 2, 8]).map(withProfiles),
    ['energy by coulomb', 'density by radius', 'pairDistance by distance'],
  ],
])('the panels follow from what varies (%#)', (states, panels) => {
  expect(chartsOf(states).map(({ x, y }) => `${y.column} by ${x.column}`)).toEqual(panels);
});

test('against N the energy and its error are divided by N^(3/2), and the ticks are whole', () => {
  const states = gridOf([3, 4], [0.5]);
  const [chart] = chartsOf(states);
  const { value, error } = states[1].energy!;
  expect(chart.series[0].points[1]).toEqual({ x: 4, y: value / 8, error: error / 8 });
  expect(axisLayoutOf(chart.x, [3, 4], 8).labels).toEqual(['3', '4']);
});

test('no line crosses a missing case, a missing estimate or the cusp at α = 0', () => {
  const states = gridOf(range(3, 12), [1 / 3, 2 / 3])
    .filter(({ particles, alpha }) => particles !== 5 || alpha > 0.5)
    .map((state) => (state.particles === 10 ? unsearched(state) : state));
  const [energy, pairing] = chartsOf(states);
  const lines = [[3, 4], range(6, 9), [11, 12], range(3, 9), [11, 12]];
  expect(placesOf(styled(energy, 'path'))).toEqual(lines);
  expect(placesOf(styled(pairing, 'path'))).toEqual([[7, 8], range(4, 8)]);

  const alphas = range(-5, 4).map((k) => (k + 0.5) / 5);
  const [mirrored] = chartsOf(gridOf([6], alphas));
  expect(placesOf(styled(mirrored, 'path'))).toEqual([alphas.slice(0, 5), alphas.slice(5)]);
});

test('an upper bound is drawn where it can be told from its estimate, or has none', () => {
  const [close, far, alone] = gridOf([6], [0.25, 0.5, 0.75]);
  far.upper.value += 1;
  const [chart] = chartsOf([close, far, unsearched(alone)]);
  expect(namesOf(chart)).toEqual(['Estimate', 'Upper bound']);
  expect(chart.series[1].points).toEqual(
    [far, alone].map(({ alpha, upper }) => ({ x: alpha, y: upper.value, error: upper.error })),
  );
});

test('a figure of bounds alone, or of exact values, claims no estimate', () => {
  const bounds = groundSheet(resultOf(gridOf([6, 8], [0.25, 0.5, 0.75]).map(unsearched)));
  expect(bounds.charts[0].note).toContain('upper bounds');
  const exact = groundSheet(resultOf(gridOf([6], [0, 1])));
  expect(JSON.stringify([bounds, exact])).not.toMatch(/estimate/i);
});

test('a large grid has few curves and panels, and says which', () => {
  const sheet = groundSheet(resultOf(gridOf(range(3, 20), TWELFTHS, [0, 1, 2, 4, 8])));
  const fixed = sheet.charts.map(({ note }) => /^g = (\d)$/m.exec(note!)![1]);
  expect(fixed.join('')).toBe('028028');
  const [energy, , , pairing] = sheet.charts;
  expect(energy.note).toContain('3 of the 5 values of g are drawn.\n7 of the 13 values of α');
  expect(namesOf(pairing)).toEqual(['α = 0', 'α = 1/3', 'α = 2/3', 'α = 1', 'Δ = 0']);
  expect(sheet.legend).toBe('shared');
});

test('a merge of two scans keeps the curve that has the most points', () => {
  const states = [...gridOf(range(3, 20), [1 / 4]), ...gridOf([30], TWELFTHS)];
  expect(namesOf(chartsOf(states)[0])).toContain('α = 0.25');
});

test('curves that would hide each other are moved apart', () => {
  const shiftsOf = (alphas) =>
    styled(chartsOf(gridOf(range(3, 8), alphas))[0], 'points').map(({ sideways }) => sideways);
  expect(shiftsOf([-0.5, 0.5])).toEqual([-1.5, 1.5]);
  expect(shiftsOf([0.25, 0.5])).toEqual([0, 0]);
});

test('a pairing that is far less certain than the others is left out, and counted', () => {
  const states = gridOf(range(3, 12), [0.5]);
  states.at(-1)!.energy!.error = 5;
  const [, pairing] = chartsOf(states);
  expect(placesOf(styled(pairing, 'points'))).toEqual([range(4, 10)]);
  expect(pairing.note).toContain('1 point is left out');
});

test('one case shows its trial states against L, and its estimate across them', () => {
  const rival = (angularMomentum, factor) => ({
    ...state,
    angularMomentum,
    upper: { value: factor * state.upper.value, error: 0.1 },
  });
  const state = stateOf(8, 0.5);
  const candidates = [rival(2, 1.01), rival(null, 1.02), rival(-40, 2)];
  const [chart] = chartsOf([{ ...state, candidates }]);
  expect(placesOf(chart.series)).toEqual([[6], [1, 7], [2]]);
  const { value, error } = state.energy!;
  expect(chart.series[1].points[0]).toMatchObject({ y: value, error });
  expect(chart.note).toContain('2 of the others');
});

test.each([
  ['one bound with no L', [unsearched(stateOf(8, 0.3, 0, { angularMomentum: null }))]],
  ['exact values', gridOf([2, 3, 4], [0])],
  ['a huge range', gridOf([2, 50], [-1 / 3], [0.001, 0.01, 0.1, 1, 20])],
  ['cases that share nothing', [stateOf(3, 0.5), stateOf(9, 0.25, 2)].map(withProfiles)],
])('a figure of %s has no empty panel, and can be drawn', async (_, states) => {
  const sheet = groundSheet(resultOf(states));
  for (const { series } of sheet.charts) expect(series[0].points.length).toBeGreaterThan(0);
  expect(await sheetSvg(sheet)).not.toMatch(/NaN|undefined|Infinity/);
});
