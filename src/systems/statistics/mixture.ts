// Several species, with their own masses and mutual statistics.
import { partitionLabel, type Partition } from '../../combinatorics/partitions';
import { InputError } from '../../values/errors';
import { exactText } from '../../values/number';
import {
  parseCharges,
  parseCoupling,
  parseMasses,
  SPECIES_NAMES,
  type Matrix,
} from '../../values/species';
import type { Mixture, StatisticsFields } from '../system';
import { ABELIAN } from './abelian';
import type { StatisticsKind } from './kind';

const couplingText = (coupling: Matrix): string => coupling.join(';');
const massesText = (masses: readonly number[]): string => masses.map(exactText).join();

function mixtureFrom({ coupling, masses = coupling?.map(() => 1) }: StatisticsFields): Mixture {
  if (!coupling || !masses) throw new InputError('masses needs charges or coupling');
  if (masses.length !== coupling.length) {
    throw new InputError(
      `masses must have one value for each of the ${coupling.length} species, not ${masses.length}`,
    );
  }
  return { kind: 'mixture', coupling, masses };
}

function checkCycles({ masses }: Mixture, partition: Partition, species?: readonly number[]): void {
  const label = partitionLabel(partition, species, '+');
  if (!species) {
    throw new InputError(
      `in a mixture each cycle of partition ${label} needs its species, as in 2a+1b`,
    );
  }
  if (species.some((index) => index >= masses.length)) {
    throw new InputError(
      `partition ${label} names a species past ${SPECIES_NAMES[masses.length - 1]}, the last of this mixture`,
    );
  }
}

export const MIXTURE: StatisticsKind<Mixture> = {
  ...ABELIAN,
  noun: 'a mixture',
  options: {
    charges: {
      value: '<list>',
      help: 'a mixture of up to 4 species with these charges, such as 1,-1',
      excludes: ['coupling'],
      read: (value) => ({ coupling: parseCharges(value) }),
    },
    coupling: {
      value: '<matrix>',
      help: 'a symmetric matrix of integers, such as "1,2;2,1", in place of --charges',
      read: (value) => ({ coupling: parseCoupling(value) }),
      write: ({ coupling }) => structuredClone(coupling),
      text: couplingText,
    },
    masses: {
      value: '<list>',
      help: 'the mass of each species (default: all 1)',
      read: (value) => ({ masses: parseMasses(value) }),
      write: ({ masses }) => masses?.slice(),
      text: massesText,
    },
  },
  from: mixtureFrom,
  describe: ({ coupling, masses }) =>
    `coupling ${couplingText(coupling)} and masses ${massesText(masses)}`,
  speciesOf: (mixture) => mixture,
  cycleStatisticsOf: (_, cycles) => ({ kind: 'mixture', ...cycles }),
  cycleMixtureOf: ({ statistics }) => statistics,
  labelOf: ({ partition, statistics }) => partitionLabel(partition, statistics.species),
  checkCycles,
};
