// Which determinants to try: the fillings of Landau levels, ranked by a model of the average field.
import { pairCount } from '../../../combinatorics/partitions';
import { isSafeDeterminant } from '../../../engine/trial/safety';
import type { Determinants, Orbital } from '../../../engine/trial/state';
import { leastBy, sumOf } from '../../../values/list';
import type { Physics } from './search';
import { evenPopulations, fillingText, hasNoGap, levelsOf, type Proposal } from './shapes';

/** What a step to the next Landau level may cost, in steps of p. Fermions have 1. */
const LEVEL_SPACINGS = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 13, 16, 20, 25, 32, 40, 64];
/** The model does not know that a gap in a level costs about this much more. */
const GAP_COST = 0.5;

type Filling = readonly (readonly Orbital[])[];

/** The same filling is always written the same way. */
function determinantsOf(filling: Filling): Determinants {
  const orbitals = filling.map((ofFlavour) => ofFlavour.toSorted((a, b) => a.n - b.n || a.p - b.p));
  orbitals.sort((a, b) => b.length - a.length || (fillingText(a) < fillingText(b) ? 1 : -1));
  return { kind: 'determinants', orbitals };
}

/** Each flavour takes the orbitals with the least p + spacing × n, in at most so many `levels`. */
export function lowestFilling(
  populations: readonly number[],
  spacing: number,
  levels = Math.max(...populations),
): Determinants {
  const lowest = (count: number): Orbital[] =>
    Array.from({ length: count * levels }, (_, k) => ({ p: k % count, n: Math.floor(k / count) }))
      .sort((a, b) => a.p + spacing * a.n - (b.p + spacing * b.n))
      .slice(0, count);
  return determinantsOf(populations.map(lowest));
}

/**
 * A guess at the energy, up to a constant. Fermions in the oscillator's orbitals, with the anyons' flux
 * spread evenly, have E² = Q² − M² + L², where Q = Σ(p + n + 1) and M = Σ(p − n). Anyons prefer a larger L,
 * and shun the levels beyond the 1/ν that they fill in the plane. The factors are fitted to optimised states.
 */
function modelEnergy({ particles, alpha }: Physics, filling: Filling): number {
  const [orbitals, nu, root] = [filling.flat(), 1 - alpha, Math.sqrt(particles)];
  const Q = sumOf(orbitals.map(({ p, n }) => p + n + 1));
  const M = sumOf(orbitals.map(({ p, n }) => p - n));
  const L = M - nu * pairCount(particles);
  const overfilling = sumOf(orbitals.map(({ n }) => Math.max(0, nu * (n + 1) - 1)));
  const gaps = filling.flatMap(levelsOf).filter((level) => !hasNoGap(level)).length;
  const averageField = Math.sqrt(Q ** 2 - M ** 2 + L ** 2);
  return 0.56 * averageField - (0.9 * nu * L) / root + 0.7 * root * overfilling + GAP_COST * gaps;
}

/** For each number of levels, the safe filling that the model likes best. No single moves lead downhill from one to another. */
export function firstFillings(physics: Physics, flavours: number): Proposal[] {
  const populations = evenPopulations(physics.particles, flavours);
  const energyOf = ({ orbitals }: Determinants): number => modelEnergy(physics, orbitals);
  const best: Determinants[] = [];
  for (let levels = 1; levels <= Math.sqrt(2 * populations[0]) + 1; levels++) {
    const safe = LEVEL_SPACINGS.map((spacing) =>
      lowestFilling(populations, spacing, levels),
    ).filter(({ orbitals }) =>
      orbitals.every((ofFlavour) => isSafeDeterminant(ofFlavour, physics.alpha)),
    );
    if (safe.length > 0) best.push(leastBy(safe, energyOf));
  }
  const least = Math.min(...best.map(energyOf));
  return best.map((family) => ({ family, excess: energyOf(family) - least }));
}

/** The orbitals that a particle may leave: the last two of each level. */
function outerOrbitals(orbitals: readonly Orbital[]): Orbital[] {
  const levels = levelsOf(orbitals);
  return orbitals.filter(({ p, n }) => levels[n].slice(-2).includes(p));
}

/** The orbitals that it may enter: any gap, the next two of each level, and those of a new level. */
function freeOrbitals(orbitals: readonly Orbital[]): Orbital[] {
  return [...levelsOf(orbitals), []].flatMap((level, n) =>
    Array.from({ length: level.length + 2 }, (_, p) => ({ p, n })).filter(
      ({ p }) => !level.includes(p),
    ),
  );
}

/** The fillings in which one particle has moved, within its flavour or to another. No flavour empties. */
export function nearbyFillings(physics: Physics, { orbitals }: Determinants): Proposal[] {
  const energy = modelEnergy(physics, orbitals);
  const proposals: Proposal[] = [];
  for (const [from, source] of orbitals.entries()) {
    for (const left of outerOrbitals(source)) {
      const rest = orbitals.with(
        from,
        source.filter((orbital) => orbital !== left),
      );
      for (const [to, target] of rest.entries()) {
        if (to !== from && source.length === 1) continue;
        for (const entered of freeOrbitals(target)) {
          const filling = rest.with(to, [...target, entered]);
          const excess = modelEnergy(physics, filling) - energy;
          proposals.push({ family: determinantsOf(filling), excess });
        }
      }
    }
  }
  return proposals;
}
