// One species of abelian anyons.
import { partitionLabel } from '../../combinatorics/partitions';
import type { SingleSpecies } from '../../systems/system';
import { InputError } from '../../values/errors';
import { ABELIAN } from './abelian';
import type { StatisticsKind } from './kind';

export const SINGLE: StatisticsKind<SingleSpecies> = {
  ...ABELIAN,
  noun: 'one species',
  options: {},
  from: () => ({ kind: 'single' }),
  describe: () => 'one abelian species',
  speciesOf: () => ({ coupling: [[1]], masses: [1] }),
  cycleStatisticsOf: () => ({ kind: 'single' }),
  checkCycles(_, partition, species) {
    if (!species) return;
    const label = partitionLabel(partition, species, '+');
    throw new InputError(`partition ${label} names species, which needs charges or coupling`);
  },
};
