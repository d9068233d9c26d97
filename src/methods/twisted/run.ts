import type { SectorProblem } from '../../engine/problem';
import type { PathRequest, PathRun } from '../../paths/rules';
import type { TrappedSettings } from '../trap/anyons';

export interface TwistedSettings extends TrappedSettings {
  /** The temperatures that the run has chosen, warmest first. */
  ladder: number[];
}

export type TwistedRequest = PathRequest<TwistedSettings>;
export type TwistedRun = PathRun<TwistedSettings, SectorProblem>;
