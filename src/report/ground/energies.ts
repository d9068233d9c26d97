// Charts of the energies of `ground` and of their pairing, against N, α or g.
import type { Energy, GroundResult, GroundState, Pairing } from '../../methods/trial/types';
import { median } from '../../values/list';
import { isSpreadOverDecades } from '../chart/axis';
import type { Axis, Chart, Series } from '../chart/chart';
import { ENERGY_AXIS } from '../levels/figures';
import { missingPointsNote } from '../trap/figures';
import { varyingIn } from './cases';
import { abscissaOf, chartAlong, curveAlong, separationAmong, type Abscissa } from './curves';
import { mostVaried, panelsOf, type Panel } from './panels';

/** More zigzags than this cannot be followed. */
const MOST_PAIRING_CURVES = 4;
/** In ħω. An error above this and above the median would only squeeze the other points. */
const WIDEST_PAIRING = 1;

const UPPER_BOUND = 'Upper bound';
const SCALED_ENERGY_AXIS: Axis = { title: 'Energy E/(N√N ħω)', column: 'scaledEnergy' };
const PAIRING_AXIS: Axis = { title: 'Pairing Δ/ħω', column: 'pairing' };

export function estimateName(energies: readonly (Energy | null)[]): string {
  return energies.some((energy) => energy?.error) ? 'Estimate' : 'Exact';
}

/** The energy grows as N^(3/2), which would hide all else. */
function scaled(state: GroundState): GroundState {
  const unit = state.particles ** 1.5;
  const divided = ({ value, error }: Energy): Energy => ({
    value: value / unit,
    error: error / unit,
  });
  return { ...state, upper: divided(state.upper), energy: state.energy && divided(state.energy) };
}

/** For a panel that has no estimate. */
function boundChart(abscissa: Abscissa, y: Axis, { curves, notes }: Panel<GroundState>): Chart {
  const bounds = curves.map(({ name, entries }) =>
    curveAlong(abscissa, name || UPPER_BOUND, entries, ({ upper }) => upper),
  );
  return chartAlong(abscissa, y, bounds, [
    ...notes,
    'These are upper bounds, with one standard error.',
  ]);
}

/** The estimates, and those upper bounds that can be told from them. */
function estimateChart(abscissa: Abscissa, y: Axis, { curves, notes }: Panel<GroundState>): Chart {
  const states = curves.flatMap(({ entries }) => entries);
  const separation = separationAmong(
    states.flatMap(({ upper, energy }) => [upper.value, (energy ?? upper).value]),
  );
  const distinctBound = ({ upper, energy }: GroundState): Energy | undefined =>
    !energy || upper.value - energy.value > separation ? upper : undefined;
  const drawn = curves.map(({ name, entries }) => {
    const label = name || estimateName(entries.map(({ energy }) => energy));
    const estimates = curveAlong(abscissa, label, entries, ({ energy }) => energy ?? undefined);
    const bounds = curveAlong(abscissa, name || UPPER_BOUND, entries, distinctBound)
      .filter(({ style }) => style === 'points')
      .map((markers) => ({ ...markers, faint: true }));
    return [...estimates, ...bounds];
  });
  const pale = states.some(distinctBound) ? ['Pale: upper bounds, with one standard error.'] : [];
  return chartAlong(abscissa, y, drawn, [...notes, ...pale]);
}

export function energyCharts(result: GroundResult): Chart[] {
  const against = mostVaried(result.states);
  const abscissa = abscissaOf(result, against);
  // Where each N has a curve, scaling would lay the curves on top of each other.
  const isScaled = against === 'particles';
  const states = isScaled ? result.states.map(scaled) : result.states;
  const log = isSpreadOverDecades(states.map(({ upper }) => upper.value));
  const y = { ...(isScaled ? SCALED_ENERGY_AXIS : ENERGY_AXIS), log };
  return panelsOf(states, against, states).map((panel) => {
    const hasEstimate = panel.curves.some(({ entries }) => entries.some(({ energy }) => energy));
    return hasEstimate ? estimateChart(abscissa, y, panel) : boundChart(abscissa, y, panel);
  });
}

function pairingChart(abscissa: Abscissa, { curves, notes }: Panel<Pairing>): Chart {
  const all = curves.flatMap(({ entries }) => entries);
  const widest = Math.max(WIDEST_PAIRING, median(all.map(({ error }) => error)));
  const drawable = (entry: Pairing): Energy | undefined =>
    entry.error <= widest ? entry : undefined;
  const drawn = curves.map(({ name, entries }) =>
    curveAlong(abscissa, name || estimateName(entries), entries, drawable),
  );
  const chart = chartAlong(abscissa, PAIRING_AXIS, drawn, [
    'Δ = E(N + 1) + E(N − 1) − 2E(N)',
    ...notes,
    ...missingPointsNote(all.map((entry) => ({ cell: drawable(entry) }))),
  ]);
  const points = [abscissa.places[0], abscissa.places.at(-1)!].map((x) => ({ x, y: 0 }));
  const zero: Series = { name: 'Δ = 0', style: 'trace', points };
  return { ...chart, series: [...chart.series, zero] };
}

/** Against N, unless the pairing is known at one N only. */
export function pairingCharts(result: GroundResult): Chart[] {
  const { states, pairing } = result;
  const against = varyingIn(pairing).includes('particles') ? 'particles' : mostVaried(pairing);
  return panelsOf(pairing, against, states, MOST_PAIRING_CURVES).map((panel) =>
    pairingChart(abscissaOf(result, against), panel),
  );
}
