// How the terms of the series are sampled for twisted paths, as a change to the tuning of the trap.
// The numbers are fits to the variances of four to eight anyons.
import { particleCount } from '../../combinatorics/partitions';
import type { SectorProblem } from '../problem';
import { byInsertions, type TrapTermTuning } from '../term';
import { trapTermsOf } from '../trap/tuning';

/** The lattice gains less in the first term of twisted paths, so the later terms matter less. */
const LATER_PART = 0.4;

export function sectorTermsOf(problem: SectorProblem): TrapTermTuning[] {
  const particles = particleCount(problem.partition);
  const terms = trapTermsOf(problem, LATER_PART);
  // The fit of a level leans on R², which weighs wide clouds.
  const firstSpread = Math.max(terms[0].shapeSpread, particles > 4 ? 1.375 : 1.75);
  const secondSpread = particles > 6 ? 1.3125 : 1.375;
  return terms.map((term, n) => ({
    ...term,
    shapeSpread: byInsertions(n, firstSpread, secondSpread, 1.25),
    ...(n === 1 && { durationPower: 1.25, exchangeLimit: term.exchangeLimit / 8 }),
  }));
}
