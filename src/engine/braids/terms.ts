import { splitsOf } from '../../combinatorics/blocks';

/** The connected part, as a sum of products of traces. */
export interface BraidTerms {
  /** Where the subsets of each term end. */
  termEnds: Uint32Array;
  /** Each has a bit for each of its cycles. */
  termSubsets: Uint32Array;
  termCoefficients: Float64Array;
}

export function braidTermsOf(cycles: number): BraidTerms {
  const splits = splitsOf(cycles);
  let end = 0;
  return {
    termEnds: Uint32Array.from(splits, ({ blocks }) => (end += blocks.length)),
    termSubsets: Uint32Array.from(splits.flatMap(({ blocks }) => blocks)),
    termCoefficients: Float64Array.from(splits, ({ coefficient }) => coefficient),
  };
}
