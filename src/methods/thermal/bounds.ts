// Chooses, from the bounds on the ground state that the temperatures give, the one to report.

export interface Bound {
  value: number;
  error: number;
  temperature: number;
}

/**
 * By how many errors one of so many rivals must be tighter. Among equal bounds, noise then makes
 * one pass in about 2 % of the runs, however many there are.
 */
function marginFor(rivals: number): number {
  return Math.sqrt(4 + 2 * Math.log(rivals));
}

/**
 * The true bounds tighten as T falls. The tightest estimate would be the one that noise has pushed
 * furthest, so this takes the most precise bound that no colder one beats by more than noise could.
 */
export function chosenBound(bounds: readonly Bound[], side: 'lower' | 'upper'): Bound | undefined {
  const direction = side === 'lower' ? 1 : -1;
  const isBeaten = (bound: Bound): boolean => {
    const rivals = bounds.filter(({ temperature }) => temperature < bound.temperature);
    return rivals.some(
      (rival) =>
        direction * (rival.value - bound.value) >
        marginFor(rivals.length) * Math.hypot(rival.error, bound.error),
    );
  };
  return bounds
    .filter((bound) => !isBeaten(bound))
    .sort((a, b) => a.error - b.error || a.temperature - b.temperature)
    .at(0);
}
