// Figures of a trap: its energy, its heat capacity and its profiles.
import type { Profile, TrapEstimate, TrapResult } from '../../analysis/trap/types';
import { fractionText } from '../../values/number';
import { isSpreadOverDecades } from '../chart/axis';
import type { Axis, Chart, Figure, Point, Series, Sheet } from '../chart/chart';
import { ALPHA_AXIS } from '../figures/series';
import { alphaText } from '../symbols';
import { trapSubject } from './text';

/** As many as there are colours. */
const MOST_CURVES = 7;
/** Fewer points than this would make a curve with corners. */
const LEAST_JOINED = 9;
/** A value whose error is more than this part of it, and of 1, would only squeeze the others. */
const WIDEST_DRAWN = 0.25;
/** A profile is drawn as far as it exceeds this part of its peak. */
const FAINTEST_DRAWN = 1e-3;

export const TEMPERATURE_AXIS: Axis = { title: 'Temperature kT/ħω', column: 'temperature' };

/** The indices of a few of the values, spread evenly, in ascending order of those. */
function fewOf(values: readonly number[]): number[] {
  const ascending = [...values.keys()].sort((a, b) => values[a] - values[b]);
  if (ascending.length <= MOST_CURVES) return ascending;
  const steps = [6, 5, 4].find((count) => (ascending.length - 1) % count === 0) ?? MOST_CURVES - 1;
  return Array.from(
    { length: steps + 1 },
    (_, k) => ascending[Math.round((k * (ascending.length - 1)) / steps)],
  );
}

export function pointOf(x: number, { value, error }: TrapEstimate, t: number, k: number): Point[] {
  const [y, doubt] = [value[t][k], error[t][k]!];
  return y !== null && doubt <= WIDEST_DRAWN * Math.max(1, Math.abs(y))
    ? [{ x, y, error: doubt }]
    : [];
}

export function curveOf(
  name: string,
  points: Point[],
  isJoined = points.length >= LEAST_JOINED,
): Series[] {
  const sorted = points.toSorted((a, b) => a.x - b.x);
  if (sorted.length === 0) return [];
  const marked: Series = { name, style: 'points', points: sorted };
  return isJoined ? [marked, { name, style: 'band', points: sorted }] : [marked];
}

/** Against whichever has more values, with a curve for each of a few of the other. */
function stateChart({ alpha, temperature }: TrapResult, estimate: TrapEstimate, y: Axis): Chart {
  const axisFor = (series: Series[]): Axis => ({
    ...y,
    log: isSpreadOverDecades(series.flatMap(({ points }) => points.map((point) => point.y))),
  });
  if (alpha.length > temperature.length) {
    const series = fewOf(temperature).flatMap((t) =>
      curveOf(
        `T = ${fractionText(temperature[t])}`,
        alpha.flatMap((x, k) => pointOf(x, estimate, t, k)),
      ),
    );
    return { x: ALPHA_AXIS, y: axisFor(series), series };
  }
  const series = fewOf(alpha).flatMap((k) =>
    curveOf(
      `α = ${alphaText(alpha[k])}`,
      temperature.flatMap((x, t) => pointOf(x, estimate, t, k)),
    ),
  );
  return {
    x: { ...TEMPERATURE_AXIS, log: isSpreadOverDecades(temperature) },
    y: axisFor(series),
    series,
  };
}

/** At the coldest temperature that has them all, or else at each temperature if there is one α. */
function profileChart(
  { alpha, temperature }: TrapResult,
  profile: Profile,
  x: Axis,
  y: Axis,
): Chart {
  const known = (t: number): number => profile.value[t].filter(Boolean).length;
  const [best] = [...temperature.keys()].sort(
    (a, b) => known(b) - known(a) || temperature[a] - temperature[b],
  );
  const states =
    alpha.length === 1 ? fewOf(temperature).map((t) => [t, 0]) : fewOf(alpha).map((k) => [best, k]);
  const series = states.flatMap(([t, k]): Series[] => {
    const [values, errors] = [profile.value[t][k], profile.error[t][k]!];
    if (!values) return [];
    const peak = Math.max(...values);
    const last = values.findLastIndex((value) => value > FAINTEST_DRAWN * peak);
    const points = values
      .slice(0, last + 2)
      .map((value, ring) => ({ x: profile.radius[t][ring], y: value, error: errors[ring] }));
    const name =
      alpha.length === 1 ? `T = ${fractionText(temperature[t])}` : `α = ${alphaText(alpha[k])}`;
    return [{ name, style: 'band', points }];
  });
  const note =
    alpha.length === 1 ? `α = ${alphaText(alpha[0])}` : `T = ${fractionText(temperature[best])}`;
  return { x, y, series, note };
}

export function trapFigures(result: TrapResult): Figure[] {
  const { energy, heatCapacity, profiles } = result;
  const length = (words: string, column: string): Axis => ({ title: `${words} r/ℓ`, column });
  const figures: Figure[] = [
    {
      name: 'energy',
      title: 'Energy',
      caption: 'Of all the particles, with the zero-point energy.',
      chart: stateChart(result, energy, { title: 'Energy E/ħω', column: 'energy' }),
    },
    {
      name: 'heat-capacity',
      title: 'Heat capacity',
      caption: 'Of all the particles, at a fixed frequency of the trap.',
      chart: stateChart(result, heatCapacity, {
        title: 'Heat capacity C/k',
        column: 'heatCapacity',
      }),
    },
  ];
  if (profiles) {
    figures.push(
      {
        name: 'density',
        title: 'Density',
        caption: 'Particles for each unit of area, in the trap’s length ℓ = √(ħ/mω).',
        chart: profileChart(result, profiles.density, length('Radius', 'radius'), {
          title: 'Density nℓ²',
          column: 'density',
        }),
      },
      {
        name: 'pair-distance',
        title: 'Pair distances',
        caption: 'The probability for each unit of distance between two particles.',
        chart: profileChart(result, profiles.pairDistance, length('Pair distance', 'distance'), {
          title: 'Probability density pℓ',
          column: 'pairDistance',
        }),
      },
    );
  }
  return figures.filter(({ chart }) => chart.series.length > 0);
}

export function trapSheet(result: TrapResult): Sheet {
  return {
    heading: trapSubject(result),
    charts: trapFigures(result).map(({ chart }) => chart),
    legend: 'each',
  };
}
