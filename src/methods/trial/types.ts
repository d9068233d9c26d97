// The result of a search for ground states, as users get it.
import type { EngineName } from '../../engine/engine';
import type { Provenance } from '../../runs/provenance';

/** In ħω, with the zero-point energy and the centre of mass. An exact value has the error 0. */
export interface Energy {
  value: number;
  error: number;
}

/** A trial state that the search has optimised. */
export interface GroundCandidate {
  /** Such as "determinant 14,6", "determinant 2,1/2,1", "condensate m=8" or "exact level". */
  trialState: string;
  /** The particles of each flavour, largest first. A flavour may be empty. */
  populations: number[];
  /** In ħ. Null for a state that is not projected on one. */
  angularMomentum: number | null;
  /** The state's mean energy, with one standard error. The ground state cannot lie above it. */
  upper: Energy;
}

/** Each value is the mean over its ring. The error is one standard error of the sampling alone. */
export interface GroundProfile {
  /** The middle of each ring, in the trap's length √(ħ/mω). The first ring starts at 0. */
  radius: number[];
  value: number[];
  error: number[];
}

/**
 * The best trial state of one case.
 * @example
 * const [{ upper, angularMomentum }]: GroundState[] = (await ground({ particles: 12 })).states;
 */
export interface GroundState extends GroundCandidate {
  particles: number;
  alpha: number;
  coulomb: number;
  /**
   * The estimate of the ground state. Its error holds the noise and the gap to the trial state, and
   * assumes that the search has tried the right sector. Null if the run was too short to search.
   */
  energy: Energy | null;
  /** The other states that the search has tried, lowest first. Most were dropped before they converged. */
  candidates: GroundCandidate[];
  /** Of the trial state, on request. */
  profiles?: {
    /** Particles for each unit of area. It holds N in all. */
    density: GroundProfile;
    /** The probability for each unit of a pair's distance. It holds 1 in all. */
    pairDistance: GroundProfile;
  };
}

/** E(N + 1) + E(N − 1) − 2E(N), from each `energy`. It peaks where N is a favoured number. */
export interface Pairing extends Energy {
  particles: number;
  alpha: number;
  coulomb: number;
}

export interface GroundRepeatOptions {
  particles: number[];
  coulomb?: number[];
  profiles?: true;
  alpha: number[];
  flavours?: number;
  engine?: EngineName;
  seed: number;
  stream?: number;
  /** For every case, or for each combination of `particles`, `alpha` and `coulomb`, where 0 leaves it out. */
  samples: number | number[];
}

/**
 * The ground states of anyons in a harmonic trap.
 * @example
 * const { states }: GroundResult = await ground({ particles: 8, alpha: 0.5, time: '5s' });
 * console.log(states[0].upper.value, states[0].energy?.error);
 */
export interface GroundResult extends Provenance<GroundRepeatOptions> {
  flavours: number;
  /** The values that occur in `states`. */
  particles: number[];
  alpha: number[];
  coulomb: number[];
  /** One for each case: by `particles`, then by `alpha`, then by `coulomb`. After a merge, a combination may be missing. */
  states: GroundState[];
  /** One for each case whose two neighbours in N are there too, if all three have an `energy`. */
  pairing: Pairing[];
  warnings: string[];
}
