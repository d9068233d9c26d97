// e between evenly spaced α. It may have cusps, so the interpolation is linear, and its error allows for one.
import type { Energy } from '../../methods/trial/types';
import { exclusionParameter } from '../../theory/exclusion';
import { wholeNumberOf } from '../../values/parse';

/** Toward the boson point nothing holds the ratio below, so its error grows by this factor. */
const WIDENING_AT_BOSONS = 2;
/** So many α on each side show how large a cusp may be. One alone could be straight by chance. */
const WITNESSES = 2;

export interface Interpolated extends Energy {
  isInterpolated: boolean;
}

/** e over that of exclusion statistics, which is near 1 for every α. */
function ratiosOf(known: readonly Energy[]): Energy[] {
  const [, ...ratios] = known.map(({ value, error }, k) => {
    const exclusion = exclusionParameter(k / (known.length - 1));
    return { value: value / exclusion, error: error / exclusion };
  });
  return [{ value: ratios[0].value, error: WIDENING_AT_BOSONS * ratios[0].error }, ...ratios];
}

/** How far each value lies off the line through its neighbours. A cusp halfway between two α lies as far off their line. */
function bendsOf(ratios: readonly Energy[]): number[] {
  return ratios.map(({ value }, k) => {
    const [before, after] = [ratios[k - 1], ratios[k + 1]];
    return before && after ? Math.abs(value - (before.value + after.value) / 2) : 0;
  });
}

/** `known` has e at α = 0, 1/n, … 1. */
export function interpolatorOf(known: readonly Energy[]): (alpha: number) => Interpolated {
  const ratios = ratiosOf(known);
  const bends = bendsOf(ratios);
  return (alpha) => {
    const place = alpha * (known.length - 1);
    const match = known[wholeNumberOf(place)];
    // Beside bosons even the smallest α has an energy.
    const isTiny = alpha > 0 && match === known[0];
    if (match && !isTiny) return { value: match.value, error: match.error, isInterpolated: false };

    const left = Math.floor(place);
    const along = place - left;
    const between = (part: keyof Energy): number =>
      (1 - along) * ratios[left][part] + along * ratios[left + 1][part];
    const nearBends = bends.slice(Math.max(0, left + 1 - WITNESSES), left + 1 + WITNESSES);
    const cusp = 4 * along * (1 - along) * Math.max(...nearBends);
    const exclusion = exclusionParameter(alpha);
    return {
      value: exclusion * between('value'),
      error: exclusion * (between('error') + cusp),
      isInterpolated: true,
    };
  };
}
