import type { Observable } from '../combinatorics/terms';
import { endsOf, sumOf } from '../values/list';

/**
 * A straight-line program for the terms of `count`. Register p stands for the phase factor of
 * particle pair p, and each later register for the product of two earlier ones.
 */
export interface RegisterProgram {
  /** The two operands of each register past the pairs. */
  products: Uint32Array;
  /** Where each observable's terms end in the next two lists. */
  termEnds: Uint32Array;
  termRegisters: Uint32Array;
  termCoefficients: Float32Array;
  /** Each observable's value when nothing winds. */
  constants: Float32Array;
}

function bitCount(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The part to split off: one that leaves a known rest if there is one, or else the largest. */
function bestPart(mask: number, known: Map<number, number>): number {
  let largest = 0;
  for (const part of known.keys()) {
    if ((part & mask) !== part) continue;
    if (known.has(mask ^ part)) return part;
    if (bitCount(part) > bitCount(largest)) largest = part;
  }
  return largest;
}

/** The two parts of each product. Those that wait for fewest others come first, to keep the CPU busy. */
function planProducts(pairs: number, masks: readonly number[]): [number, number][] {
  const depthOf = new Map(Array.from({ length: pairs }, (_, pair) => [1 << pair, 0]));
  const products: [number, number][] = [];
  const plan = (mask: number): number => {
    if (!depthOf.has(mask)) {
      const part = bestPart(mask, depthOf);
      depthOf.set(mask, 1 + Math.max(plan(part), plan(mask ^ part)));
      products.push([part, mask ^ part]);
    }
    return depthOf.get(mask)!;
  };
  masks.toSorted((a, b) => bitCount(a) - bitCount(b)).forEach(plan);
  return products.sort((a, b) => plan(a[0] | a[1]) - plan(b[0] | b[1]));
}

export function compileRegisters(
  pairs: number,
  observables: readonly Observable[],
): RegisterProgram {
  const lists = observables.map(({ terms }) => [...terms].filter(([mask]) => mask !== 0));
  const all = lists.flat();
  const products = planProducts(pairs, [...new Set(all.map(([mask]) => mask))]);
  const registers = new Map(products.map(([a, b], i) => [a | b, pairs + i]));
  const registerOf = (mask: number): number => registers.get(mask) ?? Math.log2(mask);

  return {
    products: Uint32Array.from(products.flat(), registerOf),
    termEnds: Uint32Array.from(endsOf(lists)),
    termRegisters: Uint32Array.from(all, ([mask]) => registerOf(mask)),
    termCoefficients: Float32Array.from(all, ([, coefficient]) => coefficient),
    constants: Float32Array.from(observables, ({ terms }) => sumOf(terms.values())),
  };
}
