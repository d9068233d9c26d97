// The error from events so rare that the scatter of the bins may not show them.
import { pairCount, particleCount } from '../../combinatorics/partitions';
import type { Tally } from '../../runs/data';
import { samplesOf } from '../../runs/tally';
import { foldAlpha } from '../../values/angles';

/** With so many events, the scatter is far larger than a few more of them. */
const PLENTY = 1000;
/** The weight of about two events, in samples. A winding can turn the phase from 1 to −1. */
const MISSED = { meeting: 0.5, visit: 2, winding: 4 };

/**
 * As a part of the size of a sample. An event is a sample whose phase differs from that of bosons.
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
  const distance = foldAlpha(alpha);
  // Without an exchange, a pair must happen to lie within a thermal wavelength.
  const meeting =
    partition.length < particles ? 1 : Math.min(1, pairCount(particles) / (2 * temperature ** 2));
  const wholeEffect = Math.min(1, (particles ** 2 * distance) / 2);
  // `smooth` gives each meeting its small share. `count` waits for a winding of about 1/α.
  const [rate, error] =
    estimator === 'smooth'
      ? [meeting, (wholeEffect * MISSED[visits === undefined ? 'meeting' : 'visit']) / samples]
      : [meeting * distance, Math.min(wholeEffect, MISSED.winding / samples)];
  return samples * (visits ?? 1) * rate < PLENTY ? error : 0;
}
