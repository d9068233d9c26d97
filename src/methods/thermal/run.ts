import type { TrapProblem } from '../../engine/problem';
import type { PathRequest, PathRun } from '../../paths/rules';
import type { TrappedSettings } from '../trap/anyons';

export interface ThermalSettings extends TrappedSettings {
  /** In ħω/k and in the user's order. One that is repeated is sampled once. */
  temperature: number[];
  profiles: boolean;
}

export type ThermalRequest = PathRequest<ThermalSettings>;
export type ThermalRun = PathRun<ThermalSettings, TrapProblem>;
