// The error from events so rare that the scatter of the bins may not show them.
import { errorOf, type Measured } from '../../analysis/measured';
import { pairCount, particleCount } from '../../combinatorics/partitions';
import { sampledAlphasOf } from '../../engine/alphas';
import { RINGS } from '../../engine/trap/record';
import { samplesOf, type Tally } from '../../paths/tally';
import { kinkDistancesOf } from '../../systems/statistics/table';
import type { Isotherm } from './isotherm';

/** With so many events, the scatter is far larger than a few more of them. */
const PLENTY = 1000;
/** The weight of about two events, in samples. A winding can turn the phase from 1 to −1. */
const MISSED = { meeting: 0.5, visit: 2, winding: 4 };

/**
 * The error from missed events, as a part of the size of a sample. An event is a sample whose phase differs from that of bosons.
 * For a ring, `visits` is the part of the samples that reach it.
 */
export function unseenPart(
  tally: Tally,
  temperature: number,
  alpha: number,
  visits?: number,
): number {
  const { partition, estimator } = tally.problem;
  const [particles, samples] = [particleCount(partition), samplesOf(tally)];
  const { folded } = sampledAlphasOf(tally.problem).placeOf(alpha);
  // Without an exchange, a pair must happen to lie within a thermal wavelength.
  const meeting =
    partition.length < particles ? 1 : Math.min(1, pairCount(particles) / (2 * temperature ** 2));
  const missed = visits === undefined ? MISSED.meeting : MISSED.visit;
  const errors = [...new Set(kinkDistancesOf(tally.problem, folded))].map((distance) => {
    const wholeEffect = Math.min(1, (particles ** 2 * distance) / 2);
    // `smooth` gives each meeting its small share. `count` waits for a winding of about 1/α.
    const isSmooth = estimator === 'smooth';
    const rate = isSmooth ? meeting : meeting * distance;
    const error = isSmooth
      ? (wholeEffect * missed) / samples
      : Math.min(wholeEffect, MISSED.winding / samples);
    return samples * (visits ?? 1) * rate < PLENTY ? error : 0;
  });
  return Math.max(...errors);
}

/** A ring's error is at least this part of the largest among its neighbours, so many to each side. */
const LATTICE_FLOOR = { part: 0.5, neighbours: 2 };

/**
 * The distance of two anyons is drawn from a lattice of one dimension. A ring then holds n or n + 1 points
 * of each bin, and one of the two can be so rare that no bin has it. The neighbouring rings show what
 * such a point weighs. `rings` are those of the density and then those of the pair distance.
 */
export function withLatticeErrors({ particles, tallies }: Isotherm, rings: Measured[]): Measured[] {
  if (particles > 2 || tallies[0].problem.estimator !== 'smooth') return rings;
  const { part, neighbours } = LATTICE_FLOOR;
  const pairRings = rings.slice(RINGS);
  const errors = pairRings.map(errorOf);
  const raised = pairRings.map((ring, k) => {
    const least = part * Math.max(...errors.slice(Math.max(0, k - neighbours), k + neighbours + 1));
    const missing = Math.sqrt(Math.max(0, least ** 2 - errors[k] ** 2));
    return { ...ring, shifts: Float64Array.of(...ring.shifts, missing) };
  });
  return [...rings.slice(0, RINGS), ...raised];
}
