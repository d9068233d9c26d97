// The gas at zero temperature against α, with a panel for each quantity.
import type { ZeroTemperatureEos } from '../../gas/zero-temperature/eos';
import type { FermiRatio, ZeroTemperatureQuantity } from '../../gas/zero-temperature/quantities';
import { InputError } from '../../values/errors';
import { isSpreadOverDecades } from '../chart/axis';
import type { Chart, Point, Series, Sheet } from '../chart/chart';
import { LEAST_JOINED_ALPHAS } from '../eos/figure';
import { ALPHA_AXIS, pointsOf } from '../figures/series';
import { evenGrid } from '../study';
import {
  ERROR_MEANING,
  HEADING,
  QUANTITY_NAMES,
  THEORIES,
  THEORY_NAMES,
  type ZeroTemperatureView,
} from './layout';

/** These steps meet every shipped α, and the cusps of the average field that can be seen. */
const CURVE_STEPS = 240;
/** Only the compressibility beside bosons gets so large. It would flatten everything else. */
const LARGEST_DRAWN = 1e30;

type Gases = readonly ZeroTemperatureEos[];
type GasAt = (alpha: number) => ZeroTemperatureEos;

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

function pointsAt(
  gases: Gases,
  quantity: ZeroTemperatureQuantity,
  part: keyof FermiRatio,
): Point[] {
  return gases.map(({ alpha, [quantity]: ratio }) => ({
    x: alpha,
    y: ratio[part],
    error: part === 'value' ? ratio.error : 0,
  }));
}

/** A curve also shows what lies between the chosen α, since it is not straight there. */
function gasesAlong(gasAt: GasAt, chosen: Gases): Gases {
  const [from, to] = [chosen[0].alpha, chosen.at(-1)!.alpha];
  const between = evenGrid(CURVE_STEPS).filter((alpha) => alpha > from && alpha < to);
  const alphas = new Set([...chosen.map(({ alpha }) => alpha), ...between]);
  return [...alphas].sort((a, b) => a - b).map(gasAt);
}

function seriesOf(
  gasAt: GasAt,
  chosen: Gases,
  quantity: ZeroTemperatureQuantity,
  compare: boolean,
): Series[] {
  const along = gasesAlong(gasAt, chosen);
  const anyons = (name: string, style: Series['style'], gases: Gases): Series => ({
    name,
    style,
    points: pointsAt(gases, quantity, 'value'),
  });
  const isJoined = chosen.length >= LEAST_JOINED_ALPHAS;
  const sampled = (isJoined ? along : chosen).filter(({ isInterpolated }) => !isInterpolated);
  const interpolated = chosen.filter(({ isInterpolated }) => isInterpolated);
  const series = [anyons('Anyons', 'points', sampled)];
  if (isJoined) series.push(anyons('Anyons', 'band', along));
  else series.push(anyons('Anyons, interpolated', 'points', interpolated));
  for (const theory of compare ? THEORIES : []) {
    const points = pointsAt(along, quantity, theory);
    const style = points.length > 1 ? 'curve' : 'points';
    series.push({ name: capitalised(THEORY_NAMES[theory]), style, points });
  }
  return series.filter(({ points }) => points.length > 0);
}

export function zeroTemperatureSheet(
  gasAt: GasAt,
  alphas: readonly number[],
  { quantities = ['groundState'], compare }: ZeroTemperatureView,
): Sheet {
  const gases = [...new Set(alphas)].sort((a, b) => a - b).map(gasAt);
  const charts = quantities.flatMap((quantity): Chart[] => {
    const chosen = gases.filter((gas) => gas[quantity].value < LARGEST_DRAWN);
    if (chosen.length === 0) return [];
    const series = seriesOf(gasAt, chosen, quantity, compare);
    const values = pointsOf(series).map(({ y }) => y);
    const log = quantity === 'compressibility' && isSpreadOverDecades(values);
    const y = { title: `Relative ${QUANTITY_NAMES[quantity]}`, column: quantity, log };
    return [{ x: ALPHA_AXIS, y, series }];
  });
  if (charts.length === 0)
    throw new InputError('the compressibility of bosons is infinite, so there is nothing to draw');
  const series = charts.flatMap((chart) => chart.series);
  const notes = [
    pointsOf(series).some(({ error }) => error) && `An error is ${ERROR_MEANING}.`,
    series.some(({ style }) => style === 'band') && 'The band interpolates between the α = k/12.',
  ];
  return { heading: HEADING, note: notes.filter(Boolean).join('\n'), charts, legend: 'shared' };
}
