// What `plot` draws of a result: each of its coefficients against α.
import { resultSteps, type Result } from '../../analysis/result';
import type { RunData } from '../../samples/data';
import { InputError } from '../../values/errors';
import { mixtureText } from '../../values/species';
import type { Steps } from '../../values/steps';
import type { Axis, Chart, Series, Sheet } from '../chart/chart';
import { ordersIn, samplesIn, type Pick } from '../study';
import { subscript } from '../symbols';
import { mixtureFigures } from './mixture';
import { virialAxis } from './virial';

const CURVE_STEPS = 96;
/** More markers than this would hide their curve. */
const MOST_MARKERS = 40;
const ALPHA_AXIS: Axis = { title: 'α = θ/π', column: 'alpha' };

/** The run on a fine grid across the result's α, or across all for a single one. Undefined if it is too coarse. */
function* curveOf(data: RunData, { alpha, options }: Result): Steps<Result | undefined> {
  const [low, high] = new Set(alpha).size > 1 ? [Math.min(...alpha), Math.max(...alpha)] : [0, 1];
  const grid = Array.from(
    { length: CURVE_STEPS + 1 },
    (_, k) => low + ((high - low) * k) / CURVE_STEPS,
  );
  try {
    return yield* resultSteps(data, { alpha: grid, flavours: options.flavours ?? 1 });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The result's own values as markers, on the curve that the run gives between them. */
function seriesOf(name: string, result: Result, curve: Result | undefined, pick: Pick): Series[] {
  const points = samplesIn(result, pick).sort((a, b) => a.x - b.x);
  if (points.length > MOST_MARKERS) return [{ name, style: 'band', points }];
  const markers: Series = { name, style: 'points', points };
  return curve ? [markers, { name, style: 'band', points: samplesIn(curve, pick) }] : [markers];
}

function oneSpeciesCharts(result: Result, curve: Result | undefined): Chart[] {
  const chartOf = (y: Axis, pick: Pick): Chart => ({
    x: ALPHA_AXIS,
    y,
    series: seriesOf('Monte Carlo', result, curve, pick),
  });
  if (result.A) return ordersIn(result).map((n) => chartOf(virialAxis(n), ({ A }) => A?.[n]));
  const titles = {
    G: (label: string) => `G${subscript(label)}`,
    line: (label: string) => `G${subscript(label)}ˡⁱⁿᵉ`,
    diagrams: (label: string) => `Diagram ${label}`,
  };
  return (['G', 'line', 'diagrams'] as const).flatMap((group) =>
    Object.keys(result[group] ?? {}).map((label) =>
      chartOf({ title: titles[group](label), column: 'value' }, (own) => own[group]?.[label]),
    ),
  );
}

/** Straight lines join the markers, as a curve would have to know every kink. */
function mixtureCharts(result: Result): Chart[] {
  return mixtureFigures(result).map(({ chart }) => ({
    ...chart,
    x: ALPHA_AXIS,
    series: chart.series.flatMap((own): Series[] => {
      const points = own.points.toSorted((a, b) => a.x - b.x);
      const line: Series = { name: own.name, style: 'band', points };
      return points.length > MOST_MARKERS ? [line] : [{ ...line, style: 'points' }, line];
    }),
  }));
}

/** `data` is the `summed` run that gave the result. */
export function* resultSheet(data: RunData, result: Result): Steps<Sheet> {
  const { coupling, flavours } = result.options;
  const charts = coupling
    ? mixtureCharts(result)
    : oneSpeciesCharts(result, yield* curveOf(data, result));
  if (charts.length === 0)
    throw new InputError('plot has nothing to draw, as the run has no samples');
  const subject = result.A ? 'Virial coefficients' : 'Path integrals';
  const kind = coupling ? mixtureText(result.options) : flavours && `${flavours} flavours`;
  return {
    heading: `${subject} of ideal anyons${kind ? ` with ${kind}` : ''}`,
    charts,
    legend: coupling ? 'each' : 'shared',
  };
}
