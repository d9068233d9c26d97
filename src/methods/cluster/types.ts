import type { EngineName } from '../../engine/engine';
import type { Estimator, Placement } from '../../engine/problem';
import type { Provenance } from '../../runs/provenance';
import type { ModelName } from '../../theory/models';

export interface RepeatOptions {
  order?: number;
  partition?: string;
  /** Only a mixture has couplings and masses. */
  coupling?: number[][];
  masses?: number[];
  /** Only non-abelian anyons have one. */
  model?: ModelName;
  diagrams?: true;
  line?: true;
  estimator: Estimator;
  placement: Placement;
  area?: number;
  alpha: number[];
  flavours?: number;
  engine?: EngineName;
  seed: number;
  stream?: number;
  samples: Record<string, number>;
}

/**
 * One quantity, with an entry for each α.
 * @example
 * const { value, error }: Estimate = (await table()).G['211'];
 */
export interface Estimate {
  value: number[];
  /** One standard deviation. 0 only where symmetry or an exact formula fixes the value. */
  error: number[];
  /** Under `count`, for abelian anyons: 0 but for noise. */
  imaginary?: number[];
  /** Under `partition`, where a formula is known. */
  exact?: number[];
  /** Across α, on request. */
  covariance?: number[][];
}

/**
 * The coefficients of a run, in units where the thermal wavelength is 1.
 * @example
 * const { alpha, A }: Result = await table();
 * alpha.forEach((at, i) => console.log(at, A?.[4].value[i]));
 */
export interface Result extends Provenance<RepeatOptions> {
  alpha: number[];
  /** The α that were not sampled, if any. Their errors include the interpolation's. */
  interpolated?: number[];
  /** By partition: "211", or in a mixture "2a1a1b". */
  G: Record<string, Estimate>;
  /** By order, from "2" on, or in a mixture by particle numbers: "2,1". Left out under `partition`. */
  b?: Record<string, Estimate>;
  A?: Record<string, Estimate>;
  /** Under `diagrams`: by label, each times its number of labellings. */
  diagrams?: Record<string, Estimate>;
  /** Under `line`, in place of G. */
  line?: Record<string, Estimate>;
  /** Set where the abelian record lowers the noise of non-abelian anyons. The result is then no independent check of the record. */
  controlVariate?: 'record';
  /** Reasons to doubt the error bars. */
  warnings: string[];
}
