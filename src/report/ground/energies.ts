// Charts of the energies of `ground` and of their pairing, against N, α or g.
import type { Energy, GroundResult, GroundState } from '../../methods/trial/types';
import { isSpreadOverDecades } from '../chart/axis';
import type { Axis, Chart, Series } from '../chart/chart';
import { ENERGY_AXIS } from '../levels/figures';
import { curveOf, LEAST_JOINED, type Spot } from '../trap/curves';
import { valuesOf, varyingIn, type Case, type Variable } from './cases';
import { AXES, mostVaried, panelsOf, type Curve } from './panels';

/** Two markers that are closer than this part of their axis cannot be told apart. */
const LEAST_SEPARATION = 0.025;

/** The energy grows as N^(3/2), which would hide all else. */
const SCALED_ENERGY_AXIS: Axis = { title: 'Energy E/(N√N ħω)', column: 'scaledEnergy' };
const PAIRING_AXIS: Axis = { title: 'Pairing Δ/ħω', column: 'pairing' };

export const ESTIMATE = 'Estimate';
export const UPPER_BOUND = 'Upper bound';

function axisOf({ states }: GroundResult, against: Variable): Axis {
  const isLogarithmic = against !== 'particles' && isSpreadOverDecades(valuesOf(states, against));
  return { ...AXES[against], log: isLogarithmic };
}

/** A spot with no value breaks the line: at a missing case, and at the cusp of α = 0. */
function spotsOf<Entry extends Case>(
  places: number[],
  against: Variable,
  entries: Entry[],
  cellOf: (entry: Entry) => Energy | undefined,
): Spot[] {
  const cusps = against === 'alpha' ? [0] : [];
  return [...new Set([...places, ...cusps])].map((x) => {
    const entry = entries.find((one) => one[against] === x);
    return { x, cell: entry && cellOf(entry) };
  });
}

export function energyCharts(result: GroundResult): Chart[] {
  const { states } = result;
  const against = mostVaried(states);
  const places = valuesOf(states, against);
  const isJoined = against === 'particles' || places.length >= LEAST_JOINED;
  const isScaled = varyingIn(states).includes('particles');
  const scaled = ({ value, error }: Energy, { particles }: Case): Energy => {
    const unit = isScaled ? particles ** 1.5 : 1;
    return { value: value / unit, error: error / unit };
  };
  const estimateOf = (state: GroundState): Energy | undefined =>
    state.energy ? scaled(state.energy, state) : undefined;
  const boundOf = (state: GroundState): Energy => scaled(state.upper, state);

  return panelsOf(states, against, states).map(({ curves, notes }) => {
    const drawn = curves.flatMap(({ entries }) => entries);
    const values = drawn
      .flatMap((state) => [boundOf(state), estimateOf(state) ?? []].flat())
      .map(({ value }) => value);
    const separation = LEAST_SEPARATION * (Math.max(...values) - Math.min(...values));
    const distinctBoundOf = (state: GroundState): Energy | undefined => {
      const [bound, estimate] = [boundOf(state), estimateOf(state)];
      return !estimate || bound.value - estimate.value > separation ? bound : undefined;
    };
    const seriesOf = ({ name, entries }: Curve<GroundState>): Series[] => {
      const estimates = spotsOf(places, against, entries, estimateOf);
      const bounds = spotsOf(places, against, entries, distinctBoundOf);
      return [
        ...curveOf(name || ESTIMATE, estimates, isJoined),
        ...curveOf(name || UPPER_BOUND, bounds, false).map((one) => ({
          ...one,
          faint: name !== '',
        })),
      ];
    };
    const series = curves.flatMap(seriesOf);
    const pale = series.some(({ faint }) => faint) ? ['Pale markers are upper bounds.'] : [];
    return {
      x: axisOf(result, against),
      y: isScaled ? SCALED_ENERGY_AXIS : ENERGY_AXIS,
      series,
      note: [...notes, ...pale].join('\n') || undefined,
    };
  });
}

/** Against N, unless the pairing is known at one N only. */
export function pairingCharts(result: GroundResult): Chart[] {
  const { states, pairing } = result;
  const against = varyingIn(pairing).includes('particles') ? 'particles' : mostVaried(pairing);
  const places = valuesOf(states, against);
  const isJoined = against === 'particles' || places.length >= LEAST_JOINED;
  return panelsOf(pairing, against, states).map(({ curves, notes }) => {
    const series = curves.flatMap(({ name, entries }) =>
      curveOf(
        name || ESTIMATE,
        spotsOf(places, against, entries, (entry) => entry),
        isJoined,
      ),
    );
    const points = [places[0], places.at(-1)!].map((x) => ({ x, y: 0 }));
    return {
      x: axisOf(result, against),
      y: PAIRING_AXIS,
      series: [...series, { name: 'Δ = 0', style: 'trace', points }],
      note: [...notes, 'Δ = E(N + 1) + E(N − 1) − 2E(N)'].join('\n'),
    };
  });
}
