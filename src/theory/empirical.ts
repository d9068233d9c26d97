// The curves that the paper's figures call "fit".
const ELL = Math.log(2 + Math.sqrt(3)) / Math.sqrt(3);

const g11 = (alpha: number): number => alpha * (alpha - 1);
const sine2 = (alpha: number): number => (Math.sin(Math.PI * alpha) / Math.PI) ** 2;
const cosine2 = (alpha: number): number => Math.cos(Math.PI * alpha) ** 2;

/** Σ c_k G₁₁^k from k = 1 on. */
const inG11 = (alpha: number, ...c: number[]): number =>
  c.reduceRight((sum, coefficient) => (sum + coefficient) * g11(alpha), 0);

/** The first four fit G_P − G̃_P, and the others the whole of a line or a diagram. */
export const EMPIRICAL_FITS = {
  G1111: (alpha: number): number => -3 * g11(alpha) * sine2(alpha),
  G211: (alpha: number): number => (-2 / 3) * (1 - 2 * alpha) * sine2(alpha),
  G22: (alpha: number): number => 2 * ELL * sine2(alpha) * cosine2(alpha),
  // The paper prints a plus sign, which contradicts its own second-order A₄.
  G31: (alpha: number): number => (-3 / 4) * ELL * sine2(alpha) * cosine2(alpha),
  line21: (alpha: number): number => inG11(alpha, 2, 1.07, -0.3),
  line22: (alpha: number): number => inG11(alpha, 4, 5.77, 2.2),
  line31: (alpha: number): number => inG11(alpha, 3, 2.46),
  tree111: (alpha: number): number => inG11(alpha, 0, 3, -1.41, 1.8) - sine2(alpha) / 4,
  triangle111: (alpha: number): number => inG11(alpha, 0, 0, 1.41, -1.8),
};

export type EmpiricalFitName = keyof typeof EMPIRICAL_FITS;
