// What tables and plots show of an equation of state, whatever its kind.
import type { AnyEos } from '../../gas/eos/run';
import { fractionText } from '../../values/number';
import { wordingOf } from '../statistics/table';
import type { Panel } from './panels';

export interface EosView {
  /** In the user's order. */
  quantities?: string[];
  compare: boolean;
}

export function shownPanelsOf(result: AnyEos, { quantities }: EosView): Panel[] {
  const panels = wordingOf(result)
    .eos.panelsOf(result)
    .filter(({ isAbsent }) => !isAbsent);
  // In the plane the energy would only repeat the pressure.
  const onRequest = 'fugacity' in result ? [] : ['energy', 'susceptibility'];
  if (!quantities) return panels.filter(({ quantity }) => !onRequest.includes(quantity));
  return quantities.flatMap((name) => panels.filter(({ quantity }) => quantity === name));
}

/** The heading for results that differ only in α. */
export function eosHeading(results: readonly AnyEos[]): string {
  const { anyons, eos } = wordingOf(results[0]);
  const atAlpha = results.length === 1 ? ` at α = ${fractionText(results[0].alpha)}` : '';
  return eos.headingOf(results, anyons, atAlpha);
}
