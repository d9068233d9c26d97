import { splitsOf } from '../../combinatorics/blocks';
import { endsOf } from '../../values/list';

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
  const subsets = splits.map(({ blocks }) => blocks);
  return {
    termEnds: Uint32Array.from(endsOf(subsets)),
    termSubsets: Uint32Array.from(subsets.flat()),
    termCoefficients: Float64Array.from(splits, ({ coefficient }) => coefficient),
  };
}
