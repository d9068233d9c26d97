import { pairIndex } from '../combinatorics/partitions';
import { remembered } from '../values/remembered';
import { ONE, type ProgramBuilder } from './program';

/**
 * The connected part of the links' product, with no subtraction but that in f = link − 1. Summing the
 * terms would leave their rounding, which a weight of 10¹² makes larger than the result.
 *
 * Without its last cycle v, a connected set falls into connected parts, each of which is tied to v.
 * Sets of cycles are bit masks.
 */
export function connectedPart(builder: ProgramBuilder, cycles: number): number {
  const sumOf = (...products: number[][]): number =>
    builder.polynomial(products.map((factors) => ({ coefficient: 1, factors })));
  const lastOf = (set: number): number => 31 - Math.clz32(set);

  /** Π links − 1, between the last cycle of a set and all the others. */
  const tie: (set: number) => number = remembered((set: number) => {
    const [v, first] = [lastOf(set), set & -set];
    const link = pairIndex(lastOf(first), v);
    const f = builder.polynomial([
      { coefficient: 1, factors: [link] },
      { coefficient: -1, factors: [] },
    ]);
    return set === (first | (1 << v)) ? f : sumOf([f], [link, tie(set ^ first)]);
  });
  const connected: (set: number) => number = remembered((set: number) => {
    const [v, first] = [1 << lastOf(set), set & -set];
    if (set === v) return ONE;
    const products: number[][] = [];
    for (let part = first; part < v; part++) {
      if ((part & set) !== part || (part & first) === 0) continue;
      products.push([builder.times(connected(part), tie(part | v)), connected(set ^ part)]);
    }
    return sumOf(...products);
  });
  return connected((1 << cycles) - 1);
}
