// Which condensates to try, and how large they grow. The guesses only set the order of the search.
import { pairCount } from '../../../combinatorics/partitions';
import type { Condensates } from '../../../engine/trial/state';
import { commonFactor } from '../../../values/integers';
import { sumOf } from '../../../values/list';
import { hasInnerRing, type Vortices } from '../start';
import type { Physics, Shape } from './search';
import { evenPopulations, isMixedCondensate, type Proposal } from './shapes';

const MOST_IN_CENTRE = 6;
const RING_SIZES = [0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
/** A projection with more terms than these takes longer than it is worth. */
const MOST_TERMS = { oneFlavour: 50_000, mixed: 250_000 };
/** With more, the optimiser's solver takes most of the time. */
const MOST_COEFFICIENTS = 400;
const FIRST_PRODUCTS = 4;
/** At each of these levels of a candidate, its products double. */
const DOUBLING_LEVELS = { oneFlavour: [3, 7], mixed: [1, 4, 8] };

function projectionTerms({ populations, products, degree, totalDegree }: Condensates): number {
  return products * sumOf(populations) * ((totalDegree ?? 0) + 1) * (degree + 1);
}

/** The m at which L is about `momentum` for each particle. */
function likelySector({ particles, alpha }: Physics, momentum: number): number {
  return alpha * pairCount(particles) - momentum * particles;
}

export function withoutVortices(particles: number): Condensates {
  return { kind: 'condensates', populations: [particles], degree: 0, products: 1, totalDegree: 0 };
}

/** The sector nearest to `m` that the pattern serves. A ring holds from two to all but one of the particles. */
function withVortices(particles: number, vortices: Vortices, m: number): Shape {
  const { centre, ring } = vortices;
  const onRing = ring === 0 ? 0 : Math.round((m - centre * particles) / ring);
  let totalDegree = centre * particles + ring * Math.min(Math.max(onRing, 2), particles - 1);
  if (hasInnerRing(vortices)) {
    const symmetry = commonFactor(centre, ring);
    totalDegree = symmetry * Math.round(m / symmetry);
  }
  const degree = centre + ring + 2;
  return { family: { ...withoutVortices(particles), degree, totalDegree }, vortices };
}

/** One flavour, with each pattern of vortices in its likeliest sector. */
export function vortexPatterns(physics: Physics): Proposal[] {
  const { particles } = physics;
  const wanted = Math.max(0, likelySector(physics, 0.65));
  // An angular momentum L costs about L²/4E.
  const costOf = (m: number): number => (m - wanted) ** 2 / (4 * particles ** 1.5);
  const proposals: Proposal[] = [{ family: withoutVortices(particles), excess: costOf(0) }];
  for (let centre = 0; centre <= MOST_IN_CENTRE; centre++) {
    for (const ring of RING_SIZES) {
      const count = centre + ring;
      if (count === 0) continue;
      // The m and the pattern of a rotating Bose gas, whose centre fills from about six vortices on.
      const perParticle = ring === 0 ? centre : Math.min(0.87 * count, 0.58 * count + 0.8);
      const natural = particles * perParticle;
      const misfit = count === 1 ? 0 : (centre - Math.max(0, (count - 4.2) / 2.5)) ** 2;
      proposals.push({
        ...withVortices(particles, { centre, ring }, (wanted + 3 * natural) / 4),
        excess: costOf(natural) + 0.15 * Math.sqrt(particles) * misfit,
      });
      // Repulsion makes a crystal, which favours the m that its symmetry allows, at the least |L|.
      if (physics.coulomb > 0 && centre <= 1 && ring > 0) {
        const excess = 0.03 * count * Math.sqrt(particles) + costOf(natural) / 4;
        proposals.push({
          ...withVortices(particles, { centre, ring }, likelySector(physics, 0)),
          excess,
        });
      }
    }
  }
  const least = Math.min(...proposals.map(({ excess }) => excess));
  return proposals.map((proposal) => ({ ...proposal, excess: proposal.excess - least }));
}

/** It is left unprojected where a projection would be too slow. */
export function firstMixedCondensates(physics: Physics, flavours: number): Proposal[] {
  const { particles } = physics;
  const totalDegree = Math.max(1, Math.round(likelySector(physics, 0.35)));
  const family: Condensates = {
    kind: 'condensates',
    populations: evenPopulations(particles, flavours),
    degree: Math.ceil((2 * totalDegree) / particles) + 1,
    products: FIRST_PRODUCTS,
    totalDegree,
  };
  const isTooSlow = projectionTerms(family) > MOST_TERMS.mixed;
  return [{ family: isTooSlow ? { ...family, totalDegree: null } : family, excess: 0 }];
}

function nearbyMixedCondensates(family: Condensates): Proposal[] {
  const { populations, totalDegree } = family;
  const proposals: Proposal[] = [];
  for (const change of [-1, 1, -2, 2, -3, 3]) {
    if (totalDegree === null || totalDegree + change < 1) continue;
    const excess = (0.8 * change ** 2) / sumOf(populations) ** 1.5;
    proposals.push({ family: { ...family, totalDegree: totalDegree + change }, excess });
  }
  // Even populations hold every multiplet, so others only make some of them easier to find.
  for (const [from, source] of populations.entries()) {
    for (const [to, target] of populations.entries()) {
      if (from === to || source === 1) continue;
      const moved = populations.with(from, source - 1).with(to, target + 1);
      proposals.push({
        family: { ...family, populations: moved.toSorted((a, b) => b - a) },
        excess: 0.12 * Math.sqrt(sumOf(populations)),
      });
    }
  }
  return proposals;
}

/** The next angular momenta that its vortices allow, and with flavours the next populations. */
export function nearbyCondensates(family: Condensates, vortices?: Vortices): Proposal[] {
  if (isMixedCondensate(family)) return nearbyMixedCondensates(family);
  if (!vortices || vortices.ring === 0) return [];
  const [particles] = family.populations;
  const steps = hasInnerRing(vortices) ? [vortices.centre, vortices.ring] : [vortices.ring];
  return steps
    .flatMap((step) => [-step, step])
    .map((change) => withVortices(particles, vortices, family.totalDegree! + change))
    .map((shape) => ({ ...shape, excess: 0 }));
}

/** The state that a candidate of this `level` goes on with: the same, or one with more coefficients. */
export function grown(family: Condensates, level: number): Condensates {
  const isMixed = isMixedCondensate(family);
  const kind = isMixed ? 'mixed' : 'oneFlavour';
  const doublings = DOUBLING_LEVELS[kind].filter((from) => from <= level).length;
  const wanted = (isMixed ? FIRST_PRODUCTS : 1) * 2 ** doublings;
  if (family.products >= wanted || family.totalDegree === 0) return family;
  const degree = family.degree + (isMixed ? 0 : 1);
  const larger = { ...family, products: 2 * family.products, degree };
  const coefficients = larger.products * family.populations.length * (degree + 1);
  const isTooLarge = coefficients > MOST_COEFFICIENTS || projectionTerms(larger) > MOST_TERMS[kind];
  return isTooLarge ? family : larger;
}
