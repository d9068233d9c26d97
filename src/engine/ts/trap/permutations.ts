// Near fermions the permutations cancel, and they should do so within a sample. Swapping the ends of
// two strands gives a permutation of the other parity, which is nearly as likely if the ends are close.
//
// The pairs follow from the positions alone, so all of a sample's permutations choose the same ones.
// Each has the part that its free weight gives it. That keeps the mean of the sum over partitions, but
// not that of one partition.
import { MAX_PARTICLES } from '../../problem';
import type { Cycles } from '../cycles';
import { swapPair } from '../slice';
import { Strands, type Polygon } from '../strands';
import { UNSET } from '../unset';

export class Permutations implements Polygon {
  /** One slice, under the present permutation. */
  readonly paths: Strands;
  readonly durations = new Float64Array(1);
  /** For each swap: its two particles, and the ratio g of the free weights with and without it. */
  private readonly swaps = Array.from({ length: MAX_PARTICLES / 2 }, () => ({
    i: 0,
    j: 0,
    g: UNSET,
  }));
  private count = 0;
  private swapped = 0;

  constructor(private readonly cycles: Cycles) {
    this.paths = new Strands(cycles);
  }

  /** Picks the closest pair at the slice's end, then the closest of the others, and so on. */
  choose({ paths, durations }: Polygon, slice: number, count: number): void {
    const [start, end] = this.paths.at;
    start.set(paths.at[slice]);
    end.set(paths.at[slice + 1]);
    this.durations[0] = durations[slice];
    this.count = count;
    this.swapped = 0;
    for (let k = 0, taken = 0; k < count; k++) {
      const swap = this.swaps[k];
      let least = Infinity;
      for (let j = 1; j < this.cycles.particles; j++) {
        for (let i = 0; i < j; i++) {
          const square = (end[2 * j] - end[2 * i]) ** 2 + (end[2 * j + 1] - end[2 * i + 1]) ** 2;
          if (square >= least || taken & ((1 << i) | (1 << j))) continue;
          least = square;
          swap.i = i;
          swap.j = j;
        }
      }
      const { i, j } = swap;
      taken |= (1 << i) | (1 << j);
      let product = 0;
      for (let axis = 0; axis < 2; axis++) {
        product +=
          (start[2 * j + axis] - start[2 * i + axis]) * (end[2 * j + axis] - end[2 * i + axis]);
      }
      swap.g = Math.exp(Math.min((-2 * product) / durations[slice], 80));
    }
  }

  /** Each permutation differs from the one before by one swap, so odd and even ones alternate. */
  advanceTo(index: number): void {
    const lowestBit = index & -index;
    const { i, j } = this.swaps[Math.log2(lowestBit)];
    swapPair(this.paths.at[1], i, j);
    this.swapped ^= lowestBit;
  }

  /** The present permutation's part of the sample. */
  part(): number {
    let part = 1;
    for (let k = 0; k < this.count; k++) {
      const { g } = this.swaps[k];
      part *= ((this.swapped >> k) & 1 ? g : 1) / (1 + g);
    }
    return part;
  }
}
