// The numbers of a trap's result, as the cells of a table.
import type { StateName } from '../../methods/thermal/thermodynamics';
import type { Profile, TrapResult } from '../../methods/thermal/types';
import type { MeasuredCell } from '../text/table';

export const SIDES = ['lower', 'upper'] as const;

type Entry = number | null | undefined;
type Side = (typeof SIDES)[number];
/** Undefined for a state that is left out. */
export type StateCell = MeasuredCell | undefined;

function cellOf(value: Entry, error: Entry): StateCell {
  return typeof value === 'number' ? { value, error: error! } : undefined;
}

/** At the temperature of index `t` and the α of index `k`. */
export function stateCell(result: TrapResult, name: StateName, t: number, k: number): StateCell {
  return cellOf(result[name].value[t][k], result[name].error[t][k]);
}

export function boundCell({ groundState }: TrapResult, side: Side, k: number): StateCell {
  return cellOf(groundState[side].value[k], groundState[side].error[k]);
}

export function ringCell({ value, error }: Profile, t: number, k: number, ring: number): StateCell {
  return cellOf(value[t][k]?.[ring], error[t][k]?.[ring]);
}
