// The result of `ground`, as CSV.
import type { GroundResult } from '../../methods/trial/types';
import { bracketedRows } from '../text/constant-columns';
import type { Table } from '../text/table';
import { pairingOf, PROFILES } from './cases';
import { PROFILE_COLUMNS, ringRows } from './text';

const SYSTEM = ['particles', 'flavours', 'alpha', 'coulomb'];
const TRIAL_STATE = ['populations', 'angularMomentum', 'trialState'];
const MEASURED = ['upper', 'energy', 'pairing'];

/** A row for each case, or with profiles for each of its rings. */
export function groundCsv(result: GroundResult): Table {
  const ringColumns = result.states.some(({ profiles }) => profiles) ? PROFILE_COLUMNS : [];
  const rows = result.states.flatMap((state) => {
    const cells = [
      state.particles,
      result.flavours,
      state.alpha,
      state.coulomb,
      bracketedRows(state.populations),
      state.angularMomentum ?? undefined,
      state.trialState,
      state.upper,
      state.energy ?? undefined,
      pairingOf(result, state),
    ];
    const rings = state.profiles ? ringRows(state.profiles) : [ringColumns.map(() => undefined)];
    return rings.map((ring) => [...cells, ...ring]);
  });
  const columns = [...SYSTEM, ...TRIAL_STATE, ...MEASURED, ...ringColumns];
  return { columns, measuredColumns: [...MEASURED, ...PROFILES], rows };
}
