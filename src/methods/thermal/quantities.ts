// The quantities of a trap that a user can choose from.
import { TRAP_STATE, type StateName } from './thermodynamics';
import type { TrapResult } from './types';

export const PROFILES = ['density', 'pairDistance'] as const;
export type ProfileName = (typeof PROFILES)[number];
export const TRAP_QUANTITIES = [...TRAP_STATE, 'groundState', ...PROFILES] as const;
export type TrapQuantity = (typeof TRAP_QUANTITIES)[number];

/** The `quantities` that the result has, by their kinds and in the order given. */
export function chosenQuantities(
  result: TrapResult,
  quantities: readonly string[] = TRAP_QUANTITIES,
): { states: StateName[]; hasBounds: boolean; profiles: ProfileName[] } {
  const among = <Name extends TrapQuantity>(names: readonly Name[]): Name[] =>
    quantities.filter((quantity): quantity is Name => names.some((name) => name === quantity));
  return {
    states: among(TRAP_STATE),
    hasBounds: quantities.includes('groundState'),
    profiles: result.profiles ? among(PROFILES) : [],
  };
}
