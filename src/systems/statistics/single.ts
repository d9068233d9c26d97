// One species of abelian anyons.
import { partitionLabel } from '../../combinatorics/partitions';
import { InputError } from '../../values/errors';
import type { SingleSpecies, Statistics } from '../system';
import { ABELIAN } from './abelian';
import { likeCycles } from './cycles';
import type { StatisticsKind } from './kind';

/** The cycles of any statistics that has only one species. */
export const ONE_SPECIES = {
  speciesOf: () => ({ coupling: [[1]], masses: [1] }),
  cycleMixtureOf: ({ partition }) => likeCycles(partition.length),
  labelOf: ({ partition }) => partitionLabel(partition),
  checkCycles(_, partition, species) {
    if (!species) return;
    const label = partitionLabel(partition, species, '+');
    throw new InputError(`partition ${label} names species, which needs charges or coupling`);
  },
} satisfies Partial<StatisticsKind<Statistics>>;

export const SINGLE: StatisticsKind<SingleSpecies> = {
  ...ABELIAN,
  ...ONE_SPECIES,
  noun: 'one species',
  options: {},
  from: () => ({ kind: 'single' }),
  describe: () => 'one abelian species',
  cycleStatisticsOf: (statistics) => statistics,
};
