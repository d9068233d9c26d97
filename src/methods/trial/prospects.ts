// The error of a run, and how far more time could lower it.
import type { Prospects } from '../../runs/work';
import { leastBy, sumOf } from '../../values/list';
import { cpuSecondsOf, physicsOf, type Search } from './search/search';
import { groundStateEnergy, rankingOf } from './search/standing';

/** By this level a state has all its coefficients, and has converged with them. */
const FINAL_LEVEL = 14;

/** Of the ground state's energy. It is infinite until there is an estimate. */
export function errorOf(search: Search, flavours: number): number {
  if (!search.isSearched) return Infinity;
  return groundStateEnergy(physicsOf(search, flavours), rankingOf(search.candidates)).error;
}

/** Nearly all of an error is the gap, which stays once the best state has converged. */
export function prospectsOf(searches: readonly Search[], flavours: number): Prospects {
  const spent = sumOf(searches.map(cpuSecondsOf));
  if (searches.length === 0) return { spent, error: 0, floor: 0, needed: 0, isEarly: false };
  const worst = leastBy(searches, (search) => -errorOf(search, flavours));
  const error = errorOf(worst, flavours);
  const hasConverged = (search: Search): boolean =>
    search.isSearched && search.candidates.some(({ level }) => level >= FINAL_LEVEL);
  const floor = hasConverged(worst) ? error : 0;
  return { spent, error, floor, floorAlpha: worst.alpha, needed: Infinity, isEarly: false };
}
