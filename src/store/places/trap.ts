// A trap in run files and their merges.
import { problemLabel, type TrapProblem } from '../../engine/problem';
import type { FlatSettings, TrapSettings, TrapSystem } from '../../runs/settings';
import { oneSpeciesOf } from '../../runs/statistics/table';
import { joinedTemperatures } from '../../runs/trap/place';
import type { Input, Sum } from '../merge/types';
import { estimatesOfVariants, withoutSharedStreams } from '../merge/variants';
import type { StoredProblem } from '../schema';

export const TRAP_STORE = {
  method: 'thermal-paths' as const,
  storedOf(problem: TrapProblem): object {
    const { partition, temperature, profiles, estimator, alphas, swaps, sealed } = problem;
    return {
      partition,
      temperature,
      profiles,
      estimator,
      alphas,
      swaps,
      ...(sealed && { sealed }),
    };
  },
  problemOf: (stored: StoredProblem, system: TrapSystem): TrapProblem | undefined =>
    'profiles' in stored
      ? { place: 'trap', statistics: oneSpeciesOf(system), ...stored }
      : undefined,
  usable: withoutSharedStreams,
  furtherEstimates: estimatesOfVariants,
  ordered: (_: unknown, sums: Sum[]): Sum[] =>
    sums.toSorted((a, b) => problemLabel(b.problem).localeCompare(problemLabel(a.problem), 'en')),
  scopeOf: (inputs: readonly Input<TrapSettings>[]): FlatSettings => ({
    temperature: joinedTemperatures(inputs.map(({ settings }) => settings.temperature)),
  }),
};
