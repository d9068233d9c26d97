// The temperatures at which a run samples the levels. They follow from the settings alone, and never
// from the samples, so that their choice cannot bias an interval.
import { fermionDepthAt } from '../../engine/trap/ideal';
import { abelianAlphaOf } from '../../systems/statistics/table';
import { fermiEnergy } from '../../theory/sectors/exact';
import { exclusionOf } from '../../theory/trap/exact';
import type { Anyons } from '../trap/anyons';

/** The depths of the rungs, from the best one for a second of CPU time. */
const RUNG_DEPTHS = [-1.5, 0.5, 2.5, 4.5];
/** The least ratio between the temperatures that only the easier α use. */
const COLD_STEP = 1.3;
/** A state deeper than this is not sampled, as no run could learn from it. */
const DEEPEST_SAMPLED = 16.5;
/** Excited sectors lie at least about so far above the ground state of bosons, also at small α. */
const LEAST_EXCITATION = 1.5;
/** The values of w = ħω/kT to choose from, so that runs with other α share many. */
const FREQUENCIES = [0.75, 0.875, 1, 1.125, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 5, 6, 8];

/** Two or three anyons resolve levels far above their ground state. */
const LEAST_LISTED_ENERGY = 9;

export const LADDER_RANGE = [1 / FREQUENCIES.at(-1)!, 1 / FREQUENCIES[0]];

/** Roughly ln Z(0) − ln Z(α). With many flavours there is no exclusion, but the anyons still repel. */
export function sectorDepthOf(anyons: Anyons, temperature: number, givenAlpha: number): number {
  const { particles, flavours } = anyons;
  const alpha = abelianAlphaOf(anyons, givenAlpha);
  const [ofAll, ofOne] = [flavours, 1].map((count) =>
    fermionDepthAt(particles, temperature, count),
  );
  const depth = exclusionOf(alpha) * ofAll + 2 * alpha * (1 - alpha) * (ofOne - ofAll);
  return Math.max(depth, LEAST_EXCITATION / temperature);
}

/** The depth at which a second of CPU time gives the narrowest intervals. It is a fit to four to six anyons. */
export function bestDepth(particles: number): number {
  return 1.6 * (particles - 2);
}

export function isWorthSampling(anyons: Anyons, temperature: number, alpha: number): boolean {
  const isWarmest = temperature >= LADDER_RANGE[1];
  return isWarmest || sectorDepthOf(anyons, temperature, alpha) <= DEEPEST_SAMPLED;
}

function rungsFor(anyons: Anyons, alpha: number): number[] {
  const temperatures = FREQUENCIES.map((w) => 1 / w).filter((temperature) =>
    isWorthSampling(anyons, temperature, alpha),
  );
  return RUNG_DEPTHS.map((offset) => {
    const depth = bestDepth(anyons.particles) + offset;
    const misses = temperatures.map((temperature) =>
      Math.abs(sectorDepthOf(anyons, temperature, alpha) - depth),
    );
    return temperatures[misses.indexOf(Math.min(...misses))];
  });
}

/** The rungs of the hardest α, and colder ones in wider steps for the easier α. The warmest comes first. */
export function ladderFor(anyons: Anyons, alphas: readonly number[]): number[] {
  if (alphas.length === 0) return [];
  const byDepth = alphas.toSorted(
    (a, b) => sectorDepthOf(anyons, 1, a) - sectorDepthOf(anyons, 1, b),
  );
  const ladder = [...new Set(rungsFor(anyons, byDepth.at(-1)!))];
  const coldest = rungsFor(anyons, byDepth[0]).at(-2)!;
  for (const w of FREQUENCIES) {
    if (1 / w >= coldest && w * ladder.at(-1)! > COLD_STEP) ladder.push(1 / w);
  }
  return ladder;
}

/**
 * The sectors with |L| up to this are fitted. The others lie above N + |L|, and so above the ground state.
 * It belongs to the file format, as stored runs have only enough twists for it.
 */
export function widestSector(particles: number): number {
  return Math.max(fermiEnergy(particles) + 2, LEAST_LISTED_ENERGY) - particles;
}

/**
 * A sum over so many twists cannot tell L from L ± 2 twists. This many leave less than 10⁻⁸ of the trace in
 * the sectors that are taken for a fitted one.
 */
export function twistsFor(particles: number, temperature: number): number {
  const thermalTail = (18 + 2 * particles) * temperature;
  return Math.ceil(widestSector(particles) - 1 + thermalTail / 2);
}
