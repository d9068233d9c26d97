// Which points a fit can tell apart, and how rounding scatters them.
import { SYSTEMATIC_SHIFT, TALLY_SHIFTS } from '../../methods/cluster/observable';
import type { Datum } from './least-squares';

/** Two α must differ by this part of their distance to the nearer end. Between closer α, a fit would take rounding for a slope. */
const LEAST_STEP = 0.002;
/** This part of the systematic allowance varies roughly with α. The G_P of up to 4 particles scatter about a polynomial by 0.02 of it. */
const ROUGH_PART = 0.1;

/** The ascending α that are not too close to the last one kept. */
export function resolvedAlphas(alphas: readonly number[]): number[] {
  const kept: number[] = [];
  for (const alpha of alphas) {
    const step = alpha - (kept.at(-1) ?? 0);
    if (step >= LEAST_STEP * Math.min(alpha, 1 - alpha)) kept.push(alpha);
  }
  return kept;
}

export function resolvedData(data: readonly Datum[]): Datum[] {
  const kept = resolvedAlphas(data.map(({ x }) => x));
  return data.filter(({ x }) => kept.includes(x));
}

/** Rounding differs from one α to the next, and a fit with many terms magnifies that. */
export function withRoughness(data: readonly Datum[]): Datum[] {
  const shared = Math.max(...data.map(({ y }) => y.shifts.length));
  return data.map(({ x, y }, i) => {
    const shifts = new Float64Array(shared + i + 1);
    shifts.set(y.shifts);
    const allowances = Array.from(
      { length: y.shifts.length / TALLY_SHIFTS },
      (_, tally) => y.shifts[tally * TALLY_SHIFTS + SYSTEMATIC_SHIFT],
    );
    shifts[shared + i] = ROUGH_PART * Math.hypot(...allowances);
    return { x, y: { ...y, shifts } };
  });
}
