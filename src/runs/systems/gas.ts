// The gas of one species.
import { partitionLabel } from '../../combinatorics/partitions';
import { InputError } from '../../values/errors';
import { CLUSTER_EXPANSION, planeSettingsFrom, SERVED_IN_THE_PLANE } from '../plane/expansion';
import type { SettingsByKind } from '../settings';
import type { SystemKind } from './kind';

export const GAS: SystemKind<SettingsByKind['gas']> = {
  ...CLUSTER_EXPANSION,
  noun: 'one species',
  options: {},
  serves: {
    ...SERVED_IN_THE_PLANE,
    fit: true,
    flavours: true,
    diagrams: true,
    line: true,
    'placement box': true,
    trap: true,
    temperature: true,
    compare: true,
    fractions: 'give from, with the run of a mixture',
  },
  describe: () => 'one species',
  settingsFrom(given) {
    if (given.species) {
      const label = partitionLabel(given.partition ?? [], given.species, '+');
      throw new InputError(`partition ${label} names species, which needs charges or coupling`);
    }
    return planeSettingsFrom({ kind: 'gas' }, given);
  },
};
