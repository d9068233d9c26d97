// The sectors at one α, and what is known of their lowest levels without any samples.
import { multipletOfSpin, multipletsOf, type Multiplet } from '../../combinatorics/multiplets';
import { pairCount } from '../../combinatorics/partitions';
import { doubledSpinsOf, modelOf, momentumShiftOf } from '../../theory/models';
import { idealLevels, twoAnyonLevel } from '../../theory/sectors/exact';
import {
  hasLandauLevel,
  modelHasLandauLevel,
  type PairStatistics,
} from '../../theory/sectors/landau';
import { groupedBy } from '../../values/list';
import { withoutMinusZero } from '../../values/number';
import { simpleFractionNear } from '../../values/parse';
import type { Anyons } from '../trap/anyons';
import { widestSector } from './ladder';
import type { Sector } from './traces';

/** The sum, without the rounding that `shift` has. */
function roundedSum(shift: number, whole: number): number {
  const sum = shift + whole;
  const rounding = 4e-15 * (Math.abs(shift) + Math.abs(sum));
  const plain = [simpleFractionNear(sum), Number(sum.toFixed(13))];
  return withoutMinusZero(plain.find((near) => Math.abs(near - sum) <= rounding) ?? sum);
}

/** Each multiplet, and the shift of its angular momenta from whole numbers. */
function shiftsAt(
  { particles, statistics, flavours }: Anyons,
  alpha: number,
): [Multiplet, number][] {
  const shift = (alpha % 2) * pairCount(particles);
  if (statistics.kind !== 'model')
    return multipletsOf(particles, flavours).map((multiplet) => [multiplet, shift]);
  const model = modelOf(statistics.model);
  return doubledSpinsOf(model, particles).map((doubled) => [
    multipletOfSpin(particles, doubled / 2),
    shift + momentumShiftOf(model, particles, doubled / 2),
  ]);
}

/** The sectors with |L| up to the widest. */
export function sectorsAt(anyons: Anyons, alpha: number): Sector[] {
  const widest = widestSector(anyons.particles);
  return shiftsAt(anyons, alpha).flatMap(([multiplet, shift]) =>
    Array.from({ length: 2 * widest + 2 }, (_, k) =>
      roundedSum(shift, k - widest - 1 - Math.floor(shift)),
    )
      .filter((L) => Math.abs(L) <= widest)
      .map((angularMomentum) => ({ multiplet, angularMomentum })),
  );
}

function pairStatisticsOf({ statistics }: Anyons, alpha: number): PairStatistics {
  if (statistics.kind !== 'model') return { symmetric: alpha, antisymmetric: alpha + 1 };
  const { other, vacuum } = modelOf(statistics.model);
  return { symmetric: (alpha % 2) + other, antisymmetric: (alpha % 2) + vacuum };
}

/** N + |L|. No level of the sector lies below it. */
export function energyFloorOf(particles: number, { angularMomentum }: Sector): number {
  return roundedSum(Math.abs(angularMomentum), particles);
}

/** Whether the lowest level of this sector of three or more anyons is proved to be N + |L|. */
export function reachesFloor(anyons: Anyons, alpha: number, sector: Sector): boolean {
  const { statistics } = anyons;
  const { multiplet, angularMomentum } = sector;
  const pair = pairStatisticsOf(anyons, alpha);
  return statistics.kind === 'model'
    ? modelHasLandauLevel(modelOf(statistics.model), multiplet, pair, angularMomentum)
    : hasLandauLevel(multiplet, pair, angularMomentum);
}

/** The lowest level of each sector of two anyons, of bosons or of fermions. Empty sectors are left out. */
export function solvedLevels(anyons: Anyons, alpha: number): [Sector, energy: number][] {
  const { symmetric, antisymmetric } = pairStatisticsOf(anyons, alpha);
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
