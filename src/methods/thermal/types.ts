// The result of a trap, as users get it.
import type { EngineName } from '../../engine/engine';
import type { Estimator } from '../../engine/problem';
import type { Provenance } from '../../runs/provenance';
import type { ModelName } from '../../theory/models';

/** Null where Z is not resolved. An error is one standard deviation, and 0 for an exact value. */
interface Uncertain<Entry> {
  value: Entry;
  error: Entry;
}

/** As [temperature][alpha]. */
export interface TrapEstimate extends Uncertain<(number | null)[][]> {
  /** On request, as [temperature][alpha][alpha]. Different temperatures are independent. */
  covariance?: (number | null)[][][];
}

/** For each α. */
export interface GroundStateBound extends Uncertain<(number | null)[]> {
  /** The temperature that gives the bound. */
  temperature: (number | null)[];
}

/** As [temperature][alpha][ring]. Each value is the mean over its ring. */
export interface Profile extends Uncertain<(number[] | null)[][]> {
  /** As [temperature][ring]: the middle of each ring, in the trap's length √(ħ/mω). The first starts at 0. */
  radius: number[][];
}

export interface TrapRepeatOptions {
  /** Only non-abelian anyons have one. */
  model?: ModelName;
  particles: number;
  temperature: number[];
  profiles?: true;
  estimator: Estimator;
  alpha: number[];
  /** Where the run sampled more α than this result shows. */
  sampledAlpha?: number[];
  flavours?: number;
  engine?: EngineName;
  seed: number;
  stream?: number;
  /** By partition and temperature: "211@0.5". */
  samples: Record<string, number>;
}

/**
 * The thermodynamics of a few anyons in a harmonic trap. Energies are in ħω, and k = 1.
 * @example
 * const { energy }: TrapResult = await trap({ particles: 3, temperature: [0.5, 1], alpha: 0.5 });
 * console.log(energy.value[1][0], energy.error[1][0]);
 */
export interface TrapResult extends Provenance<TrapRepeatOptions> {
  particles: number;
  /** Only with more than one flavour. */
  flavours?: number;
  temperature: number[];
  alpha: number[];
  logPartitionFunction: TrapEstimate;
  freeEnergy: TrapEstimate;
  energy: TrapEstimate;
  entropy: TrapEstimate;
  heatCapacity: TrapEstimate;
  /** Bounds on its energy, each from the temperature that gives the best one. */
  groundState: { lower: GroundStateBound; upper: GroundStateBound };
  profiles?: {
    /** Particles for each unit of area. It holds N in all. */
    density: Profile;
    /** The probability for each unit of a pair's distance. It holds 1 in all. */
    pairDistance: Profile;
  };
  warnings: string[];
}
