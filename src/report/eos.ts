// What tables and plots show of an equation of state, whatever its kind.
import type { Band } from '../analysis/eos/curves';
import type { EosCurve, EosResult } from '../analysis/eos/eos';
import {
  TRAP_QUANTITIES,
  UNIFORM_QUANTITIES,
  type TrapQuantity,
  type UniformQuantity,
} from '../analysis/eos/gas';
import type { MixtureEos } from '../analysis/eos/mixture';
import type { AnyEos } from '../analysis/eos/run';
import { formatNumber, fractionText } from '../values/number';
import { mixtureText, SPECIES_NAMES } from '../values/species';

const TITLES: Record<UniformQuantity | TrapQuantity, string> = {
  pressure: 'Pressure βP/ρ',
  chemicalPotential: 'Chemical potential βμ',
  energy: 'Energy βE/N',
  entropy: 'Entropy S/Nk',
  heatCapacity: 'Heat capacity C/Nk',
  compressibility: 'Compressibility ∂ρ/∂(βP)',
  centralDensity: 'Central density ρλ²',
  particles: 'Particles (βħω)² N',
  logPartitionFunction: 'Partition function (βħω)² ln Ξ',
};

export interface Panel {
  name: string;
  title: string;
  /** The best values, and whether each is reliable. */
  lead: Band;
  reliable: boolean[];
  /** For one species, where `lead` is resummed. */
  curve?: EosCurve;
  reach?: number;
}

export interface Layout {
  axis: { name: string; title: string; points: number[] };
  panels: Panel[];
}

/** Of results that differ only in α. */
export function headingOf(results: readonly AnyEos[]): string {
  const [first] = results;
  const alphas = results.length === 1 ? ` at α = ${fractionText(first.alpha)}` : '';
  if ('fractions' in first) {
    return `Ideal anyons with ${mixtureText(first)}, in fractions ${first.fractions.map(formatNumber)}${alphas}, up to order ${first.order}`;
  }
  const { flavours, trap, order } = first;
  const kind = `${flavours > 1 ? ` with ${flavours} flavours` : ''}${trap ? ' in a wide harmonic trap' : ''}`;
  return `Ideal anyons${kind}${alphas}, resummed up to A${order}`;
}

const densityAxis = (points: number[]): Layout['axis'] => ({
  name: 'density',
  title: 'Density ρλ²',
  points,
});

function mixtureLayout(result: MixtureEos): Layout {
  const { reliable } = result;
  const potentials = result.chemicalPotential.map((lead, a) => ({
    name: `chemicalPotential_${SPECIES_NAMES[a]}`,
    title: `${TITLES.chemicalPotential} of ${SPECIES_NAMES[a]}`,
    lead,
    reliable,
  }));
  const [pressure, ...others] = (['pressure', 'energy', 'entropy', 'heatCapacity'] as const).map(
    (name) => ({ name, title: TITLES[name], lead: result[name], reliable }),
  );
  return { axis: densityAxis(result.density), panels: [pressure, ...potentials, ...others] };
}

function oneSpeciesLayout(result: EosResult): Layout {
  const axis = result.trap
    ? { name: 'fugacity', title: 'Fugacity z', points: result.fugacity }
    : densityAxis(result.density);
  const panelOf = (name: keyof typeof TITLES, curve: EosCurve, reach: number): Panel => ({
    name,
    title: TITLES[name],
    lead: curve.resummed,
    reliable: axis.points.map((point) => point <= reach),
    curve,
    reach,
  });
  const panels = result.trap
    ? TRAP_QUANTITIES.map((name) => panelOf(name, result[name], result.reach[name]))
    : UNIFORM_QUANTITIES.map((name) => panelOf(name, result[name], result.reach[name]));
  return { axis, panels };
}

export function layoutOf(result: AnyEos): Layout {
  return 'fractions' in result ? mixtureLayout(result) : oneSpeciesLayout(result);
}
