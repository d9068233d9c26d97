// The chart of one case of `ground`: its trial states against their angular momentum.
import type { Energy, GroundCandidate, GroundState } from '../../methods/trial/types';
import type { Chart, Point, Series } from '../chart/chart';
import { ENERGY_AXIS, MOMENTUM_AXIS } from '../levels/figures';
import { ESTIMATE } from './energies';

const BEST = 'Best trial state';

function pointAt(x: number, { value, error }: Energy): Point {
  return { x, y: value, error };
}

function projectedPoints(states: GroundCandidate[]): Point[] {
  return states.flatMap(({ angularMomentum, upper }) =>
    angularMomentum === null ? [] : pointAt(angularMomentum, upper),
  );
}

export function candidateChart(state: GroundState): Chart {
  const [best, others] = [[state], state.candidates].map(projectedPoints);
  const momenta = [...best, ...others].map(({ x }) => x);
  const spanned = momenta.length > 0 ? momenta : [0];
  const domain: [number, number] = [Math.min(...spanned) - 1, Math.max(...spanned) + 1];
  const across = (energy: Energy): Point[] => domain.map((x) => pointAt(x, energy));
  const series: Series[] = [
    best.length > 0
      ? { name: BEST, style: 'points', points: best }
      : { name: BEST, style: 'band', points: across(state.upper) },
    {
      name: state.energy?.error === 0 ? 'Exact ground state' : ESTIMATE,
      style: 'curve',
      points: state.energy ? across(state.energy) : [],
    },
    { name: 'Other trial states', style: 'points', isGrey: true, points: others },
  ];
  const notes = [
    others.length > 0 && 'Most other trial states were dropped before they converged.',
    best.length === 0 && 'The best trial state has no definite L.',
    others.length < state.candidates.length && 'Other states with no definite L are left out.',
  ];
  return {
    x: { ...MOMENTUM_AXIS, domain },
    y: ENERGY_AXIS,
    series: series.filter(({ points }) => points.length > 0),
    note: notes.filter(Boolean).join('\n') || undefined,
  };
}
