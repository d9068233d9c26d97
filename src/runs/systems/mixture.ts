// Several species, with their own masses and mutual statistics.
import { particleCount, partitionLabel } from '../../combinatorics/partitions';
import { InputError } from '../../values/errors';
import { fractionText } from '../../values/number';
import {
  parseCharges,
  parseCoupling,
  parseMasses,
  SPECIES_NAMES,
  type Matrix,
} from '../../values/species';
import { CLUSTER_EXPANSION, planeSettingsFrom, SERVED_IN_THE_PLANE } from '../plane/expansion';
import { maxOrderOf } from '../plane/species';
import type { SettingsByKind } from '../settings';
import type { SystemKind } from './kind';

type MixtureSettings = SettingsByKind['mixture'];

const couplingText = (coupling: Matrix): string => coupling.join(';');
const massesText = (masses: readonly number[]): string => masses.map(fractionText).join();

function faultOf({ system, species, partition, order }: MixtureSettings): string | undefined {
  const count = system.coupling.length;
  const label = partition && partitionLabel(partition, species, '+');
  if (system.masses.length !== count)
    return `masses must have one value for each of the ${count} species, not ${system.masses.length}`;
  if (partition && !species)
    return `in a mixture each cycle of partition ${label} needs its species, as in 2a+1b`;
  if (species?.some((own) => own >= count))
    return `partition ${label} names a species past ${SPECIES_NAMES[count - 1]}, the last of this mixture`;
  const particles = order ?? particleCount(partition!);
  if (particles > maxOrderOf(system))
    return `a mixture of ${count} species goes up to ${maxOrderOf(system)} particles, not ${particles}`;
  return undefined;
}

export const MIXTURE: SystemKind<MixtureSettings> = {
  ...CLUSTER_EXPANSION,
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
  serves: {
    ...SERVED_IN_THE_PLANE,
    fit: 'its forms are those of one species',
    flavours: 'give each flavour as a species',
    diagrams: 'leave it out',
    line: 'leave it out',
    'placement box': 'use placement tree',
    trap: 'give density',
    temperature: 'it has no single Fermi temperature, so give density',
    compare: 'it has only the plain series',
    fractions: true,
  },
  describe: ({ coupling, masses }) =>
    `coupling ${couplingText(coupling)} and masses ${massesText(masses)}`,
  settingsFrom({ coupling, masses, ...given }) {
    if (!coupling) throw new InputError('masses needs charges or coupling');
    const system = { kind: 'mixture' as const, coupling, masses: masses ?? coupling.map(() => 1) };
    const settings = planeSettingsFrom(system, given);
    const fault = faultOf(settings);
    if (fault) throw new InputError(fault);
    return settings;
  },
};
