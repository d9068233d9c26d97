// The equation of state of one species, abelian or not. Its series is resummed.
import { statesOf, type EosCurve, type EosResult } from '../../gas/eos/eos';
import { UNIFORM_QUANTITIES, WIDE_TRAP_QUANTITIES } from '../../gas/eos/gas';
import { ROUNDING } from '../../values/parse';
import type { Wording } from '../statistics/wording';
import { axisOf, LABELS, type EosQuantity, type Panel } from './panels';

function panelsOf(result: EosResult): Panel[] {
  const points = result.trap ? result.fugacity : result.density;
  const isByTemperature = axisOf(result).name === 'temperature';
  const panelOf = (quantity: EosQuantity, curve: EosCurve, reach: number): Panel => ({
    ...LABELS[quantity],
    quantity,
    name: quantity,
    best: curve.resummed,
    reliable: points.map((point) => point <= reach * (1 + ROUNDING)),
    curve,
    reach: isByTemperature ? statesOf(result) / reach : reach,
  });
  if (result.trap)
    return WIDE_TRAP_QUANTITIES.map((name) => panelOf(name, result[name], result.reach[name]));
  const { susceptibility, reach } = result;
  const panels = UNIFORM_QUANTITIES.map((name) => panelOf(name, result[name], reach[name]));
  if (susceptibility) panels.push(panelOf('susceptibility', susceptibility, reach.susceptibility!));
  return panels;
}

function headingOf(results: readonly EosResult[], anyons: string, atAlpha: string): string {
  const gas = `Ideal ${anyons}${results[0].trap ? ' in a wide harmonic trap' : ''}${atAlpha}`;
  const inexact = results.filter(({ reach }) => reach.energy < Infinity);
  if (inexact.length === 0) return `${gas}, exact`;
  const orders = inexact.map(({ resummedOrder }) => resummedOrder);
  const [least, most] = [Math.min(...orders), Math.max(...orders)];
  if (least === most) return `${gas}, resummed up to A${most}`;
  return `${gas}, resummed up to A${most}, and at some α only up to A${least}`;
}

export const ONE_SPECIES_EOS: Wording['eos'] = { panelsOf, headingOf };
