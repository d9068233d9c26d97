// Thermodynamics from virial coefficients, against x = ρλ², with k_B = 1.
import { boseVirial, exclusionPotential } from '../../theory/exclusion';
import { bisect, integrate } from '../../theory/numerics';

/**
 * The Bose gas in closed form, plus the terms (A_N − A_N(bosons)) x^N. With the term N = 2 alone
 * that is exclusion statistics, which is exact for bosons and fermions at any density.
 */
export interface Gas {
  flavours: number;
  /** A_N − A_N(bosons), indexed by N. */
  excess: readonly number[];
}

export const UNIFORM_QUANTITIES = [
  'pressure',
  'chemicalPotential',
  'energy',
  'entropy',
  'heatCapacity',
  'compressibility',
] as const;
export const TRAP_QUANTITIES = [
  'centralDensity',
  'particles',
  'logPartitionFunction',
  'energy',
  'entropy',
  'heatCapacity',
] as const;

export type UniformQuantity = (typeof UNIFORM_QUANTITIES)[number];
export type TrapQuantity = (typeof TRAP_QUANTITIES)[number];

/** The search for the centre of a trap ends at this density. */
const MAX_CENTRAL_DENSITY = 1e4;

export function gasOf(virial: readonly number[], flavours: number): Gas {
  const excess = virial.map((A, n) => (n < 2 ? 0 : A - boseVirial(n) / flavours ** (n - 1)));
  // Rounding must not stand in for a coefficient, since a high density would magnify it.
  return { flavours, excess: excess.map((value) => (Math.abs(value) < 1e-12 ? 0 : value)) };
}

/** Σ weight(N) × excess_N × x^(N−1). */
function series({ excess }: Gas, x: number, weight: (n: number) => number): number {
  return excess.reduce((sum, A, n) => (A === 0 ? sum : sum + weight(n) * A * x ** (n - 1)), 0);
}

/** ∂(βP)/∂ρ of bosons with one flavour. */
function boseStiffness(x: number): number {
  return x === 0 ? 1 : x / Math.expm1(x);
}

/** βP/ρ of bosons with one flavour. */
function bosePressure(x: number): number {
  if (x < 1) return integrate((t) => boseStiffness(t * x), 1, 2);
  let sum = Math.PI ** 2 / 6;
  for (let k = 1; k * x < 40; k++) sum -= Math.exp(-k * x) * (x / k + 1 / k ** 2);
  return sum / x;
}

function pressure(gas: Gas, x: number): number {
  return bosePressure(x / gas.flavours) + series(gas, x, () => 1);
}

function stiffness(gas: Gas, x: number): number {
  return boseStiffness(x / gas.flavours) + series(gas, x, (n) => n);
}

export function potential(gas: Gas, x: number): number {
  return exclusionPotential(0, x / gas.flavours) + series(gas, x, (n) => n / (n - 1));
}

/** βP/ρ, βμ, βE/N, S/N, C_V/N and ∂ρ/∂(βP). The gas is scale invariant, so E = P × area. */
export function uniformState(gas: Gas, x: number): Record<UniformQuantity, number> {
  const y = x / gas.flavours;
  return {
    pressure: pressure(gas, x),
    chemicalPotential: potential(gas, x),
    energy: pressure(gas, x),
    // Term by term, so that A₂ drops out of these two exactly.
    entropy:
      2 * bosePressure(y) - exclusionPotential(0, y) + series(gas, x, (n) => (n - 2) / (n - 1)),
    heatCapacity: 2 * bosePressure(y) - boseStiffness(y) + series(gas, x, (n) => 2 - n),
    compressibility: 1 / stiffness(gas, x),
  };
}

/** NaN where the gas turns unstable, or condenses, before it reaches this fugacity. */
function densityAt(gas: Gas, fugacity: number): number {
  const shortfall = (x: number): number => potential(gas, x) - Math.log(fugacity);
  let high = Math.min(fugacity, 1);
  for (; shortfall(high) < 0; high *= 1.1) {
    if (!(stiffness(gas, high) > 0) || high > MAX_CENTRAL_DENSITY) return NaN;
  }
  return stiffness(gas, high) > 0 ? bisect(shortfall, 0, high) : NaN;
}

/**
 * A wide trap by the local density: (βħω)² N is βPλ² at the centre, and (βħω)² ln Ξ is its integral
 * over βμ. Energy, entropy and heat capacity are per particle, the last at fixed N and ω.
 */
export function trapState(gas: Gas, fugacity: number): Record<TrapQuantity, number> {
  const x = fugacity === 0 ? 0 : densityAt(gas, fugacity);
  const P = pressure(gas, x);
  const panels = 4 + Math.ceil(x / gas.flavours);
  const mean = integrate((t) => pressure(gas, t * x) * stiffness(gas, t * x), 1, panels);
  return {
    centralDensity: x,
    particles: x * P,
    logPartitionFunction: x * mean,
    energy: (2 * mean) / P,
    entropy: (3 * mean) / P - Math.log(fugacity),
    heatCapacity: (6 * mean) / P - 4 * P,
  };
}
