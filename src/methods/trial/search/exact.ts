// The levels that are known in closed form. A search starts from them.
import { angularMomentumOf, type Family } from '../../../engine/trial/state';
import { leastBy, sumOf } from '../../../values/list';
import { withoutRounding } from '../../../values/parse';
import { withoutVortices } from './condensates';
import { lowestFilling } from './fillings';
import { physicsOf, type Candidate, type Case, type Physics, type Search } from './search';
import { evenPopulations } from './shapes';

/** A case keeps twelve digits of its g. */
const SOLVABLE_WITHIN = 1e-10;

/** N + |L|, below which no level of the state's sector lies. Repulsion only raises the levels. */
export function floorOf({ particles, alpha }: Physics, family: Family): number {
  return withoutRounding(particles + Math.abs(angularMomentumOf({ alpha, family }) ?? 0));
}

/** The lowest of the exact levels that are known for this case, if there is one. */
function exactLevelOf(physics: Physics): { family: Family; exactEnergy: number } | undefined {
  const { particles, alpha, coulomb, flavours } = physics;
  const populations = evenPopulations(particles, Math.min(particles, flavours));
  if (alpha === 1 && coulomb === 0) {
    const family = lowestFilling(populations, 1);
    return { family, exactEnergy: sumOf(family.orbitals.flat().map(({ p, n }) => p + n + 1)) };
  }
  // Π z_ij^α, and Π z̄_ij^(1 − α) times Π z̄_ij over the like pairs. Each reaches the floor of its sector.
  const onFloor = [withoutVortices(particles), lowestFilling(populations, 1 / particles)];
  const family = leastBy(onFloor, (each) => floorOf(physics, each));
  const floor = floorOf(physics, family);
  if (coulomb === 0) return { family, exactEnergy: floor };
  // With g² = 1 + 2|L|, two particles have the nodeless state r^|L| (1 + r/g) times a Gaussian.
  const isSolvable = particles === 2 && Math.abs(coulomb ** 2 - (2 * floor - 3)) < SOLVABLE_WITHIN;
  return isSolvable ? { family, exactEnergy: withoutRounding(floor + 1) } : undefined;
}

/** Whether the exact level is proved to be the ground state, which leaves nothing to search. */
export function isSolved(physics: Physics): boolean {
  const { particles, alpha } = physics;
  return (particles === 2 || alpha === 0 || alpha === 1) && exactLevelOf(physics) !== undefined;
}

export function newSearch({ particles, alpha, coulomb }: Case, flavours: number): Search {
  const physics = physicsOf({ particles, alpha, coulomb }, flavours);
  const level = exactLevelOf(physics);
  const candidates: Candidate[] = [];
  if (level) candidates.push({ ...level, level: 0, failures: 0, measurements: [] });
  const isSearched = isSolved(physics);
  return { particles, alpha, coulomb, candidates, isSearched, contributions: [] };
}
