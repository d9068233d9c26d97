// What a braid adds up in the plane: each term of its connected part to the histograms of
// ../../braids/record.ts, and their sum to that of each sampled α.
import { addMoments } from '../../bins';
import { CONTROL_FOLD, entryCount, foldedWinding } from '../../braids/record';
import { FOLD } from '../../histogram';
import type { BraidJob } from '../../job';
import type { Cycles } from '../cycles';
import { angleOf } from '../windings';
import type { Roulette } from './roulette';
import { Traces } from './traces';
import type { BraidWord } from './word';

export class BraidPhases {
  private readonly traces: Traces;
  /** For each set of cycles: its strands, and their Q and trace. */
  private readonly subsets: { strands: number; halfTurns: number; re: number; im: number }[];
  /** The sample at each α. */
  private readonly values: Float64Array;

  constructor(
    private readonly job: BraidJob,
    cycles: Cycles,
    private readonly roulette: Roulette,
  ) {
    this.traces = new Traces(job);
    this.subsets = Array.from({ length: 1 << cycles.count }, (_, subset) => {
      const strands = cycles.of.reduce((set, cycle, i) => set | (((subset >> cycle) & 1) << i), 0);
      return { strands, halfTurns: 0, re: NaN, im: NaN };
    });
    this.values = new Float64Array(job.alphas.length);
  }

  addBraid(word: BraidWord, sums: Float64Array): void {
    if (!word.mayBeTangled()) return;
    const { traces, subsets, values } = this;
    for (let set = 1; set < subsets.length; set++) {
      traces.take(word.letters, subsets[set].strands);
      subsets[set].halfTurns = traces.halfTurns;
      subsets[set].re = traces.re;
      subsets[set].im = traces.im;
    }
    values.fill(0);
    for (let term = 0; term < this.job.termEnds.length; term++) this.addTerm(term, sums);
    for (let k = 0; k < values.length; k++) addMoments(sums, k, values.length, values[k]);
  }

  private addTerm(term: number, sums: Float64Array): void {
    const { alphas, termEnds, termSubsets, termCoefficients, traceScale } = this.job;
    const size = this.roulette.weight * termCoefficients[term];
    let halfTurns = 0;
    let re = size * traceScale;
    let im = 0;
    for (let block = term > 0 ? termEnds[term - 1] : 0; block < termEnds[term]; block++) {
      const subset = this.subsets[termSubsets[block]];
      const before = re;
      halfTurns += subset.halfTurns;
      re = before * subset.re - im * subset.im;
      im = before * subset.im + im * subset.re;
    }

    const histogram = 3 * alphas.length;
    const folded = foldedWinding(halfTurns, FOLD);
    const entry = histogram + 2 * (Math.abs(folded) >> 1);
    sums[entry] += re;
    sums[entry + 1] += folded < 0 ? -im : im;
    const controls = histogram + 2 * entryCount(FOLD);
    sums[controls + (Math.abs(foldedWinding(halfTurns, CONTROL_FOLD)) >> 1)] += size;

    for (let k = 0; k < alphas.length; k++) {
      const angle = angleOf(alphas[k], halfTurns);
      this.values[k] += re * Math.cos(angle) + im * Math.sin(angle);
    }
  }
}
