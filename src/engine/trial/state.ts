// A trial state of anyons in a trap, as plain data. H = Σ ½(p² + r²) + coulomb × Σ 1/r_ij.
import { pairCount } from '../../combinatorics/partitions';
import { sumOf } from '../../values/list';

/** The orbital uᵖwⁿ, which lies in the Landau level n of the anyons' average field. */
export interface Orbital {
  p: number;
  n: number;
}

/** Π z_ij^(α − 1), times a determinant for each flavour. Best from about α = ½ on. */
export interface Determinants {
  kind: 'determinants';
  /** For each flavour, as many as it has particles. */
  orbitals: readonly (readonly Orbital[])[];
}

/** Π z_ij^α, times a sum of products of a polynomial in w for each flavour. Best below α = ½. */
export interface Condensates {
  kind: 'condensates';
  /** The particles of each flavour. */
  populations: readonly number[];
  /** Of each polynomial, whose zeros are vortices. */
  degree: number;
  products: number;
  /** Only this total degree m in w is kept, which fixes the angular momentum. Null keeps all. */
  totalDegree: number | null;
}

export type Family = Determinants | Condensates;

export interface TrialState {
  alpha: number;
  coulomb: number;
  family: Family;
  /** From 0 to 2. A state with fewer is cheaper, and its parameters are the first ones of a state with more. */
  threeBodyOrders: number;
}

/** For each flavour, the number of orbitals in each Landau level, which are filled from p = 0 up. */
export function filledLevels(counts: readonly (readonly number[])[]): Determinants {
  const level = (count: number, n: number): Orbital[] =>
    Array.from({ length: count }, (_, p) => ({ p, n }));
  return { kind: 'determinants', orbitals: counts.map((levels) => levels.flatMap(level)) };
}

/** A flavour may be empty. */
export function populationsOf({ family }: Pick<TrialState, 'family'>): readonly number[] {
  if (family.kind === 'condensates') return family.populations;
  return family.orbitals.map((orbitals) => orbitals.length);
}

export function particlesOf(state: Pick<TrialState, 'family'>): number {
  return sumOf(populationsOf(state));
}

/** The whole number m in L = αN(N − 1)/2 − m, or null if the state is not projected. */
export function sectorOf(state: Pick<TrialState, 'family'>): number | null {
  const { family } = state;
  if (family.kind === 'condensates') return family.totalDegree;
  return pairCount(particlesOf(state)) - sumOf(family.orbitals.flat().map(({ p, n }) => p - n));
}

export function angularMomentumOf(state: Pick<TrialState, 'family' | 'alpha'>): number | null {
  const m = sectorOf(state);
  return m === null ? null : state.alpha * pairCount(particlesOf(state)) - m;
}
