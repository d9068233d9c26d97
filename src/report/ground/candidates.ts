// The chart of one case of `ground`: its trial states against their angular momentum.
import type { Energy, GroundCandidate, GroundState } from '../../methods/trial/types';
import type { Chart, Point, Series } from '../chart/chart';
import { ENERGY_AXIS, MOMENTUM_AXIS } from '../levels/figures';
import { estimateName } from './energies';

const BEST = 'Best trial state';
/** A state whose energy is more than this times the best would only squeeze the others. */
const HIGHEST_DRAWN = 1.1;
/** The axis has this part of its range as room at each end, and at least ħ. */
const MARGIN = 0.04;

function pointAt(x: number, { value, error }: Energy): Point {
  return { x, y: value, error };
}

function projectedPoints(states: GroundCandidate[]): Point[] {
  return states.flatMap(({ angularMomentum, upper }) =>
    angularMomentum === null ? [] : pointAt(angularMomentum, upper),
  );
}

function domainAround(points: Point[]): [number, number] {
  const momenta = points.length > 0 ? points.map(({ x }) => x) : [0];
  const [low, high] = [Math.min(...momenta), Math.max(...momenta)];
  const margin = Math.max(1, MARGIN * (high - low));
  return [low - margin, high + margin];
}

export function candidateChart(state: GroundState): Chart {
  const { upper, energy, candidates } = state;
  const best = projectedPoints([state]);
  const others = projectedPoints(candidates).filter(({ y }) => y <= HIGHEST_DRAWN * upper.value);
  const domain = domainAround([...best, ...others]);
  const across = (level: Energy): Point[] => domain.map((x) => pointAt(x, level));
  const series: Series[] = [
    best.length > 0
      ? { name: BEST, style: 'points', points: best }
      : { name: BEST, style: 'band', points: across(upper) },
    { name: estimateName([energy]), style: 'curve', points: energy ? across(energy) : [] },
    { name: 'Other trial states', style: 'points', isGrey: true, points: others },
  ];
  const notes = [
    upper.error > 0 && 'Each trial state gives an upper bound, with one standard error.',
    best.length === 0 && 'The best trial state has no definite L.',
    others.length > 0 && 'Most of the others were dropped before they converged.',
    others.length < candidates.length &&
      `Left out, as far higher or of no definite L: ${candidates.length - others.length} of the others.`,
  ];
  return {
    x: { ...MOMENTUM_AXIS, domain },
    y: ENERGY_AXIS,
    series: series.filter(({ points }) => points.length > 0),
    note: notes.filter(Boolean).join('\n') || undefined,
  };
}
