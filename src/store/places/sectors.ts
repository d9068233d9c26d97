// The levels of a trap in run files and their merges.
import type { SectorProblem } from '../../engine/problem';
import { joinedLadders } from '../../runs/sectors/place';
import type { FlatSettings, SectorSettings, SectorSystem } from '../../runs/settings';
import { oneSpeciesOf } from '../../runs/statistics/table';
import type { Input } from '../merge/types';
import { withoutSharedStreams } from '../merge/variants';
import type { StoredProblem } from '../schema';
import { TRAP_STORE } from './trap';

export const SECTOR_STORE = {
  method: 'twisted-paths' as const,
  storedOf(problem: SectorProblem): object {
    const { partition, temperature, estimator, alphas, swaps, twists } = problem;
    return { partition, temperature, estimator, alphas, swaps, twists };
  },
  problemOf: (stored: StoredProblem, system: SectorSystem): SectorProblem | undefined =>
    'twists' in stored
      ? { place: 'sectors', statistics: oneSpeciesOf(system), ...stored }
      : undefined,
  usable: withoutSharedStreams,
  ordered: TRAP_STORE.ordered,
  scopeOf: (inputs: readonly Input<SectorSettings>[]): FlatSettings => ({
    ladder: joinedLadders(inputs.map(({ settings }) => settings.ladder)),
  }),
};
