// Figures of a trap: its thermodynamics, the bounds on its ground state, and its profiles.
import {
  chosenQuantities,
  type ProfileName,
  type TrapQuantity,
} from '../../methods/thermal/quantities';
import type { StateName } from '../../methods/thermal/thermodynamics';
import type { TrapResult } from '../../methods/thermal/types';
import type { View } from '../../runs/view';
import { fractionText } from '../../values/number';
import { isSpreadOverDecades } from '../chart/axis';
import type { Axis, Chart, Figure, Series, Sheet } from '../chart/chart';
import { alphaAxisOf, errorNotes } from '../figures/series';
import { boundCell, SIDES, stateCell } from './cells';
import { ascending, curveOf, drawable, fewOf, type Spot } from './curves';
import { isUselessLowerBound, trapSubject } from './text';

/** A profile is drawn as far as it exceeds this part of its peak. */
const FAINTEST_DRAWN = 1e-3;

const USUALLY_DRAWN: TrapQuantity[] = ['energy', 'heatCapacity', 'density', 'pairDistance'];

export const TEMPERATURE_AXIS: Axis = { title: 'Temperature kT/ħω', column: 'temperature' };

const RING_AXES: Record<ProfileName, Axis> = {
  density: { title: 'Radius r/ℓ', column: 'radius' },
  pairDistance: { title: 'Pair distance r/ℓ', column: 'distance' },
};

const LABELS: Record<TrapQuantity, Omit<Figure, 'chart'> & { axis: string }> = {
  logPartitionFunction: {
    name: 'partition-function',
    title: 'Partition function',
    axis: 'Partition function ln Z',
    caption: 'Of all the particles, with the zero-point energy.',
  },
  freeEnergy: {
    name: 'free-energy',
    title: 'Free energy',
    axis: 'Free energy F/ħω',
    caption: 'Of all the particles, with the zero-point energy.',
  },
  energy: {
    name: 'energy',
    title: 'Energy',
    axis: 'Energy E/ħω',
    caption: 'Of all the particles, with the zero-point energy.',
  },
  entropy: {
    name: 'entropy',
    title: 'Entropy',
    axis: 'Entropy S/k',
    caption: 'Of all the particles.',
  },
  heatCapacity: {
    name: 'heat-capacity',
    title: 'Heat capacity',
    axis: 'Heat capacity C/k',
    caption: 'Of all the particles, at a fixed frequency of the trap.',
  },
  groundState: {
    name: 'ground-state',
    title: 'Ground state',
    axis: 'Ground-state energy E₀/ħω',
    caption: 'The best bounds that the temperatures give.',
  },
  density: {
    name: 'density',
    title: 'Density',
    axis: 'Density nℓ²',
    caption: 'Particles for each unit of area, in the trap’s length ℓ = √(ħ/mω).',
  },
  pairDistance: {
    name: 'pair-distance',
    title: 'Pair distances',
    axis: 'Probability density pℓ',
    caption: 'The probability for each unit of distance between two particles.',
  },
};

/** The variables of a state, as a legend and a note name them. */
const VARIABLES = {
  alpha: { symbol: 'α', plural: 'values of α' },
  temperature: { symbol: 'T', plural: 'temperatures' },
};

type Variable = keyof typeof VARIABLES;

function labelOf(result: TrapResult, variable: Variable, index: number): string {
  return `${VARIABLES[variable].symbol} = ${fractionText(result[variable][index])}`;
}

function missingCurvesNote(result: TrapResult, variable: Variable, series: Series[]): string[] {
  const drawn = new Set(series.map(({ name }) => name)).size;
  const all = new Set(result[variable]).size;
  return drawn < all ? [`${drawn} of the ${all} ${VARIABLES[variable].plural} are drawn.`] : [];
}

function missingPointsNote(spots: readonly Spot[]): string[] {
  const count = spots.filter(({ cell }) => !cell).length;
  if (count === 0) return [];
  return [`${count === 1 ? '1 point is' : `${count} points are`} left out as too uncertain.`];
}

function chartOf(x: Axis, quantity: TrapQuantity, series: Series[], notes: string[]): Chart {
  const y = { title: LABELS[quantity].axis, column: quantity };
  return { x, y, series, ...(notes.length > 0 && { note: notes.join('\n') }) };
}

/** The chart has a curve for each of a few values of the other variable. */
function stateChart(result: TrapResult, quantity: StateName, against: Variable): Chart {
  const other = against === 'alpha' ? 'temperature' : 'alpha';
  const curves = fewOf(ascending(result[other])).map((fixed) => ({
    name: labelOf(result, other, fixed),
    spots: ascending(result[against]).map((along): Spot => {
      const [t, k] = against === 'alpha' ? [fixed, along] : [along, fixed];
      const cell = drawable(stateCell(result, quantity, t, k), result.particles);
      return { x: result[against][along], cell };
    }),
  }));
  const series = curves.flatMap(({ name, spots }) => curveOf(name, spots));
  const x =
    against === 'alpha'
      ? alphaAxisOf(result.options.model)
      : { ...TEMPERATURE_AXIS, log: isSpreadOverDecades(result.temperature) };
  const chart = chartOf(x, quantity, series, [
    ...missingCurvesNote(result, other, series),
    ...missingPointsNote(curves.flatMap(({ spots }) => spots)),
  ]);
  const values = series.flatMap(({ points }) => points.map(({ y }) => y));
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
  const isJoined = isMixed ? false : undefined;
  const series = [
    ...curveOf('Upper bound', upper, isJoined),
    ...curveOf('Lower bound', lower, isJoined),
  ];
  return chartOf(alphaAxisOf(result.options.model), 'groundState', series, [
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
    const [values, errors] = [profile.value[t][k]!, profile.error[t][k]!];
    const peak = Math.max(...values);
    const last = values.findLastIndex((value) => value > FAINTEST_DRAWN * peak);
    const points = values
      .slice(0, last + 2)
      .map((value, ring) => ({ x: profile.radius[t][ring], y: value, error: errors[ring] }));
    return { name: labelOf(result, variable, variable === 'alpha' ? k : t), style: 'band', points };
  });
  const others = temperatures.length > 1 ? `, one of ${temperatures.length} temperatures` : '';
  const state =
    variable === 'alpha'
      ? labelOf(result, 'temperature', best) + others
      : labelOf(result, 'alpha', 0);
  const notes = [state, ...missingCurvesNote(result, variable, series)];
  return chartOf(RING_AXES[quantity], quantity, series, notes);
}

export function trapFigures(result: TrapResult, view: View = {}): Figure[] {
  const { states, hasBounds, profiles } = chosenQuantities(
    result,
    view.quantities ?? USUALLY_DRAWN,
  );
  const hasMoreAlphas = new Set(result.alpha).size > new Set(result.temperature).size;
  const { against = hasMoreAlphas ? 'alpha' : 'temperature' } = view;
  const figureOf = (quantity: TrapQuantity, chart: Chart): Figure => {
    const { name, title, caption } = LABELS[quantity];
    return { name, title, caption, chart };
  };
  return [
    ...states.map((quantity) => figureOf(quantity, stateChart(result, quantity, against))),
    ...(hasBounds ? [figureOf('groundState', boundsChart(result))] : []),
    ...profiles.map((quantity) => figureOf(quantity, profileChart(result, quantity))),
  ].filter(({ chart }) => chart.series.length > 0);
}

export function trapSheet(result: TrapResult, view: View): Sheet {
  const charts = trapFigures(result, view).map(({ chart }) => chart);
  return { heading: trapSubject(result), note: errorNotes(charts).join(), charts, legend: 'each' };
}
