// The sectors whose lowest level is E = N + |L|, the least that any level can have.
//
// A state with E = N + L is a Gaussian times a holomorphic function that stays finite where two
// particles meet, as in the lowest Landau level. That function is a solution of the
// Knizhnik–Zamolodchikov equation, which for abelian anyons is Π(zᵢ − zⱼ)^α, times a polynomial with the
// symmetry of the multiplet. The states with E = N − L are those of the mirror image.
import type { Multiplet } from '../../combinatorics/multiplets';
import { pairCount, particleCount } from '../../combinatorics/partitions';
import { sumOf } from '../../values/list';
import type { AnyonModel } from '../models';

/** The exchange phase, over π, of a pair that is symmetric in its internal states, and of one that is not. */
export interface PairStatistics {
  symmetric: number;
  antisymmetric: number;
}

/** The least power of their distance that two particles with this statistics can have. */
function leastPower(statistics: number): number {
  const rounded = Number(statistics.toFixed(14));
  return rounded - 2 * Math.floor(rounded / 2);
}

function hasHolomorphicState(multiplet: Multiplet, pair: PairStatistics, L: number): boolean {
  const [symmetric, antisymmetric] = [pair.symmetric, pair.antisymmetric].map(leastPower);
  const pairs = pairCount(particleCount(multiplet));
  const leastDegree = sumOf(multiplet.map((length, row) => row * length));
  // The sum of all exchange operators has this value in the multiplet.
  const content = sumOf(multiplet.map(pairCount)) - leastDegree;
  const antisymmetricPairs = (pairs - content) / 2;
  // The polynomial supplies one power for each antisymmetric pair.
  const degreeOfSolution =
    (pairs - antisymmetricPairs) * symmetric + antisymmetricPairs * (antisymmetric - 1);
  const excess = Math.round(L - degreeOfSolution - leastDegree);
  // In a rectangular diagram, one more quantum can only move the centre of mass.
  const isRectangle = multiplet.every((length) => length === multiplet[0]);
  return excess >= 0 && !(isRectangle && excess === 1);
}

/** Whether this sector of three or more anyons has a level at N + |L|. */
export function hasLandauLevel(multiplet: Multiplet, pair: PairStatistics, L: number): boolean {
  const mirrored = { symmetric: -pair.symmetric, antisymmetric: -pair.antisymmetric };
  return hasHolomorphicState(multiplet, pair, L) || hasHolomorphicState(multiplet, mirrored, -L);
}

/** The same for non-abelian anyons. False also where the argument above does not apply. */
export function modelHasLandauLevel(
  { level }: AnyonModel,
  multiplet: Multiplet,
  pair: PairStatistics,
  L: number,
): boolean {
  if (level === 1) {
    // Every pair is in the vacuum channel, so these anyons are abelian.
    const abelian = { symmetric: pair.antisymmetric, antisymmetric: pair.antisymmetric + 1 };
    return hasLandauLevel([particleCount(multiplet)], abelian, L);
  }
  // With a longer first row, the fusion rules forbid some solutions of the equation.
  return multiplet[0] <= level && hasLandauLevel(multiplet, pair, L);
}
