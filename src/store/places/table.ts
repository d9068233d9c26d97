// Picks the place, for run files and their merges.
import type { ProblemOf, RunData } from '../../runs/data';
import type { FlatSettings, Place, Settings, SettingsByPlace } from '../../runs/settings';
import type { InputEstimate } from '../merge/consistency';
import type { Input, Part, Sum } from '../merge/types';
import type { RunDocument, StoredProblem } from '../schema';
import { PLANE_STORE } from './plane';
import { SECTOR_STORE } from './sectors';
import { TRAP_STORE } from './trap';

interface StoreKind<OwnSettings extends Settings> {
  method: RunDocument['method'];
  storedOf(problem: ProblemOf<OwnSettings>): object;
  /** Undefined if the problem is of another place. */
  problemOf(
    stored: StoredProblem,
    system: OwnSettings['system'],
  ): ProblemOf<OwnSettings> | undefined;
  /** The parts that may be added up, where that cannot be decided for each partition alone. */
  usable?(parts: Part<ProblemOf<OwnSettings>>[], warnings: string[]): Part[];
  /** What χ² compares in a merged run, beside the inputs' tallies of each problem. */
  furtherEstimates?(merged: RunData<OwnSettings>): InputEstimate[][];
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

const STORES: { [Name in Place]: StoreKind<SettingsByPlace[Name]> } = {
  plane: PLANE_STORE,
  trap: TRAP_STORE,
  sectors: SECTOR_STORE,
};

export function storeKindOf({ system }: Settings): StoreKind<Settings> {
  return STORES[system.place];
}
