// Figures of a trap: its thermodynamics, the bounds on its ground state, and its profiles.
import {
  chosenQuantities,
  type ProfileName,
  type TrapQuantity,
} from '../../methods/thermal/quantities';
import type { StateName } from '../../methods/thermal/thermodynamics';
import type { TrapResult } from '../../methods/thermal/types';
import type { View } from '../../runs/run';
import { fractionText } from '../../values/number';
import { isSpreadOverDecades } from '../chart/axis';
import type { Axis, Chart, Series, Sheet } from '../chart/chart';
import { errorNote, pointsOf } from '../figures/series';
import { wordingOf } from '../statistics/table';
import { boundCell, SIDES, stateCell } from './cells';
import { ascending, curveOf, drawable, fewOf, LEAST_JOINED, ringPoints, type Spot } from './curves';
import { isUselessLowerBound, trapSubject } from './text';

const USUALLY_DRAWN: TrapQuantity[] = ['energy', 'heatCapacity', 'density', 'pairDistance'];

export const TEMPERATURE_AXIS: Axis = { title: 'Temperature kT/ħω', column: 'temperature' };

export const RING_AXES: Record<ProfileName, Axis> = {
  density: { title: 'Radius r/ℓ', column: 'radius' },
  pairDistance: { title: 'Pair distance r/ℓ', column: 'distance' },
};

export const AXIS_TITLES: Record<TrapQuantity, string> = {
  logPartitionFunction: 'Partition function ln Z',
  freeEnergy: 'Free energy F/ħω',
  energy: 'Energy E/ħω',
  entropy: 'Entropy S/k',
  heatCapacity: 'Heat capacity C/k',
  groundState: 'Ground-state energy E₀/ħω',
  density: 'Density nℓ²',
  pairDistance: 'Probability density pℓ',
};

/** The variables of a state, as a legend and a note name them. */
const VARIABLES = {
  alpha: { symbol: 'α', plural: 'values of α' },
  temperature: { symbol: 'T', plural: 'temperatures' },
};

type Variable = keyof typeof VARIABLES;

function stateLabel(result: TrapResult, variable: Variable, index: number): string {
  return `${VARIABLES[variable].symbol} = ${fractionText(result[variable][index])}`;
}

function missingCurvesNote(result: TrapResult, variable: Variable, series: Series[]): string[] {
  const drawn = new Set(series.map(({ name }) => name)).size;
  const all = new Set(result[variable]).size;
  return drawn < all ? [`${drawn} of the ${all} ${VARIABLES[variable].plural} are drawn.`] : [];
}

export function missingPointsNote(spots: readonly Pick<Spot, 'cell'>[]): string[] {
  const count = spots.filter(({ cell }) => !cell).length;
  if (count === 0) return [];
  return [`${count === 1 ? '1 point is' : `${count} points are`} left out as too uncertain.`];
}

function chartOf(x: Axis, quantity: TrapQuantity, series: Series[], notes: string[]): Chart {
  const y = { title: AXIS_TITLES[quantity], column: quantity };
  return { x, y, series, note: notes.join('\n') || undefined };
}

/** The chart has a curve for each of a few values of the other variable. */
function stateChart(result: TrapResult, quantity: StateName, against: Variable): Chart {
  const other = against === 'alpha' ? 'temperature' : 'alpha';
  const curves = fewOf(ascending(result[other])).map((fixed) => ({
    name: stateLabel(result, other, fixed),
    spots: ascending(result[against]).map((along): Spot => {
      const [t, k] = against === 'alpha' ? [fixed, along] : [along, fixed];
      const cell = drawable(stateCell(result, quantity, t, k), result.particles);
      return { x: result[against][along], cell };
    }),
  }));
  const series = curves.flatMap(({ name, spots }) => curveOf(name, spots));
  const x =
    against === 'alpha'
      ? wordingOf(result.options).alphaAxis
      : { ...TEMPERATURE_AXIS, log: isSpreadOverDecades(result.temperature) };
  const chart = chartOf(x, quantity, series, [
    ...missingCurvesNote(result, other, series),
    ...missingPointsNote(curves.flatMap(({ spots }) => spots)),
  ]);
  const values = pointsOf(series).map(({ y }) => y);
  return { ...chart, y: { ...chart.y, log: isSpreadOverDecades(values) } };
}

function boundsChart(result: TrapResult): Chart {
  const [lower, upper] = SIDES.map((side) =>
    ascending(result.alpha).map((k): Spot => {
      const cell = drawable(boundCell(result, side, k), result.particles);
      return { x: result.alpha[k], cell: isUselessLowerBound(result, cell) ? undefined : cell };
    }),
  );
  // A line between bounds from different temperatures would have steps that look like physics.
  const sources = SIDES.flatMap((side) => result.groundState[side].temperature);
  const isMixed = new Set(sources.filter((source) => source !== null)).size > 1;
  const isJoined = !isMixed && upper.length >= LEAST_JOINED;
  const series = [
    ...curveOf('Upper bound', upper, isJoined),
    ...curveOf('Lower bound', lower, isJoined),
  ];
  return chartOf(wordingOf(result.options).alphaAxis, 'groundState', series, [
    ...(isMixed ? ['Each bound is from its own best temperature.'] : []),
    ...missingPointsNote([...lower, ...upper]),
  ]);
}

/** A curve for each α at the coldest temperature that has the most of them, or for each temperature if there is one α. */
function profileChart(result: TrapResult, quantity: ProfileName): Chart {
  const profile = result.profiles![quantity];
  const [alphas, temperatures] = [result.alpha, result.temperature].map(ascending);
  const known = (t: number): number => profile.value[t].filter(Boolean).length;
  const [best] = temperatures.toSorted((a, b) => known(b) - known(a));
  const variable = alphas.length === 1 ? 'temperature' : 'alpha';
  const states =
    variable === 'alpha' ? alphas.map((k) => [best, k]) : temperatures.map((t) => [t, 0]);
  const series = fewOf(states.filter(([t, k]) => profile.value[t][k])).map(([t, k]): Series => {
    const points = ringPoints(profile.radius[t], profile.value[t][k]!, profile.error[t][k]!);
    return {
      name: stateLabel(result, variable, variable === 'alpha' ? k : t),
      style: 'band',
      points,
    };
  });
  const others = temperatures.length > 1 ? `, one of ${temperatures.length} temperatures` : '';
  const state =
    variable === 'alpha'
      ? stateLabel(result, 'temperature', best) + others
      : stateLabel(result, 'alpha', 0);
  const notes = [state, ...missingCurvesNote(result, variable, series)];
  return chartOf(RING_AXES[quantity], quantity, series, notes);
}

export function trapCharts(result: TrapResult, view: View): Chart[] {
  const hasMoreAlphas = new Set(result.alpha).size > new Set(result.temperature).size;
  const { against = hasMoreAlphas ? 'alpha' : 'temperature', quantities = USUALLY_DRAWN } = view;
  const { states, hasBounds, profiles } = chosenQuantities(result, quantities);
  return [
    ...states.map((quantity) => stateChart(result, quantity, against)),
    ...(hasBounds ? [boundsChart(result)] : []),
    ...profiles.map((quantity) => profileChart(result, quantity)),
  ].filter(({ series }) => series.length > 0);
}

export function trapSheet(result: TrapResult, view: View): Sheet {
  const charts = trapCharts(result, view);
  return { heading: trapSubject(result), note: errorNote(charts), charts, legend: 'each' };
}
