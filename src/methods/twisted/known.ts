// The sectors at one α, and what is known of their lowest levels without any samples.
import { pairCount } from '../../combinatorics/partitions';
import { statisticsOf } from '../../systems/statistics/table';
import { idealLevels, twoAnyonLevel } from '../../theory/sectors/exact';
import { groupedBy } from '../../values/list';
import { roundedSum } from '../../values/parse';
import type { Anyons } from '../trap/anyons';
import { widestSector } from './ladder';
import type { Sector } from './traces';

/** The sectors with |L| up to the widest. */
export function sectorsAt(anyons: Anyons, alpha: number): Sector[] {
  const { statistics, particles, flavours } = anyons;
  const widest = widestSector(particles);
  const multiplets = statisticsOf(anyons).multipletsOf(statistics, particles, flavours);
  return multiplets.flatMap(([multiplet, shiftAtZero]) => {
    const shift = (alpha % 2) * pairCount(particles) + shiftAtZero;
    const lowest = -widest - 1 - Math.floor(shift);
    return Array.from({ length: 2 * widest + 2 }, (_, k) => roundedSum(shift, lowest + k))
      .filter((L) => Math.abs(L) <= widest)
      .map((angularMomentum) => ({ multiplet, angularMomentum }));
  });
}

/** N + |L|. No level of the sector lies below it. */
export function energyFloorOf(particles: number, { angularMomentum }: Sector): number {
  return roundedSum(Math.abs(angularMomentum), particles);
}

/** Whether the lowest level of this sector of three or more anyons is proved to be N + |L|. */
export function reachesFloor(anyons: Anyons, alpha: number, sector: Sector): boolean {
  const { pairStatisticsOf, hasLandauLevel } = statisticsOf(anyons);
  const pair = pairStatisticsOf(anyons.statistics, alpha);
  return hasLandauLevel(anyons.statistics, sector.multiplet, pair, sector.angularMomentum);
}

/** The lowest level of each sector of two anyons, of bosons or of fermions. Empty sectors are left out. */
export function solvedLevels(anyons: Anyons, alpha: number): [Sector, energy: number][] {
  const { symmetric, antisymmetric } = statisticsOf(anyons).pairStatisticsOf(
    anyons.statistics,
    alpha,
  );
  const byMultiplet = groupedBy(sectorsAt(anyons, alpha), ({ multiplet }) => multiplet);
  return [...byMultiplet].flatMap(([multiplet, sectors]) => {
    const momenta = sectors.map(({ angularMomentum }) => angularMomentum);
    const energies =
      anyons.particles === 2
        ? momenta.map((L) => twoAnyonLevel(multiplet.length === 1 ? symmetric : antisymmetric, L))
        : idealLevels(multiplet, Math.abs(alpha) > 0.5, momenta.map(Math.round));
    return sectors.flatMap((sector, k): [Sector, number][] => {
      const energy = energies[k];
      return energy === undefined ? [] : [[sector, energy]];
    });
  });
}
