// A trap in run files and their merges.
import type { Problem } from '../../engine/problem';
import { integralLabel } from '../../engine/systems';
import type { TrapIntegral } from '../../engine/trap/record';
import type { FlatSettings, TrapSettings } from '../../runs/settings';
import { joinedTemperatures, UNPLACED } from '../../runs/systems/trap';
import type { Input, Sum } from '../merge/types';
import type { StoredProblem } from '../schema';

export const TRAP_STORE = {
  formatVersion: 3 as const,
  storedOf({ partition, system, estimator, alphas }: Problem): object {
    const { temperature, profiles } = system as TrapIntegral;
    return { partition, temperature, profiles, estimator, alphas };
  },
  problemOf(stored: StoredProblem): Problem | undefined {
    if (!('temperature' in stored)) return undefined;
    const { temperature, profiles, ...others } = stored;
    return { ...others, ...UNPLACED, system: { kind: 'trap', temperature, profiles } };
  },
  ordered: (_: TrapSettings, sums: Sum[]): Sum[] =>
    sums.toSorted((a, b) => integralLabel(b.problem).localeCompare(integralLabel(a.problem), 'en')),
  scopeOf: (inputs: readonly Input<TrapSettings>[]): FlatSettings => ({
    temperature: joinedTemperatures(inputs.map(({ settings }) => settings.temperature)),
  }),
};
