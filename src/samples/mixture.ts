// The rules that the settings of a mixture obey.
import { particleCount, partitionLabel } from '../combinatorics/partitions';
import { InputError } from '../values/errors';
import { SPECIES_NAMES } from '../values/species';
import type { Settings } from './data';

/** By the number of species. Each of these orders has about 400 partitions. */
const MAX_ORDERS = [0, 8, 8, 6, 5];

export function maxOrderOf({ masses = [1] }: Pick<Settings, 'masses'>): number {
  return MAX_ORDERS[masses.length];
}

export function checkFlavours({ coupling }: Pick<Settings, 'coupling'>, flavours: number): void {
  if (coupling && flavours !== 1) {
    throw new InputError('flavours cannot serve a mixture: give each flavour as a species');
  }
}

function faultOf(settings: Settings): string | undefined {
  const { coupling, masses, species, partition, order, integrand, placement } = settings;
  const named = partition && partitionLabel(partition, species, '+');
  if (!coupling) {
    if (masses) return 'masses needs charges or coupling';
    return species && `partition ${named} names species, which needs charges or coupling`;
  }
  const count = coupling.length;
  if (masses?.length !== count)
    return `masses must have one value for each of the ${count} species, not ${masses?.length ?? 0}`;
  if (integrand !== 'connected') return `${integrand} cannot serve a mixture`;
  if (placement === 'box') return 'placement box cannot serve a mixture';
  if (partition && !species)
    return `in a mixture each cycle of partition ${named} needs its species, as in 2a+1b`;
  if (species?.some((own) => own >= count))
    return `partition ${named} names a species past ${SPECIES_NAMES[count - 1]}, the last of this mixture`;
  const particles = order ?? particleCount(partition!);
  if (particles > maxOrderOf(settings))
    return `a mixture of ${count} species goes up to ${maxOrderOf(settings)} particles, not ${particles}`;
  return undefined;
}

export function checkMixture(settings: Settings): void {
  const fault = faultOf(settings);
  if (fault) throw new InputError(fault);
  checkFlavours(settings, settings.flavours);
}
