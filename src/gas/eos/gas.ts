// Thermodynamics of a scale-invariant gas against x = ρλ², with k_B = 1.
import { exclusionPotential } from '../../theory/exclusion';
import { bisect, integrate, quadratureOf } from '../../theory/numerics';
import { remembered } from '../../values/remembered';
import type { Excess, ExcessState } from './excess';

/**
 * The Bose gas in closed form, and an excess. With that of A₂ alone it is exclusion statistics, which
 * is exact for bosons and fermions at any density.
 */
export interface Gas {
  flavours: number;
  excess: Excess;
}

export const UNIFORM_QUANTITIES = [
  'pressure',
  'chemicalPotential',
  'energy',
  'entropy',
  'heatCapacity',
  'compressibility',
] as const;
export const MIXTURE_QUANTITIES = UNIFORM_QUANTITIES.filter((name) => name !== 'compressibility');
export const WIDE_TRAP_QUANTITIES = [
  'centralDensity',
  'particles',
  'logPartitionFunction',
  'energy',
  'entropy',
  'heatCapacity',
] as const;

export type UniformQuantity = (typeof UNIFORM_QUANTITIES)[number];
export type WideTrapQuantity = (typeof WIDE_TRAP_QUANTITIES)[number];

/** The gas in the plane or in a trap. A point is a density or a fugacity. */
export interface Setting<Quantity extends string> {
  quantities: readonly Quantity[];
  /** The highest density in the state of a point. NaN where there is no stable state. */
  densityAt(gas: Gas, point: number): number;
  pointAt(gas: Gas, density: number): number;
  /** `response` is how each of the `quantities` at this point changes with the excess, to first order. */
  stateAt(
    gas: Gas,
    point: number,
    density: number,
  ): {
    state: Record<Quantity, number>;
    response(change: Excess): number[];
  };
  /** A quicker one, for the many states that only decide how far a sum is reliable. */
  rough?: Setting<Quantity>;
}

/** The search for the centre of a trap ends at this density. */
const MAX_CENTRAL_DENSITY = 1e4;
const KEPT_DENSITIES = 1000;

/** ∂(βP)/∂ρ of bosons with one flavour. */
export function boseStiffness(x: number): number {
  return x === 0 ? 1 : x / Math.expm1(x);
}

function findBosePressure(x: number): number {
  if (x < 1) return integrate((t) => boseStiffness(t * x), 1, 2);
  let sum = Math.PI ** 2 / 6;
  for (let k = 1; k * x < 40; k++) sum -= Math.exp(-k * x) * (x / k + 1 / k ** 2);
  return sum / x;
}

/** βP/ρ of bosons with one flavour. Every α asks for it at the same densities. */
const bosePressure = remembered(findBosePressure, (x) => x, KEPT_DENSITIES);

/** βP/ρ, βμ, S/N and C_V/N of bosons with one flavour. */
export function boseState(x: number): Record<LinearQuantity, number> {
  const [pressure, chemicalPotential] = [bosePressure(x), exclusionPotential(0, x)];
  return {
    pressure,
    chemicalPotential,
    entropy: 2 * pressure - chemicalPotential,
    heatCapacity: 2 * pressure - boseStiffness(x),
  };
}

export type LinearQuantity = 'pressure' | 'chemicalPotential' | 'entropy' | 'heatCapacity';

/** What an excess adds to those four, and to ∂(βP)/∂ρ. */
export function addedBy({
  free,
  entropy,
  heatCapacity,
}: ExcessState): Record<LinearQuantity | 'stiffness', number> {
  const pressure = free + entropy;
  return {
    pressure,
    chemicalPotential: free + pressure,
    entropy,
    heatCapacity,
    stiffness: 2 * pressure - heatCapacity,
  };
}

function pressure(gas: Gas, x: number): number {
  return bosePressure(x / gas.flavours) + addedBy(gas.excess(x)).pressure;
}

function stiffness(gas: Gas, x: number): number {
  return boseStiffness(x / gas.flavours) + addedBy(gas.excess(x)).stiffness;
}

function potential(gas: Gas, x: number): number {
  return exclusionPotential(0, x / gas.flavours) + addedBy(gas.excess(x)).chemicalPotential;
}

