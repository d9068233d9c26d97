// What the engines read of a trial state. With its parameters, the job defines Ψ: a change to a
// number here changes what stored parameters mean.
import { pairCount } from '../../combinatorics/partitions';
import { sumOf } from '../../values/list';
import { layoutOf, POWER_PARAMETER, WIDTH_PARAMETER, type ParameterLayout } from './layout';
import { checkState } from './safety';
import { angularMomentumOf, populationsOf, type TrialState } from './state';

/**
 * How a kind of pair behaves at contact, in powers of y ≈ t ∝ r². With ν = 1 − α, a like pair must
 * go as a z^α + b z̄^(1 + ν), and an unlike one as a z^α + b z̄^ν. No such power is ever learned.
 */
export interface Contact {
  /** Of the one basis function that is not smooth. */
  basisPower: number;
  /** Takes its place in the backflow of a condensate's w, or of a determinant's u. */
  backflowPower: number;
  /** Of a fixed factor of Ψ. */
  jastrowPower: number;
  /** With repulsion, ln Ψ has the term cusp × √(1 + cuspBend × r). */
  cusp: number;
  cuspBend: number;
}

export interface DeterminantJob {
  kind: 'determinants';
  /** The p and the n of each orbital, flavour after flavour, and in each by rising p + n. */
  orbitals: Uint32Array;
  /** The fixed factor of the smoothing's weights. */
  smoothingStrength: number;
}

export interface CondensateJob {
  kind: 'condensates';
  products: number;
  degree: number;
  isProjected: boolean;
  /** 0 if the state is not projected. */
  totalDegree: number;
}

export interface TrialJob {
  /** None is 0. The particles are numbered flavour after flavour. */
  populations: Uint32Array;
  coulomb: number;
  /** A guess at a particle's mean square distance from the centre of mass. */
  meanSquare: number;
  /** The squared distance of a pair with t = 1, in units of that mean square. */
  pairSquare: number;
  /** Ψ has the factor z_ij to this power. */
  exchangePower: number;
  /** The s of Rˢ, before a parameter is added. */
  radiusPower: number;
  /** Not for two particles, whose s is the power at contact. */
  learnsRadiusPower: boolean;
  like: Contact;
  unlike: Contact;
  layout: ParameterLayout;
  family: DeterminantJob | CondensateJob;
}

/** A guess at ⟨Σ r²⟩, which is the energy itself if there is no repulsion. */
function guessSize({ alpha, coulomb }: TrialState, particles: number, flavours: number): number {
  const fermions = ((2 * Math.SQRT2) / 3) * particles ** 1.5;
  const overFermions = alpha * (2 - alpha) * (1 - alpha ** 2 * (1 - 1 / flavours));
  const gas = Math.hypot(particles, fermions * Math.sqrt(overFermions));
  const ideal = Math.min(gas, particles + alpha * pairCount(particles));
  const crystal = 0.7 * coulomb ** (2 / 3) * particles ** (5 / 3) * (1 - 0.95 / particles ** 0.5);
  return Math.hypot(ideal, crystal);
}

/**
 * For a pair that vanishes as r^power. The slope g/(1 + 2 power) at contact cancels the Coulomb
 * energy. Further out the term goes as 2√(gr), as under any Coulomb barrier.
 */
function cuspOf(coulomb: number, power: number): Pick<Contact, 'cusp' | 'cuspBend'> {
  return { cusp: 2 * (1 + 2 * power), cuspBend: coulomb / (1 + 2 * power) ** 2 };
}

function contactsOf({ alpha, coulomb, family }: TrialState): { like: Contact; unlike: Contact } {
  const nu = 1 - alpha;
  const likeCusp = cuspOf(coulomb, alpha);
  const unlikeCusp = cuspOf(coulomb, Math.min(alpha, nu));
  if (family.kind === 'condensates') {
    // z^α w² gives the like pair's second term, and z^α w that of the unlike pair.
    const shared = { basisPower: 2 - alpha, jastrowPower: 0 };
    return {
      like: { ...shared, backflowPower: -alpha / 2, ...likeCusp },
      unlike: { ...shared, backflowPower: -alpha, ...unlikeCusp },
    };
  }
  // A like pair gets its second term from the smoothing, whose corrections go as t^ν. An unlike
  // pair has z^(−ν) t^ν = z̄^ν, and the shift of u turns that into z^α.
  const likePower = Math.max(nu, 0.2);
  return {
    like: { basisPower: likePower, backflowPower: likePower, jastrowPower: 0, ...likeCusp },
    unlike: { basisPower: 1.5, backflowPower: -nu, jastrowPower: nu, ...unlikeCusp },
  };
}

function familyJobOf({ alpha, family }: TrialState): TrialJob['family'] {
  if (family.kind === 'determinants') {
    const byDegree = family.orbitals.flatMap((ofFlavour) =>
      ofFlavour.toSorted((a, b) => a.p + a.n - (b.p + b.n)),
    );
    return {
      kind: family.kind,
      orbitals: Uint32Array.from(byDegree.flatMap(({ p, n }) => [p, n])),
      smoothingStrength: 0.7 * Math.max(1 - alpha, 0.01),
    };
  }
  const { kind, products, degree, totalDegree } = family;
  const isProjected = totalDegree !== null;
  return { kind, products, degree, isProjected, totalDegree: totalDegree ?? 0 };
}

/** Throws an `InputError` for a state that is out of range, or that would give no upper bound. */
export function trialJobOf(state: TrialState): TrialJob {
  checkState(state);
  const populations = Uint32Array.from(populationsOf(state)).filter((count) => count > 0);
  const particles = sumOf(populations);
  const size = guessSize(state, particles, populations.length);
  const contactPower = Math.abs(angularMomentumOf(state) ?? state.alpha);
  return {
    populations,
    coulomb: state.coulomb,
    meanSquare: (size - 1) / particles,
    pairSquare: 6 / particles,
    exchangePower: state.family.kind === 'condensates' ? state.alpha : state.alpha - 1,
    radiusPower: particles === 2 ? contactPower / 2 : (size - particles) / 2,
    learnsRadiusPower: particles > 2,
    ...contactsOf(state),
    layout: layoutOf(state),
    family: familyJobOf(state),
  };
}

/** Whether Rˢ e^(−cR) falls off at large R, and has a finite kinetic energy at small R, with room to spare. */
export function isNormalisable(job: TrialJob, parameters: Float64Array): boolean {
  const width = 0.5 + parameters[WIDTH_PARAMETER];
  const power = job.radiusPower + (job.learnsRadiusPower ? parameters[POWER_PARAMETER] : 0);
  const leastPower = (2 - sumOf(job.populations)) / 4;
  return parameters.every(Number.isFinite) && width > 0.01 && power >= leastPower;
}
