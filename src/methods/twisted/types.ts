// The result of `levels`, as users get it.
import type { Provenance } from '../../runs/provenance';
import type { TrapRepeatOptions } from '../thermal/types';

/**
 * The lowest level of one sector, in ħω. It lies from `lower` to `upper` with a confidence of at
 * least 95 %. The two are equal for an exact level.
 */
export interface Level {
  alpha: number;
  /** The rows of the multiplet's Young diagram. With one flavour it is [N]. */
  multiplet: number[];
  /** The angular momentum about the centre of mass, in ħ. */
  angularMomentum: number;
  lower: number;
  upper: number;
}

/** The lowest level of all sectors, also of those that `levels` leaves out. */
export interface GroundState {
  alpha: number;
  /** The sector is null unless the intervals tell it from all others. */
  multiplet: number[] | null;
  angularMomentum: number | null;
  lower: number;
  /** Null if the run bounds no sector from above. */
  upper: number | null;
}

/** Non-abelian anyons have a total spin in place of a multiplet. */
export type ModelLevel = Omit<Level, 'multiplet'> & { totalSpin: number };
export type ModelGroundState = Omit<GroundState, 'multiplet'> & { totalSpin: number | null };

export type LevelsRepeatOptions = Omit<TrapRepeatOptions, 'temperature' | 'profiles'>;

/**
 * The low levels of a few anyons in a harmonic trap.
 * @example
 * const { groundState }: LevelsResult = await levels({ particles: 5, alpha: 0.5 });
 */
export interface LevelsResult extends Provenance<LevelsRepeatOptions> {
  particles: number;
  flavours: number;
  alpha: number[];
  /** The temperatures that the run has chosen, in ħω/k. */
  temperature: number[];
  /** One entry for each α. */
  groundState: GroundState[];
  /** In the order of `alpha`, and lowest first at each. */
  levels: Level[];
  warnings: string[];
}

/**
 * The low levels of a few non-abelian anyons in a harmonic trap.
 * @example
 * const { levels: found }: ModelLevelsResult = await levels({ model: 'fibonacci', particles: 3 });
 * console.log(found[0].totalSpin);
 */
export interface ModelLevelsResult extends Omit<LevelsResult, 'groundState' | 'levels'> {
  groundState: ModelGroundState[];
  levels: ModelLevel[];
}

export type AnyLevelsResult = LevelsResult | ModelLevelsResult;
