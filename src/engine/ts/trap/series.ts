// One term of the insertion series in the trap. Of its 2(n + 1) forms, two leave each time without S,
// and only there may an observable of the positions stand. So the times are kept apart.
import type { SeriesJob } from '../../job';
import { MAX_SLICES } from '../../problem';
import type { TermSwaps } from '../../term';
import { Cycles } from '../cycles';
import { Pairs } from '../pairs';
import type { Polygon } from '../strands';
import { Rates } from './drift';
import { Permutations } from './permutations';

/** Where a slice's factors lie, as real and imaginary parts: W, and W S at its start and at its end. */
const [MEAN, START, END, FACTORS] = [0, 2, 4, 6];

/** Each part is [time][side][α, and last α = 0]. Only twisted paths need the imaginary one. */
export interface SeriesValues {
  real: readonly Float64Array[];
  imaginary?: readonly Float64Array[];
}

export class TrapSeries {
  private readonly pairs: Pairs;
  private readonly permutations: Permutations;
  private readonly rates = new Rates();
  private readonly product = new Float64Array(2);
  /** By slice, as [α][factor]. The last slice has a sum for each parity of its permutations. */
  private readonly factors: Float64Array[];
  private readonly later = new Float64Array(2 * MAX_SLICES);

  constructor(private readonly job: SeriesJob<TermSwaps>) {
    // One term holds every pair, as it does for a single cycle.
    const cycles = new Cycles({ ...job, cycles: Uint32Array.of(job.masses.length) });
    this.pairs = new Pairs(job, cycles);
    this.permutations = new Permutations(cycles);
    this.factors = Array.from(
      { length: MAX_SLICES + 1 },
      () => new Float64Array(FACTORS * job.alphas.length),
    );
  }

  /** Adds weight × the value. `closing` are the half turns that bring the ends back onto the starts. */
  add(polygon: Polygon, weight: number, closing: number, values: SeriesValues): void {
    const { job, permutations, factors } = this;
    const last = polygon.paths.slices - 1;
    const { swaps } = job.terms[last];
    for (let s = 0; s <= last + 1; s++) factors[s].fill(0);
    for (let s = 0; s < last; s++) {
      permutations.choose(polygon, s, 0);
      this.addSlice(true, 1, 0, factors[s]);
    }

    permutations.choose(polygon, last, swaps);
    for (let index = 0; index < 1 << swaps; index++) {
      if (index > 0) permutations.advanceTo(index);
      const part = permutations.part() * weight;
      this.addSlice(last > 0, part, closing, factors[last + (index % 2)]);
      // At α = 0 the series ends with its first term.
      if (last === 0) addToSides(values.real[0], job.alphas.length, index % 2, part);
    }

    for (let parity = 0; parity < (swaps > 0 ? 2 : 1); parity++) {
      for (let a = 0; a < job.alphas.length; a++) {
        if (last === 0) {
          const at = a * FACTORS + MEAN;
          addToSides(values.real[0], a, parity, factors[parity][at]);
          if (values.imaginary) addToSides(values.imaginary[0], a, parity, factors[parity][at + 1]);
        }
        if (last > 0) this.addForms(last, parity, a, START, values);
        if (last > 0) this.addForms(last, parity, a, END, values);
      }
    }
  }

  private addSlice(withRates: boolean, part: number, closing: number, sums: Float64Array): void {
    const { job, pairs, rates, product } = this;
    pairs.measure(this.permutations, withRates);
    pairs.addHalfTurns(closing);
    for (let a = 0, at = 0; a < job.alphas.length; a++, at += FACTORS) {
      pairs.multiply(a, product);
      const re = part * product[0];
      const im = part * product[1];
      sums[at + MEAN] += re;
      sums[at + MEAN + 1] += im;
      if (!withRates) continue;
      rates.measure(pairs.inSlice[0], job.masses.length);
      const { start, end } = rates;
      sums[at + START] += re * start.re - im * start.im;
      sums[at + START + 1] += re * start.im + im * start.re;
      sums[at + END] += re * end.re - im * end.im;
      sums[at + END + 1] += re * end.im + im * end.re;
    }
  }

  /** Each slice in turn has its W alone, and the others their `inserted` factor. */
  private addForms(
    last: number,
    parity: number,
    a: number,
    inserted: number,
    { real, imaginary }: SeriesValues,
  ): void {
    const { later, factors } = this;
    const withS = a * FACTORS + inserted;
    const alone = a * FACTORS + MEAN;
    later[2 * last] = 0.5 / (last + 1);
    later[2 * last + 1] = 0;
    for (let s = last; s > 0; s--) {
      const ofSlice = factors[s === last ? last + parity : s];
      later[2 * s - 2] = later[2 * s] * ofSlice[withS] - later[2 * s + 1] * ofSlice[withS + 1];
      later[2 * s - 1] = later[2 * s] * ofSlice[withS + 1] + later[2 * s + 1] * ofSlice[withS];
    }
    let earlierRe = 1;
    let earlierIm = 0;
    for (let s = 0; s <= last; s++) {
      const ofSlice = factors[s === last ? last + parity : s];
      const othersRe = earlierRe * later[2 * s] - earlierIm * later[2 * s + 1];
      const othersIm = earlierRe * later[2 * s + 1] + earlierIm * later[2 * s];
      const time = inserted === START ? s : (s + 1) % (last + 1);
      addToSides(real[time], a, parity, othersRe * ofSlice[alone] - othersIm * ofSlice[alone + 1]);
      if (imaginary)
        addToSides(
          imaginary[time],
          a,
          parity,
          othersRe * ofSlice[alone + 1] + othersIm * ofSlice[alone],
        );
      const re = earlierRe * ofSlice[withS] - earlierIm * ofSlice[withS + 1];
      earlierIm = earlierRe * ofSlice[withS + 1] + earlierIm * ofSlice[withS];
      earlierRe = re;
    }
  }
}

/** The second side is for 1 − α, where an odd permutation has the other sign. */
function addToSides(values: Float64Array, column: number, parity: number, value: number): void {
  values[column] += value;
  values[column + values.length / 2] += parity === 0 ? value : -value;
}
