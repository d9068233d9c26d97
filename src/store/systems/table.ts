// Picks the kind of system, for run files and their merges.
import type { Problem } from '../../engine/problem';
import type { RunData } from '../../runs/data';
import type { FlatSettings, Kind, Settings, SettingsByKind } from '../../runs/settings';
import type { Reading } from '../merge/consistency';
import type { Input, Part, Sum } from '../merge/types';
import type { StoredProblem } from '../schema';
import { PLANE_STORE } from './plane';
import { TRAP_STORE } from './trap';

interface StoreKind<OwnSettings> {
  /** The oldest that can hold it, so that older releases can read what they could write. */
  formatVersion: 2 | 4;
  storedOf(problem: Problem): object;
  /** Undefined if the problem is of another kind. */
  problemOf(stored: StoredProblem): Problem | undefined;
  /** The parts that may be added up, where that cannot be decided for each partition alone. */
  usable?(parts: Part[], warnings: string[]): Part[];
  /** What χ² compares in a merged run, beside the inputs' tallies of each problem. */
  furtherReadings?(merged: RunData<OwnSettings>): Reading[][];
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

const KINDS: { [Name in Kind]: StoreKind<SettingsByKind[Name]> } = {
  gas: PLANE_STORE,
  mixture: PLANE_STORE,
  trap: TRAP_STORE,
};

export function storeKindOf({ system }: Settings): StoreKind<Settings> {
  return KINDS[system.kind];
}
