// An equation of state as a panel for each quantity.
import { readingsIn, widthOf, type Reading } from '../../gas/eos/curves';
import type { EosCurve } from '../../gas/eos/eos';
import { isWithin } from '../../gas/eos/reach';
import type { AnyEos } from '../../gas/eos/run';
import { stretchesOf } from '../../values/list';
import { fractionText, labelText } from '../../values/number';
import { isSpreadOverDecades } from '../chart/axis';
import type { Chart, Point, Series, Sheet } from '../chart/chart';
import { pointsOf } from '../figures/series';
import { wordingOf } from '../statistics/table';
import { subscript } from '../symbols';
import { sheetNote } from '../text/gas';
import { eosHeading, shownPanelsOf, type EosView } from './layout';
import { axisOf, titleOf, type Panel } from './panels';

/** A resummed value whose band is more than this part of it has diverged. */
const WIDEST_DRAWN = 0.25;
/** Beyond it an axis would overflow. */
const LARGEST_DRAWN = 1e300;
/** The bands of more curves would run into one. */
const MOST_SHADED = 7;
/** Fewer α than this would make a curve with corners. */
export const LEAST_JOINED_ALPHAS = 9;

/** One state of one quantity, at `x` on the figure's axis. */
interface State {
  x: number;
  best: Reading;
  isReliable: boolean;
  isDrawn: boolean;
  /** By their names in the legend. `y` is NaN where they have no value. */
  others: Record<string, Omit<Point, 'x'>>;
}

interface Curve {
  name: string;
  states: State[];
}

function othersAt(result: AnyEos, curve: EosCurve, k: number): State['others'] {
  const plain = { value: curve.value[k], error: curve.error[k], truncation: curve.truncation[k] };
  return {
    Exclusion: { y: curve.exclusion[k], error: 0 },
    'Plain series': { y: result.reliable[k] ? plain.value : NaN, error: widthOf(plain) },
    'Average field': { y: curve.averageField[k], error: curve.averageFieldTruncation[k] },
  };
}

function statesOf(result: AnyEos, panel: Panel, xs: readonly number[]): State[] {
  const { quantity, curve, reliable } = panel;
  return readingsIn(panel.best).map((best, k) => ({
    x: xs[k],
    best,
    isReliable: reliable[k],
    // A plain series runs away soon after it ends, so only a resummed value is drawn beyond its reach.
    isDrawn:
      Math.abs(best.value) + widthOf(best) < LARGEST_DRAWN &&
      (reliable[k] || (!!curve && isWithin(WIDEST_DRAWN, quantity, best))),
    others: curve ? othersAt(result, curve, k) : {},
  }));
}

function bestSeries({ name, states }: Curve, isJoined: boolean, isShaded: boolean): Series[] {
  const drawn = (stretch: State[], faint: boolean): Series => ({
    name,
    style: isJoined && stretch.length > 1 ? 'band' : 'points',
    faint,
    points: stretch.map(({ x, best }) => ({
      x,
      y: best.value,
      error: isShaded ? widthOf(best) : 0,
    })),
  });
  const reliable = stretchesOf(states, ({ isDrawn, isReliable }) => isDrawn && isReliable);
  // A faint stretch is drawn whole, under its reliable parts, so that it joins them.
  const doubtful = stretchesOf(states, ({ isDrawn }) => isDrawn).filter((stretch) =>
    stretch.some(({ isReliable }) => !isReliable),
  );
  return [
    ...reliable.map((stretch) => drawn(stretch, false)),
    ...doubtful.map((stretch) => drawn(stretch, true)),
  ];
}

function otherSeries({ states }: Curve, name: string): Series[] {
  const isPoint = states.length === 1;
  return stretchesOf(states, ({ others }) => Math.abs(others[name].y) < LARGEST_DRAWN)
    .filter((stretch) => isPoint || stretch.length > 1)
    .map((stretch) => ({
      name,
      style: isPoint ? 'points' : 'curve',
      points: stretch.map(({ x, others }) => ({ x, ...others[name] })),
    }));
}

/** Beside several curves there is room only for exclusion statistics. */
function comparisonsOf(curves: readonly Curve[]): Series[] {
  if (curves.length === 1)
    return Object.keys(curves[0].states[0].others).flatMap((name) => otherSeries(curves[0], name));
  return curves.flatMap((curve) =>
    otherSeries(curve, 'Exclusion').map(({ points }) => ({
      name: curve.name,
      style: 'beside',
      points,
    })),
  );
}

function noteOn(charts: readonly Chart[], isShaded: boolean): string {
  const series = charts.flatMap((chart) => chart.series);
  const notes = [
    pointsOf(series).some(({ error }) => error) && 'Bands: noise and truncation.',
    !isShaded && 'The bands are left out.',
    series.some(({ faint }) => faint) && 'Faint: not reliable.',
    series.some(({ style }) => style === 'beside') && 'Dotted: exclusion.',
  ];
  return notes.filter(Boolean).join(' ');
}

export function eosSheet(results: readonly AnyEos[], view: EosView): Sheet {
  const axis = axisOf(results[0]);
  const points = results.flatMap((result) => axisOf(result).points);
  const isAgainstAlpha = results.length > 1 && new Set(points).size === 1;
  const isLogarithmic = !isAgainstAlpha && isSpreadOverDecades(points.filter((point) => point > 0));
  const panels = results.map((result) => shownPanelsOf(result, view));

  const curvesOf = (place: number): Curve[] => {
    const each = results.map((result, i) => {
      const xs = axisOf(result).points.map((point) => (isAgainstAlpha ? result.alpha : point));
      const name = results.length > 1 ? `α = ${fractionText(result.alpha)}` : 'Anyons';
      return { name, states: statesOf(result, panels[i][place], xs) };
    });
    const curves = isAgainstAlpha
      ? [{ name: 'Anyons', states: each.flatMap(({ states }) => states) }]
      : each;
    return curves.map(({ name, states }) => ({
      name,
      states: states.filter(({ x }) => x > 0 || !isLogarithmic).sort((a, b) => a.x - b.x),
    }));
  };

  const isJoined = !isAgainstAlpha || results.length >= LEAST_JOINED_ALPHAS;
  const isShaded = isAgainstAlpha || results.length <= MOST_SHADED;
  const x = isAgainstAlpha
    ? wordingOf(results[0]).alphaAxis
    : { title: titleOf(axis), column: axis.name, log: isLogarithmic };
  const charts = panels[0].flatMap((panel, place): Chart[] => {
    const curves = curvesOf(place);
    const best = curves.flatMap((curve) => bestSeries(curve, isJoined, isShaded));
    if (best.length === 0) return [];
    const series = [...best, ...(view.compare ? comparisonsOf(curves) : [])];
    const values = pointsOf(series).map(({ y }) => y);
    // The compressibility and the susceptibility of bosons grow exponentially.
    const mayBeLogarithmic =
      isLogarithmic || ['compressibility', 'susceptibility'].includes(panel.quantity);
    const log = mayBeLogarithmic && isSpreadOverDecades(values);
    return [{ x, y: { title: titleOf(panel), column: panel.name, log }, series }];
  });

  const state = isAgainstAlpha ? `, at ${axis.symbol} = ${labelText(points[0])}` : '';
  const heading = eosHeading(results).replace(/(?<=\bA)\d/g, subscript) + state;
  const note = sheetNote(noteOn(charts, isShaded), results[0]);
  return { heading, note, charts, legend: 'shared' };
}
