// The next state to try: of all that the tried ones suggest, the one with the lowest likely energy.
import { isSafeState } from '../../../engine/trial/safety';
import { groupedBy } from '../../../values/list';
import { ROUNDING } from '../../../values/parse';
import { firstMixedCondensates, nearbyCondensates, vortexPatterns } from './condensates';
import { floorOf } from './exact';
import { firstFillings, nearbyFillings } from './fillings';
import { trialStateOf, type Candidate, type Physics } from './search';
import { groupKey, nameOf, sizeOf, type Proposal } from './shapes';
import { leadingStates, likelyLevelOf, type Standing } from './standing';

/** Without repulsion and outside these α, a family of one flavour has lost to the other wherever we tried. */
const LEAST_FOR_DETERMINANTS = 0.3;
const mostForCondensates = (particles: number): number => 0.45 + 1.4 / particles;

/** Here `excess` is measured from the best state of all. It is −∞ for the first of a group. */
export interface Suggestion extends Proposal {
  /** The state to start from. */
  parent?: Candidate;
  /** Whether no state of this name has been tried. */
  isNew?: boolean;
}

/** The states that need no others to suggest them. The likeliest group comes first. */
function seedsOf(physics: Physics): Proposal[] {
  const { particles, alpha, coulomb, flavours } = physics;
  // The ground state of bosons has no node, and so is symmetric in all of them.
  const mostFlavours = alpha === 0 ? 1 : Math.min(particles, flavours);
  const seeds: Proposal[] = [];
  // Determinants do best with about 1/ν flavours. A condensate of one flavour converges soonest.
  const likeliest = alpha >= 0.5 ? Math.min(1 / (1 - alpha), mostFlavours) : 1;
  const counts = Array.from({ length: mostFlavours }, (_, k) => k + 1);
  for (const filled of counts.sort((a, b) => Math.abs(a - likeliest) - Math.abs(b - likeliest))) {
    const hasDeterminants = alpha >= LEAST_FOR_DETERMINANTS || (coulomb > 0 && alpha > 0);
    const determinants = hasDeterminants ? firstFillings(physics, filled) : [];
    const condensates = [];
    if (filled > 1) condensates.push(...firstMixedCondensates(physics, filled));
    else if (alpha <= mostForCondensates(particles)) condensates.push(...vortexPatterns(physics));
    for (const group of alpha >= 0.5 ? [determinants, condensates] : [condensates, determinants])
      seeds.push(...group.sort((a, b) => a.excess - b.excess));
  }
  return seeds;
}

function neighboursOf(physics: Physics, { family, vortices }: Candidate): Proposal[] {
  return family.kind === 'determinants'
    ? nearbyFillings(physics, family)
    : nearbyCondensates(family, vortices);
}

/** The states that are worth a try and have not had it, the likeliest first. */
export function* suggestionsFor(
  physics: Physics,
  candidates: readonly Candidate[],
  ranking: readonly Standing[],
): Generator<Suggestion> {
  const best = ranking[0]?.score.value ?? Infinity;
  const leading = leadingStates(ranking);
  // The guesses are for ideal anyons. Repulsion widens the cloud, and brings its sectors closer.
  const ideal = 0.7 * physics.particles ** 1.5;
  const closeness = physics.coulomb > 0 ? Math.min(1, Math.max(0.1, (ideal / best) ** 1.5)) : 1;
  const suggestedBy = (standing: Standing, proposal: Proposal): Suggestion => {
    // The parent itself may still sink.
    const behind = Math.max(0, likelyLevelOf(standing) - likelyLevelOf(ranking[0]));
    const parent = standing.candidate.parameters && standing.candidate;
    return { ...proposal, excess: behind + closeness * proposal.excess, parent };
  };
  const seeds = seedsOf(physics).map((seed): Suggestion => {
    const ofGroup = leading.find(({ candidate }) => groupKey(candidate) === groupKey(seed));
    if (ofGroup) return suggestedBy(ofGroup, seed);
    return { ...seed, excess: -Infinity };
  });
  const neighbours = leading.flatMap((standing) =>
    neighboursOf(physics, standing.candidate).map((proposal) => suggestedBy(standing, proposal)),
  );
  const tried = groupedBy(candidates, nameOf);
  const byExcess = (a: Suggestion, b: Suggestion): number => a.excess - b.excess || 0;
  for (const suggestion of [...seeds, ...neighbours].sort(byExcess)) {
    const { family } = suggestion;
    if (floorOf(physics, family) >= best - ROUNDING) continue;
    const attempts = tried.get(nameOf(suggestion)) ?? [];
    if (attempts.some((attempt) => sizeOf(attempt) >= sizeOf(suggestion))) continue;
    if (isSafeState(trialStateOf(physics, family)))
      yield { ...suggestion, isNew: attempts.length === 0 };
  }
}
