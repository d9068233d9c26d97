/** The most free coefficients in one form. */
export const MAX_TERMS = 12;

export interface Parameter {
  value: number;
  error: number;
  published?: { value: number; error: number };
}

export interface FormParameter extends Parameter {
  /** The change from one more term, or in `fourier` from one more of each parity. `error` includes it. */
  truncation: number;
}

export interface Goodness {
  /** Σ (residual / error)². */
  chiSquared: number;
  /** Its mean if the form is right. Correlations make it far less than the number of points. */
  expected: number;
  /** How many independent residuals there are in effect. */
  degreesOfFreedom: number;
  /** The chance of a worse fit if the form is right. */
  p: number;
}

/** One form, fitted to one A_N. */
export interface FormFit extends Goodness {
  /** `minimal` has no free term. `odd` allows odd powers of α at the boson point. */
  form: 'minimal' | 'fourier' | 'odd';
  /** In the order of the terms: c4, d4, e4, … for `fourier` and u3, u4, … for `odd`. */
  parameters: Record<string, FormParameter>;
  /** This includes the truncation. */
  covariance: number[][];
  /** The curve at each α. */
  fitted: number[];
  largestResidual: number;
}

/** A₄ by the paper's recipe: equal weights, and the imaginary part as the scale of the noise. */
export interface PaperMethodFit {
  c4: Parameter;
  d4: Parameter;
  /** χ² per degree of freedom. `twoTermsUnfittedScale` uses the scale of `minimal`. */
  chiSquared: Record<
    'minimal' | 'twoTerms' | 'twoTermsUnfittedScale',
    { value: number; published: number }
  >;
}

export interface SeriesCoefficient {
  value: number;
  /** Statistical and truncation errors in quadrature. */
  error: number;
  /** The part that comes from the choice of higher terms. */
  truncation: number;
  /** The highest power of a in the fit. */
  degree: number;
}

/** A_N in powers of a, the distance in α from the boson or fermion point. */
export interface PointExpansion {
  /** What second order gives for a². From A₅ on it is derived for this project, not rigorously. */
  predicted: number;
  quadratic: SeriesCoefficient;
  /** The coefficient of |a|³. */
  cubic: SeriesCoefficient;
  /** The coefficient of |a|³ ln a, when that term is added. */
  logarithm: SeriesCoefficient;
  /** The last two again, with a² held at `predicted`. */
  held: { cubic: SeriesCoefficient; logarithm: SeriesCoefficient };
}

/**
 * The fits of each virial coefficient of a run.
 * @example
 * const { smallAlpha }: FitResult = await fit('boson-point');
 * console.log(smallAlpha?.[4].boson.cubic);
 */
export interface FitResult {
  /** The α of the data, without the exact end points. */
  alpha: number[];
  /** By order, from "3" on: the data and each form. */
  A: Record<string, { value: number[]; error: number[]; fits: FormFit[] }>;
  /** For a `count` run of order 4 or more. */
  paperMethod?: PaperMethodFit;
  /** By order, for a run with five α up to 1/4, one of them at most 1/32. */
  smallAlpha?: Record<string, { boson: PointExpansion; fermion: PointExpansion }>;
  warnings: string[];
}
