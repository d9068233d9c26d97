// Where each learned function has its parameters. All parameters are real.
import { populationsOf, type TrialState } from './state';

export const RADIUS_BASIS_SIZE = 6;
export const DENSITY_BASIS_SIZE = 6;
export const PAIR_BASIS_SIZE = 7;

/** They add to c and s in the factor Rˢ e^(−cR) of the cloud's size. */
export const WIDTH_PARAMETER = 0;
export const POWER_PARAMETER = 1;

/**
 * The indices of the first parameters of a function of a particle's radius, and of a function of a
 * pair. With flavours, the function of unlike pairs follows that of like pairs.
 */
export interface Functions {
  particle: number;
  pair: number;
}

export interface ThreeBodyFunctions {
  a: Functions;
  b: Functions;
  /** The part of b that holds w. */
  relative: Functions;
}

/** A function that the state lacks has the index 0, and is never read. */
export interface ParameterLayout {
  count: number;
  density: Functions;
  /** Each flavour has its own function of the radius. */
  jastrow: Functions;
  cusp: number;
  backflow: Functions;
  shift: Functions;
  /** Only like pairs are smoothed. */
  smoothing: number;
  /** By product, then by flavour, then by power. */
  coefficients: number;
  threeBody: ThreeBodyFunctions[];
}

export function layoutOf(state: TrialState): ParameterLayout {
  const { family } = state;
  const flavours = populationsOf(state).filter((population) => population > 0).length;
  const pairKinds = Math.min(flavours, 2);
  let count = 2;
  const reserve = (size: number): number => {
    count += size;
    return count - size;
  };
  const functions = (radialKinds = 1, pairSize = PAIR_BASIS_SIZE): Functions => ({
    particle: reserve(radialKinds * RADIUS_BASIS_SIZE),
    pair: reserve(pairKinds * pairSize),
  });
  const isCondensate = family.kind === 'condensates';
  const indices = {
    density: functions(1, DENSITY_BASIS_SIZE),
    jastrow: functions(flavours),
    cusp: state.coulomb > 0 ? reserve(pairKinds * PAIR_BASIS_SIZE) : 0,
    backflow: functions(),
    shift: isCondensate ? { particle: 0, pair: 0 } : functions(),
    smoothing: isCondensate ? 0 : reserve(PAIR_BASIS_SIZE),
    coefficients: isCondensate ? reserve(family.products * flavours * (family.degree + 1)) : 0,
    threeBody: Array.from({ length: state.threeBodyOrders }, () => ({
      a: functions(),
      b: functions(),
      relative: functions(),
    })),
  };
  return { count, ...indices };
}
