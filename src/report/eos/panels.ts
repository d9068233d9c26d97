// The quantities and the axis of an equation of state, with their names.
import type { Band } from '../../gas/eos/curves';
import type { EosCurve } from '../../gas/eos/eos';
import type { UniformQuantity, WideTrapQuantity } from '../../gas/eos/gas';
import type { AnyEos } from '../../gas/eos/run';

export interface Label {
  words: string;
  symbol: string;
  latex: string;
}

export type EosQuantity = UniformQuantity | WideTrapQuantity | 'susceptibility';

// prettier-ignore
export const LABELS = {
  density: { words: 'Density', symbol: 'ρλ²', latex: '\\rho\\lambda^2' },
  temperature: { words: 'Temperature', symbol: 'T/T_F', latex: 'T/T_F' },
  fugacity: { words: 'Fugacity', symbol: 'z', latex: 'z' },
  pressure: { words: 'Pressure', symbol: 'βP/ρ', latex: '\\beta P/\\rho' },
  chemicalPotential: { words: 'Chemical potential', symbol: 'βμ', latex: '\\beta\\mu' },
  energy: { words: 'Energy', symbol: 'βE/N', latex: '\\beta E/N' },
  entropy: { words: 'Entropy', symbol: 'S/Nk', latex: 'S/Nk' },
  heatCapacity: { words: 'Heat capacity', symbol: 'C/Nk', latex: 'C/Nk' },
  compressibility: { words: 'Compressibility', symbol: '∂ρ/∂(βP)', latex: '\\partial\\rho/\\partial(\\beta P)' },
  susceptibility: { words: 'Flavour susceptibility', symbol: 'χ', latex: '\\chi' },
  centralDensity: { words: 'Central density', symbol: 'ρ₀λ²', latex: '\\rho_0\\lambda^2' },
  particles: { words: 'Particles', symbol: '(βħω)² N', latex: '(\\beta\\hbar\\omega)^2 N' },
  logPartitionFunction: { words: 'Log partition function', symbol: '(βħω)² ln Ξ', latex: '(\\beta\\hbar\\omega)^2 \\ln\\Xi' },
} satisfies Record<string, Label>;

/** The variable that runs over the states. */
export interface StateAxis extends Label {
  name: 'density' | 'temperature' | 'fugacity';
  points: number[];
}

/** One quantity at every state: a column of a table, or a chart of a plot. */
export interface Panel extends Label {
  quantity: EosQuantity;
  /** As in CSV: the quantity, with its species if it has one. */
  name: string;
  /** The best values, and whether each is reliable. */
  best: Band;
  reliable: boolean[];
  /** The plain series and the other theories, where `best` is resummed. Without it, `best` is the plain series. */
  curve?: EosCurve;
  /** How far along the axis the resummed values are reliable. */
  reach?: number;
  /** Set for a species that has no particles. */
  isAbsent?: boolean;
}

export function titleOf({ words, symbol }: Label): string {
  return `${words} ${symbol}`;
}

export function axisOf(result: AnyEos): StateAxis {
  const axis = (name: StateAxis['name'], points: number[]): StateAxis => ({
    name,
    points,
    ...LABELS[name],
  });
  if ('fugacity' in result) return axis('fugacity', result.fugacity);
  if ('temperature' in result && result.temperature) return axis('temperature', result.temperature);
  return axis('density', result.density);
}
