// The tail of a record of braids in the plane, which follows the three rows of ../bins.ts.
//
// First comes a complex n(Q): a term adds its product of traces, over d for each cycle. The mirror
// image of a path has −Q and the conjugate trace, so a term of negative Q is stored as that image.
// Then comes the abelian n(Q) of the same paths, which serves as a control variate.

/** A histogram keeps |Q| modulo twice its fold, which is exact at every α = k / fold. */
export const CONTROL_FOLD = 16;

/** Entry j of a histogram is for Q = 2j + parity, from 0 to the fold. */
export function entryCount(fold: number): number {
  return fold / 2 + 1;
}

/** The Q from −fold to fold that stands for this one. */
export function foldedWinding(halfTurns: number, fold: number): number {
  return halfTurns - 2 * fold * Math.round(halfTurns / (2 * fold));
}
