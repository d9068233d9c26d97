// The sectors that are known exactly: those of bosons, of fermions and of two anyons.
import { centralizerOf, characterOf, signOf, type Multiplet } from '../../combinatorics/multiplets';
import {
  pairCount,
  particleCount,
  partitionsOf,
  type Partition,
} from '../../combinatorics/partitions';

/** The coefficients of Π 1/(1 − xⁿ) over the cycles. */
function seriesOf(partition: Partition, length: number): bigint[] {
  const series = Array.from({ length }, (_, power) => (power === 0 ? 1n : 0n));
  // Each cycle has its own quanta, and those of the centre of mass are divided out.
  for (const cycle of partition) {
    for (let power = cycle; power < length; power++) series[power] += series[power - cycle];
  }
  return series.map((term, power) => term - (series[power - 1] ?? 0n));
}

/**
 * Counts the multiplets of bosons or fermions with the centre of mass at rest. The count is for `up`
 * quanta that each add 1 to the angular momentum, and `down` quanta that each take 1 from it.
 */
export function stateCounter(
  multiplet: Multiplet,
  areFermions: boolean,
  mostQuanta: number,
): (up: number, down: number) => number {
  const particles = particleCount(multiplet);
  const permutations = centralizerOf(Array<number>(particles).fill(1));
  const classes = partitionsOf(particles).map((partition) => {
    const character = characterOf(multiplet, partition) * (areFermions ? signOf(partition) : 1);
    const weight = BigInt((character * permutations) / centralizerOf(partition));
    return { weight, series: seriesOf(partition, mostQuanta + 1) };
  });
  return (up, down) => {
    const sum = classes.reduce(
      (total, { weight, series }) => total + weight * series[up] * series[down],
      0n,
    );
    return Number(sum / BigInt(permutations));
  };
}

/** The lowest level of bosons or fermions at each of these whole angular momenta. N must be 3 or more. */
export function idealLevels(
  multiplet: Multiplet,
  areFermions: boolean,
  angularMomenta: readonly number[],
): number[] {
  const particles = particleCount(multiplet);
  const mostQuanta = pairCount(particles) + 2 + Math.max(...angularMomenta.map(Math.abs));
  const countOf = stateCounter(multiplet, areFermions, mostQuanta);
  return angularMomenta.map((L) => {
    let paired = 0;
    while (countOf(paired + Math.abs(L), paired) === 0) paired++;
    return particles + Math.abs(L) + 2 * paired;
  });
}

/** Two anyons have the one level 2 + |L| in every second sector, and none in the others. */
export function twoAnyonLevel(alpha: number, L: number): number | undefined {
  return Math.round(L - alpha) % 2 === 0 ? 2 + Math.abs(L) : undefined;
}

/** The ground-state energy of fermions, who fill the shells with so many flavours. */
export function fermiEnergy(particles: number, flavours = 1): number {
  let energy = 0;
  for (let shell = 1, left = particles; left > 0; left -= shell * flavours, shell++)
    energy += shell * Math.min(left, shell * flavours);
  return energy;
}