/** βP/ρ, βμ, βE/N, S/N, C_V/N and ∂ρ/∂(βP). The gas is scale invariant, so E = P × area. */
export const PLANE: Setting<UniformQuantity> = {
  quantities: UNIFORM_QUANTITIES,
  densityAt: (_, density) => density,
  pointAt: (_, density) => density,
  stateAt(gas, x) {
    const [bose, added] = [boseState(x / gas.flavours), addedBy(gas.excess(x))];
    const sum = (quantity: LinearQuantity): number => bose[quantity] + added[quantity];
    const compressibility = 1 / (boseStiffness(x / gas.flavours) + added.stiffness);
    return {
      state: {
        pressure: sum('pressure'),
        chemicalPotential: sum('chemicalPotential'),
        energy: sum('pressure'),
        entropy: sum('entropy'),
        heatCapacity: sum('heatCapacity'),
        compressibility,
      },
      response(change) {
        const { pressure, chemicalPotential, entropy, heatCapacity, stiffness } = addedBy(
          change(x),
        );
        // In this order, as the square overflows for dense bosons.
        const softening = -compressibility * (compressibility * stiffness);
        return [pressure, chemicalPotential, pressure, entropy, heatCapacity, softening];
      },
    };
  },
};

/** The nodes for a mean over the densities from 0 to x, in panels that widen with the density. */
function nodesUpTo(x: number, fineness: number): { density: number; weight: number }[] {
  const end = Math.log1p(x);
  if (!(end > 0)) return [{ density: x, weight: 1 }];
  return quadratureOf(end, fineness * (1 + Math.ceil(end))).map((node) => ({
    density: Math.expm1(node.x),
    weight: (node.weight / x) * Math.exp(node.x),
  }));
}

/**
 * A wide trap by the local density: (βħω)² N is βPλ² at the centre, and (βħω)² ln Ξ is its integral
 * over βμ. Energy, entropy and heat capacity are per particle, the last at fixed N and ω.
 */
const trapOf = (fineness: number): Setting<WideTrapQuantity> => ({
  quantities: WIDE_TRAP_QUANTITIES,
  // NaN where the gas turns unstable, or condenses, before it reaches this fugacity.
  densityAt(gas, fugacity) {
    if (fugacity === 0) return 0;
    const shortfall = (x: number): number => potential(gas, x) - Math.log(fugacity);
    let high = Math.min(fugacity, 1);
    for (; shortfall(high) < 0; high *= 1.1) {
      if (!(stiffness(gas, high) > 0) || high > MAX_CENTRAL_DENSITY) return NaN;
    }
    return stiffness(gas, high) > 0 ? bisect(shortfall, 0, high) : NaN;
  },
  pointAt: (gas, density) => Math.exp(potential(gas, density)),
  stateAt(gas, fugacity, x) {
    const nodes = nodesUpTo(x, fineness);
    for (const node of nodes) node.weight *= stiffness(gas, node.density);
    /** The mean of f × ∂(βP)/∂ρ over the densities up to the central one. */
    const meanOf = (f: (density: number) => number): number => {
      let sum = 0;
      for (const { density, weight } of nodes) sum += weight * f(density);
      return sum;
    };
    const centralStiffness = stiffness(gas, x);
    const P = pressure(gas, x);
    // (βħω)² ln Ξ over the central density.
    const mean = meanOf((density) => pressure(gas, density));
    return {
      state: {
        centralDensity: x,
        particles: x * P,
        logPartitionFunction: x * mean,
        energy: (2 * mean) / P,
        entropy: (3 * mean) / P - Math.log(fugacity),
        heatCapacity: (6 * mean) / P - 4 * P,
      },
      // At fixed βμ the local βPλ² changes by −x δφ.
      response(change) {
        const centre = change(x);
        const growth = -addedBy(centre).chemicalPotential / centralStiffness;
        const meanChange = -meanOf((density) => change(density).free);
        const ratio = (meanChange + (mean * centre.free) / P) / P;
        const heatCapacity = 6 * ratio + 4 * (centre.free + P * growth);
        return [x * growth, -x * centre.free, x * meanChange, 2 * ratio, 3 * ratio, heatCapacity];
      },
    };
  },
});

export const TRAP: Setting<WideTrapQuantity> = { ...trapOf(4), rough: trapOf(1) };
