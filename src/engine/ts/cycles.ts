// The cycles of a partition, and spanning trees over them.
import { pairCount, pairIndex } from '../../combinatorics/partitions';
import type { SharedJob } from '../job';
import { Masses } from './masses';

export class Cycles {
  readonly count: number;
  readonly particles: number;
  readonly pairs: number;
  /** How many pairs of cycles there are. */
  readonly links: number;
  /** Cycle c holds the particles first[c] … first[c + 1] − 1. */
  readonly first: number[] = [0];
  readonly of: number[] = [];
  /** The particle whose start is this one's end. */
  readonly next: number[] = [];
  readonly masses: Masses;
  /**
   * A bundle is pairs of one coupling. First come those that join each pair of cycles, the links.
   * The others hold the pairs inside the cycles.
   */
  readonly bundles: number;
  readonly bundleOf: number[] = [];
  readonly couplingOf: number[];

  constructor({ cycles: lengths, masses, pairCouplings }: SharedJob) {
    const { first, of } = this;
    lengths.forEach((length, cycle) => {
      first.push(first[cycle] + length);
      for (let place = 1; place <= length; place++) {
        of.push(cycle);
        this.next.push(first[cycle] + (place % length));
      }
    });
    this.count = lengths.length;
    this.particles = of.length;
    this.pairs = pairCount(of.length);
    this.links = pairCount(lengths.length);
    this.masses = new Masses(masses);
    const couplingOf = Array<number>(this.links).fill(0);
    for (let j = 1; j < of.length; j++) {
      for (let i = 0; i < j; i++) {
        const coupling = pairCouplings[pairIndex(i, j)];
        if (of[i] !== of[j]) couplingOf[pairIndex(of[i], of[j])] = coupling;
        else if (!couplingOf.includes(coupling, this.links)) couplingOf.push(coupling);
        this.bundleOf.push(
          of[i] === of[j] ? couplingOf.indexOf(coupling, this.links) : pairIndex(of[i], of[j]),
        );
      }
    }
    this.couplingOf = couplingOf;
    this.bundles = couplingOf.length;
  }
}

/** Σ over spanning trees of Π links, by star-mesh elimination, which never subtracts. Uses up `links`. */
export function treeSum(cycles: number, links: Float64Array): number {
  let sum = 1;
  for (let k = cycles - 1; k > 0; k--) {
    const star = pairIndex(0, k);
    let degree = 0;
    for (let i = 0; i < k; i++) degree += links[star + i];
    if (degree === 0) return 0;
    sum *= degree;
    for (let j = 1, link = 0; j < k; j++) {
      for (let i = 0; i < j; i++) links[link++] += (links[star + i] * links[star + j]) / degree;
    }
  }
  return sum;
}

/** The length of the shortest spanning tree. Uses up `links`. */
export function shortestTree(cycles: number, links: Float64Array): number {
  let length = 0;
  for (let k = cycles - 1; k > 0; k--) {
    const star = pairIndex(0, k);
    let shortest = links[star];
    for (let j = 1, link = 0; j < k; j++) {
      shortest = Math.min(shortest, links[star + j]);
      for (let i = 0; i < j; i++, link++) {
        links[link] = Math.min(links[link], Math.max(links[star + i], links[star + j]));
      }
    }
    length += shortest;
  }
  return length;
}
