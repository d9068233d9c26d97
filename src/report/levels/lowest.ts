// Which levels a figure draws: at each α, the lowest.
import type { AnyLevelsResult } from '../../methods/twisted/types';

export type AnyLevel = AnyLevelsResult['levels'][number];

/** An interval that is wider than this, in ħω, would hide the others. */
const WIDEST_DRAWN = 2;
/** Exact levels that differ by less are degenerate. */
export const SAME_ENERGY = 1e-9;

export function middleOf({ lower, upper }: AnyLevel): number {
  return (lower + upper) / 2;
}

export function mayBeGround({ groundState }: AnyLevelsResult, level: AnyLevel): boolean {
  const { upper } = groundState.find(({ alpha }) => alpha === level.alpha)!;
  return upper === null || level.lower <= upper + SAME_ENERGY;
}

/** The levels that are known well enough to draw, lowest first. */
export function drawableLevels(result: AnyLevelsResult, alpha: number): AnyLevel[] {
  return result.levels
    .filter((level) => level.alpha === alpha)
    .filter((level) => level.upper - level.lower <= WIDEST_DRAWN || mayBeGround(result, level))
    .sort((a, b) => middleOf(a) - middleOf(b));
}

/** The first `count` of the `drawable` levels, those degenerate with them, and any that may be the ground state. */
export function lowestLevels(
  result: AnyLevelsResult,
  drawable: AnyLevel[],
  count: number,
): AnyLevel[] {
  const highest = Math.max(...drawable.slice(0, count).map(middleOf));
  return drawable.filter(
    (level) => middleOf(level) <= highest + SAME_ENERGY || mayBeGround(result, level),
  );
}
