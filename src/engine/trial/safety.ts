// Which trial states the engines take. The energy of a state that is too singular where particles
// meet is no upper bound: it can lie far below the truth, with a tiny error.
import { pairCount } from '../../combinatorics/partitions';
import { attempt, InputError, refuse } from '../../values/errors';
import { sumOf } from '../../values/list';
import { parseInteger } from '../../values/parse';
import {
  particlesOf,
  populationsOf,
  sectorOf,
  type Condensates,
  type Determinants,
  type Orbital,
  type TrialState,
} from './state';

export const TRIAL_LIMITS = {
  particles: 50,
  flavours: 4,
  coulomb: 20,
  threeBodyOrders: 2,
  orbitalPower: 63,
  degree: 32,
  products: 32,
  /** Of all polynomials of a condensate. */
  coefficients: 1024,
  /** Products × N × (m + 1) × (degree + 1), which sets the time and memory of a projection. */
  projectionTerms: 1e6,
  walkers: 8192,
};

function checkNumber(name: string, value: number, least: number, most: number): void {
  const isInRange = typeof value === 'number' && value >= least && value <= most;
  if (!isInRange) refuse(name, `from ${least} to ${most}`, value);
}

/** The monomials in the Taylor series of the orbitals about a point off the centre. */
function monomialsUnder(orbitals: readonly Orbital[]): Orbital[] {
  const monomials: Orbital[] = [];
  for (let n = 0; orbitals.some((orbital) => orbital.n >= n); n++) {
    const highest = Math.max(...orbitals.filter((orbital) => orbital.n >= n).map(({ p }) => p));
    for (let p = 0; p <= highest; p++) monomials.push({ p, n });
  }
  return monomials;
}

/**
 * Whether one flavour's determinant vanishes fast enough wherever q of its particles meet. Within a
 * distance r their u differ by r, and their smoothed w by r^(1 + 2ν). So Ψ goes as r to the sum of
 * the q smallest p + (1 + 2ν)n, less νq(q − 1)/2. The kinetic energy needs a power above 2 − q.
 */
export function isSafeDeterminant(orbitals: readonly Orbital[], alpha: number): boolean {
  const nu = 1 - alpha;
  const powers = monomialsUnder(orbitals).map(({ p, n }) => p + (1 + 2 * nu) * n);
  powers.sort((a, b) => a - b);
  const ROUNDING = 1e-9;
  for (let q = 2; q <= orbitals.length; q++) {
    if (sumOf(powers.slice(0, q)) - nu * pairCount(q) <= 2 - q + ROUNDING) return false;
  }
  return true;
}

function checkDeterminants({ orbitals }: Determinants, alpha: number, flavours: number): void {
  for (const { p, n } of orbitals.flat()) {
    parseInteger("an orbital's p", p, 0, TRIAL_LIMITS.orbitalPower);
    parseInteger("an orbital's n", n, 0, TRIAL_LIMITS.orbitalPower);
  }
  // Below ½, the shift of u diverges where unlike particles meet.
  if (flavours > 1) checkNumber('alpha of determinants with flavours', alpha, 0.5, 1);
  for (const ofFlavour of orbitals) {
    if (new Set(ofFlavour.map(({ p, n }) => `${p} ${n}`)).size < ofFlavour.length) {
      throw new InputError('a determinant has the same orbital twice');
    }
    if (!isSafeDeterminant(ofFlavour, alpha)) {
      throw new InputError(`a determinant is too singular at alpha = ${alpha} where anyons meet`);
    }
  }
}

function checkCondensates(family: Condensates, alpha: number, flavours: number): void {
  const { degree, products, totalDegree } = family;
  const particles = sumOf(family.populations);
  parseInteger('degree', degree, 0, TRIAL_LIMITS.degree);
  parseInteger('products', products, 1, TRIAL_LIMITS.products);
  const coefficients = products * flavours * (degree + 1);
  checkNumber('the number of coefficients', coefficients, 1, TRIAL_LIMITS.coefficients);
  // Above ½, w diverges where unlike particles meet.
  if (flavours > 1) checkNumber('alpha of condensates with flavours', alpha, 0, 0.5);
  if (totalDegree === null) return;
  parseInteger('totalDegree', totalDegree, 0, degree * particles);
  const terms = products * particles * (totalDegree + 1) * (degree + 1);
  checkNumber('the number of terms in the projection', terms, 1, TRIAL_LIMITS.projectionTerms);
}

/** Whether `checkState` takes the state. */
export function isSafeState(state: TrialState): boolean {
  return !(attempt(() => checkState(state)) instanceof InputError);
}

/** Throws an `InputError` that names the cause, unless the state gives an upper bound. */
export function checkState(state: TrialState): void {
  const { alpha, family } = state;
  const populations = populationsOf(state);
  checkNumber('alpha', alpha, 0, 1);
  checkNumber('coulomb', state.coulomb, 0, TRIAL_LIMITS.coulomb);
  parseInteger('threeBodyOrders', state.threeBodyOrders, 0, TRIAL_LIMITS.threeBodyOrders);
  checkNumber('flavours', populations.length, 1, TRIAL_LIMITS.flavours);
  for (const count of populations) parseInteger('a population', count, 0, TRIAL_LIMITS.particles);
  checkNumber('particles', particlesOf(state), 2, TRIAL_LIMITS.particles);

  const flavours = populations.filter((count) => count > 0).length;
  if (family.kind === 'determinants') checkDeterminants(family, alpha, flavours);
  else checkCondensates(family, alpha, flavours);
  if (particlesOf(state) === 2 && flavours === 1 && (sectorOf(state) ?? 0) % 2 !== 0) {
    throw new InputError('two like anyons have no state with an odd m about their centre of mass');
  }
}
