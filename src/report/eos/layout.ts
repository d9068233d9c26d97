// What tables and plots show of an equation of state, whatever its kind.
import type { Band } from '../../gas/eos/curves';
import { statesOf, type EosCurve, type EosResult } from '../../gas/eos/eos';
import {
  MIXTURE_QUANTITIES,
  WIDE_TRAP_QUANTITIES,
  UNIFORM_QUANTITIES,
  type WideTrapQuantity,
  type UniformQuantity,
} from '../../gas/eos/gas';
import type { MixtureEos } from '../../gas/eos/mixture';
import type { AnyEos } from '../../gas/eos/run';
import type { ModelName } from '../../theory/models';
import { fractionText, labelText } from '../../values/number';
import { ROUNDING } from '../../values/parse';
import { SPECIES_NAMES } from '../../values/species';
import { mixtureSubject } from '../text/mixture';
import { anyonsText } from '../text/model';

export interface EosView {
  /** In the user's order. */
  quantities?: string[];
  compare: boolean;
}

export interface Label {
  words: string;
  symbol: string;
  latex: string;
}

type Quantity = UniformQuantity | WideTrapQuantity;

// prettier-ignore
const LABELS = {
  density: { words: 'Density', symbol: 'ρλ²', latex: '\\rho\\lambda^2' },
  temperature: { words: 'Temperature', symbol: 'T/T_F', latex: 'T/T_F' },
  fugacity: { words: 'Fugacity', symbol: 'z', latex: 'z' },
  pressure: { words: 'Pressure', symbol: 'βP/ρ', latex: '\\beta P/\\rho' },
  chemicalPotential: { words: 'Chemical potential', symbol: 'βμ', latex: '\\beta\\mu' },
  energy: { words: 'Energy', symbol: 'βE/N', latex: '\\beta E/N' },
  entropy: { words: 'Entropy', symbol: 'S/Nk', latex: 'S/Nk' },
  heatCapacity: { words: 'Heat capacity', symbol: 'C/Nk', latex: 'C/Nk' },
  compressibility: { words: 'Compressibility', symbol: '∂ρ/∂(βP)', latex: '\\partial\\rho/\\partial(\\beta P)' },
  centralDensity: { words: 'Central density', symbol: 'ρ₀λ²', latex: '\\rho_0\\lambda^2' },
  particles: { words: 'Particles', symbol: '(βħω)² N', latex: '(\\beta\\hbar\\omega)^2 N' },
  logPartitionFunction: { words: 'Log partition function', symbol: '(βħω)² ln Ξ', latex: '(\\beta\\hbar\\omega)^2 \\ln\\Xi' },
} satisfies Record<string, Label>;

export interface Axis extends Label {
  name: 'density' | 'temperature' | 'fugacity';
  points: number[];
}

export interface Panel extends Label {
  quantity: Quantity;
  /** As in CSV: the quantity, with its species if it has one. */
  name: string;
  /** The best values, and whether each is reliable. */
  best: Band;
  reliable: boolean[];
  /** For one species, where `best` is resummed. The reach is in the unit of the axis. */
  curve?: EosCurve;
  reach?: number;
  /** Set for a species that has no particles. */
  isAbsent?: boolean;
}

export function modelIn(result: AnyEos): ModelName | undefined {
  return 'fractions' in result ? undefined : result.model;
}

export function titleOf({ words, symbol }: Label): string {
  return `${words} ${symbol}`;
}

/** The average field is a formula, and has no noise. */
export function averageFieldBand({ averageField, averageFieldTruncation }: EosCurve): Band {
  return {
    value: averageField,
    error: averageField.map(() => 0),
    truncation: averageFieldTruncation,
  };
}

export function axisOf(result: AnyEos): Axis {
  const axis = (name: Axis['name'], points: number[]): Axis => ({ name, points, ...LABELS[name] });
  if ('fugacity' in result) return axis('fugacity', result.fugacity);
  if ('temperature' in result && result.temperature) return axis('temperature', result.temperature);
  return axis('density', result.density);
}

function mixturePanels(result: MixtureEos): Panel[] {
  const { reliable } = result;
  return MIXTURE_QUANTITIES.flatMap((quantity): Panel[] => {
    const common = { ...LABELS[quantity], quantity, reliable };
    if (quantity !== 'chemicalPotential')
      return [{ ...common, name: quantity, best: result[quantity] }];
    return result.chemicalPotential.map((best, a) => ({
      ...common,
      name: `${quantity}_${SPECIES_NAMES[a]}`,
      symbol: `${common.symbol} of ${SPECIES_NAMES[a]}`,
      latex: `${common.latex}_${SPECIES_NAMES[a]}`,
      best,
      isAbsent: result.fractions[a] === 0,
    }));
  });
}

function oneSpeciesPanels(result: EosResult): Panel[] {
  const points = result.trap ? result.fugacity : result.density;
  const isByTemperature = axisOf(result).name === 'temperature';
  const panelOf = (quantity: Quantity, curve: EosCurve, reach: number): Panel => ({
    ...LABELS[quantity],
    quantity,
    name: quantity,
    best: curve.resummed,
    reliable: points.map((point) => point <= reach * (1 + ROUNDING)),
    curve,
    reach: isByTemperature ? statesOf(result) / reach : reach,
  });
  return result.trap
    ? WIDE_TRAP_QUANTITIES.map((name) => panelOf(name, result[name], result.reach[name]))
    : UNIFORM_QUANTITIES.map((name) => panelOf(name, result[name], result.reach[name]));
}

export function allPanelsOf(result: AnyEos): Panel[] {
  return 'fractions' in result ? mixturePanels(result) : oneSpeciesPanels(result);
}

export function shownPanelsOf(result: AnyEos, { quantities }: EosView): Panel[] {
  const panels = allPanelsOf(result).filter(({ isAbsent }) => !isAbsent);
  // In the plane the energy would only repeat the pressure.
  if (!quantities)
    return panels.filter(({ quantity }) => quantity !== 'energy' || 'fugacity' in result);
  return quantities.flatMap((name) => panels.filter(({ quantity }) => quantity === name));
}

/** The last coefficient in each result's best values. Undefined for those that are exact. */
function ordersOf(results: readonly AnyEos[]): (number | undefined)[] {
  return results.map((result) => {
    if ('fractions' in result) return result.order;
    return result.reach.energy === Infinity ? undefined : result.resummedOrder;
  });
}

/** The heading for results that differ only in α. */
export function headingOf(results: readonly AnyEos[]): string {
  const [first] = results;
  const alpha = results.length === 1 ? ` at α = ${fractionText(first.alpha)}` : '';
  if ('fractions' in first) {
    return `A mixture of ${mixtureSubject(first)}, in fractions ${first.fractions.map((fraction) => labelText(fraction))}${alpha}, up to order ${first.order}`;
  }
  const { flavours, model, trap } = first;
  const gas = `Ideal ${anyonsText(model)}${flavours > 1 ? ` with ${flavours} flavours` : ''}${trap ? ' in a wide harmonic trap' : ''}${alpha}`;
  const orders = ordersOf(results).filter((order) => order !== undefined);
  if (orders.length === 0) return `${gas}, exact`;
  const [least, most] = [Math.min(...orders), Math.max(...orders)];
  if (least === most) return `${gas}, resummed up to A${most}`;
  return `${gas}, resummed up to A${most}, and at some α only up to A${least}`;
}
