// What a sample of `count` adds up in the plane: each term to the histogram n(Q), and to the sums at
// the sampled α.
import { addMoments } from '../bins';
import { FOLD } from '../histogram';
import type { CountJob } from '../job';
import { shortestTree, type Cycles } from './cycles';
import type { Quarters } from './quarters';
import { cosineLessOne, type Windings } from './windings';

export class Phases {
  private readonly gaps: Float64Array;
  /** For each register, its Q, with each half turn times its coupling, and its cos παQ − 1. */
  private readonly totals: Int32Array;
  private readonly phases: Float64Array;

  constructor(
    private readonly job: CountJob,
    private readonly cycles: Cycles,
    private readonly quarters: Quarters,
  ) {
    this.gaps = new Float64Array(cycles.bundles);
    this.totals = new Int32Array(cycles.pairs + job.products.length / 2);
    this.phases = new Float64Array(this.totals.length);
  }

  addSample({ halfTurns }: Windings, sums: Float64Array): void {
    const { weight } = this.quarters;
    this.weighPairs(halfTurns);
    if (!this.isConnected()) return;
    this.sumRegisters();
    this.addHistograms(weight, sums);
    for (let k = 0; k < this.job.alphas.length; k++) this.addAtAlpha(k, weight, sums);
  }

  private weighPairs(halfTurns: Int32Array): void {
    const { couplings, pairCouplings } = this.job;
    for (let pair = 0; pair < pairCouplings.length; pair++) {
      this.totals[pair] = Math.imul(halfTurns[pair], couplings[pairCouplings[pair]]);
    }
  }

  private isConnected(): boolean {
    const { cycles, gaps } = this;
    for (let link = 0; link < gaps.length; link++) gaps[link] = 0;
    for (let pair = 0; pair < cycles.pairs; pair++)
      gaps[cycles.bundleOf[pair]] += this.totals[pair];
    for (let link = 0; link < gaps.length; link++) gaps[link] = gaps[link] === 0 ? 1 : 0;
    return shortestTree(cycles.count, gaps) === 0;
  }

  private sumRegisters(): void {
    const { totals } = this;
    const { products } = this.job;
    for (let r = this.cycles.pairs, i = 0; r < totals.length; r++, i += 2) {
      totals[r] = totals[products[i]] + totals[products[i + 1]];
    }
  }

  private addHistograms(weight: number, sums: Float64Array): void {
    const { termEnds, termRegisters, termCoefficients, constants } = this.job;
    for (let observable = 0, term = 0; observable < termEnds.length; observable++) {
      const histogram = (observable + 1) * (sums.length / termEnds.length) - FOLD;
      let rest = constants[observable];
      for (; term < termEnds[observable]; term++) {
        const entry = (((this.totals[termRegisters[term]] >> 1) % FOLD) + FOLD) % FOLD;
        sums[histogram + entry] += weight * termCoefficients[term];
        rest -= termCoefficients[term];
      }
      // The term with no pair at all.
      sums[histogram] += weight * rest;
    }
  }

  private addAtAlpha(k: number, weight: number, sums: Float64Array): void {
    const { totals, phases } = this;
    const { alphas, termEnds, termRegisters, termCoefficients, constants } = this.job;
    for (let r = 0; r < totals.length; r++) phases[r] = cosineLessOne(alphas[k], totals[r]);
    for (let observable = 0, term = 0; observable < termEnds.length; observable++) {
      let value = constants[observable];
      for (; term < termEnds[observable]; term++)
        value += phases[termRegisters[term]] * termCoefficients[term];
      addMoments(
        sums,
        observable * (sums.length / termEnds.length) + k,
        alphas.length,
        value * weight,
      );
    }
  }
}
