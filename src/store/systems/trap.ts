// A trap in run files and their merges.
import type { Problem } from '../../engine/problem';
import { integralLabel } from '../../engine/systems';
import type { TrapIntegral } from '../../engine/trap/record';
import type { FlatSettings, TrapSettings } from '../../runs/settings';
import { joinedTemperatures } from '../../runs/systems/trap';
import { UNPLACED } from '../../runs/trap/problems';
import { readingsOfVariants, withoutSharedStreams } from '../merge/variants';
import type { Input, Sum } from '../merge/types';
import type { StoredProblem } from '../schema';

export const TRAP_STORE = {
  formatVersion: 4 as const,
  storedOf({ partition, system, estimator, alphas }: Problem): object {
    const { temperature, profiles, swaps } = system as TrapIntegral;
    return { partition, temperature, profiles, estimator, alphas, swaps };
  },
  problemOf(stored: StoredProblem): Problem | undefined {
    if (!('temperature' in stored)) return undefined;
    const { temperature, profiles, swaps, ...others } = stored;
    return { ...others, ...UNPLACED, system: { kind: 'trap', temperature, profiles, swaps } };
  },
  usable: withoutSharedStreams,
  furtherReadings: readingsOfVariants,
  ordered: (_: TrapSettings, sums: Sum[]): Sum[] =>
    sums.toSorted((a, b) => integralLabel(b.problem).localeCompare(integralLabel(a.problem), 'en')),
  scopeOf: (inputs: readonly Input<TrapSettings>[]): FlatSettings => ({
    temperature: joinedTemperatures(inputs.map(({ settings }) => settings.temperature)),
  }),
};
