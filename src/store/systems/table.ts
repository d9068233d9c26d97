// Picks the kind of system, for run files and their merges.
import type { KernelSystem } from '../../engine/systems';
import type { FlatSettings, Kind, Settings, SettingsByKind } from '../../runs/settings';
import type { Input, Sum } from '../merge/plan';
import type { StoredProblem } from '../schema';
import { PLANE_MERGE } from './plane';

interface StoreKind<OwnSettings, OwnSystem> {
  /** The fields that stand for the system in a file's problem. */
  fieldsOf(system: OwnSystem): object;
  /** Undefined if the problem is of another kind. */
  systemOf(problem: StoredProblem): OwnSystem | undefined;
  /** The sums in the order in which a run holds its tallies. */
  ordered(settings: OwnSettings, sums: Sum[]): Sum[];
  /** What a merge of the `inputs` reports, where that differs from the `first`. */
  scopeOf(
    inputs: readonly Input<OwnSettings>[],
    first: OwnSettings,
    sums: Sum[],
    warnings: string[],
  ): FlatSettings;
}

const KINDS: { [Name in Kind]: StoreKind<SettingsByKind[Name], KernelSystem & { kind: Name }> } = {
  gas: {
    ...PLANE_MERGE,
    fieldsOf: () => ({}),
    systemOf: ({ mixture }) => (mixture ? undefined : { kind: 'gas' }),
  },
  mixture: {
    ...PLANE_MERGE,
    fieldsOf: ({ species, coupling, masses }) => ({ mixture: { species, coupling, masses } }),
    systemOf: ({ mixture }) => mixture && { kind: 'mixture', ...mixture },
  },
};

export function storeKindOf({ system }: Settings): StoreKind<Settings, KernelSystem> {
  return KINDS[system.kind];
}
