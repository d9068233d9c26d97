// The result of a trap, as CSV.
import { RINGS } from '../../engine/trap/record';
import { chosenQuantities } from '../../methods/thermal/quantities';
import type { TrapResult } from '../../methods/thermal/types';
import type { Table } from '../text/table';
import { boundCell, ringCell, SIDES, stateCell } from './cells';
import type { Display } from './text';

export const RING_COLUMNS = { density: 'radius', pairDistance: 'distance' };

/** A row for each state, or with profiles for each of its rings. */
export function trapCsv(result: TrapResult, { quantities }: Display): Table {
  const { states, hasBounds, profiles } = chosenQuantities(result, quantities);
  const sides = hasBounds ? SIDES : [];
  const rows = result.temperature.flatMap((T, t) =>
    result.alpha.flatMap((alpha, k) => {
      const state = [
        result.particles,
        ...(result.flavours ? [result.flavours] : []),
        T,
        alpha,
        ...states.map((name) => stateCell(result, name, t, k)),
        ...sides.map((side) => boundCell(result, side, k)),
      ];
      if (profiles.length === 0) return [state];
      return Array.from({ length: RINGS }, (_, ring) => [
        ...state,
        ...profiles.flatMap((name) => {
          const profile = result.profiles![name];
          return [profile.radius[t][ring], ringCell(profile, t, k, ring)];
        }),
      ]);
    }),
  );
  const measured = [...states, ...sides.map((side) => `groundState_${side}`)];
  const rings = profiles.flatMap((name) => [RING_COLUMNS[name], name]);
  const system = result.flavours ? ['particles', 'flavours'] : ['particles'];
  const columns = [...system, 'temperature', 'alpha', ...measured, ...rings];
  return { columns, measuredColumns: [...measured, ...profiles], rows };
}
