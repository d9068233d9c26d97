// One term of the insertion series on given polygons: the factors of all pairs in all slices, times
// S for each slice but one. ../algebra.ts has the programs that take the connected part.
import type { SmoothJob } from '../job';
import type { Cycles } from './cycles';
import { Drift } from './drift';
import { Pairs } from './pairs';
import { registerCount, runProgram } from './program';
import type { Polygon } from './strands';
import { UNSET } from './unset';

/** The product of the slices' S so far, and the sum of the products that leave one out. */
class Products {
  allRe = UNSET;
  allIm = UNSET;
  allButOneRe = UNSET;
  allButOneIm = UNSET;

  clear(): void {
    this.allRe = 1;
    this.allIm = this.allButOneRe = this.allButOneIm = 0;
  }

  include(re: number, im: number): void {
    const { allRe, allIm, allButOneRe, allButOneIm } = this;
    this.allButOneRe = allRe + allButOneRe * re - allButOneIm * im;
    this.allButOneIm = allIm + allButOneRe * im + allButOneIm * re;
    this.allRe = allRe * re - allIm * im;
    this.allIm = allRe * im + allIm * re;
  }
}

export class Series {
  private readonly pairs: Pairs;
  private readonly drift: Drift;
  private readonly registers: Float64Array;
  /** Each for S at the slices' starts, and at their ends. */
  private readonly rates: Float64Array[];
  private readonly products: Products[][];

  constructor(
    private readonly job: SmoothJob,
    private readonly cycles: Cycles,
  ) {
    const programs = [job.noInsertion, job.oneInsertion, job.moreInsertions];
    this.pairs = new Pairs(job, cycles);
    this.drift = new Drift(job);
    this.registers = new Float64Array(2 * Math.max(...programs.map(registerCount)));
    this.rates = [0, 1].map(() => new Float64Array(2 * registerCount(job.rates)));
    this.products = [0, 1].map(() => Array.from(job.rates.outputs, () => new Products()));
  }

  /** Adds weight × the real value to `values`, which is [α][observable]. */
  add(polygon: Polygon, weight: number, values: Float64Array): void {
    const { job, pairs, drift, registers } = this;
    const insertions = polygon.paths.slices - 1;
    if (!pairs.measure(polygon, insertions > 0)) return;
    drift.measure(pairs, insertions);
    const program =
      insertions === 0 ? job.noInsertion : insertions === 1 ? job.oneInsertion : job.moreInsertions;
    const inserted = 2 * (this.cycles.links + 1);
    for (let a = 0, entry = 0; a < job.alphas.length; a++) {
      pairs.multiply(a, registers);
      if (insertions === 1) drift.meanOfForms(pairs, registers, inserted);
      if (insertions > 1) this.insertOften(insertions, inserted);
      runProgram(program, registers);
      for (let o = 0; o < program.outputs.length; o++) {
        values[entry++] += weight * registers[2 * program.outputs[o]];
      }
    }
  }

  /** A box marks time 0. In the plane any slice may go without S, and S may stand at either end. */
  private insertOften(insertions: number, at: number): void {
    const { job, rates, products, registers } = this;
    const carriers = job.rates.outputs;
    const inPlane = job.boxSide === 0;
    for (const list of products) for (const product of list) product.clear();
    for (let s = inPlane ? 0 : 1; s <= insertions; s++) {
      this.drift.atEnds(this.pairs, s, rates[0], rates[1]);
      for (let end = 0; end < (inPlane ? 2 : 1); end++) {
        runProgram(job.rates, rates[end]);
        for (let c = 0; c < carriers.length; c++) {
          products[end][c].include(rates[end][2 * carriers[c]], rates[end][2 * carriers[c] + 1]);
        }
      }
    }
    const share = 0.5 / (insertions + 1);
    for (let c = 0; c < carriers.length; c++, at += 2) {
      const starts = products[0][c];
      const ends = products[1][c];
      registers[at] = inPlane ? (starts.allButOneRe + ends.allButOneRe) * share : starts.allRe;
      registers[at + 1] = inPlane ? (starts.allButOneIm + ends.allButOneIm) * share : starts.allIm;
    }
  }
}
