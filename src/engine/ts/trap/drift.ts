// The rate S = Σ_i Σ_(j≠k) p_ij q_ik where one term holds every pair, which needs no list of triples.
//
// Each pair meets the sums of the pairs before it. The product of the whole sums, less each pair's own
// p q, would be shorter. But that p q has a double pole where K vanishes, and its rounding would stay.
import { MAX_PARTICLES } from '../../problem';
import type { Pair } from '../pairs';
import { UNSET } from '../unset';

class Rate {
  re = UNSET;
  im = UNSET;
  /** Each particle's Σ p and Σ q over the pairs so far, as real and imaginary parts. */
  private readonly pulls = new Float64Array(4 * MAX_PARTICLES);

  clear(): void {
    this.re = this.im = 0;
    for (let k = 0; k < this.pulls.length; k++) this.pulls[k] = 0;
  }

  /** The pair's separation points from particle i to particle j. */
  addPair(i: number, j: number, pair: Pair, gRe: number, gIm: number): void {
    const { strengthRe, strengthIm, ratio } = pair;
    const pRe = strengthRe * gRe - strengthIm * gIm;
    const pIm = strengthRe * gIm + strengthIm * gRe;
    const qRe = (strengthRe * gRe + strengthIm * gIm) * ratio;
    const qIm = (strengthIm * gRe - strengthRe * gIm) * ratio;
    const { pulls } = this;
    const from = 4 * i;
    const to = 4 * j;
    const otherPRe = pulls[to] - pulls[from];
    const otherPIm = pulls[to + 1] - pulls[from + 1];
    const otherQRe = pulls[to + 2] - pulls[from + 2];
    const otherQIm = pulls[to + 3] - pulls[from + 3];
    this.re += pRe * otherQRe - pIm * otherQIm + qRe * otherPRe - qIm * otherPIm;
    this.im += pRe * otherQIm + pIm * otherQRe + qRe * otherPIm + qIm * otherPRe;
    pulls[from] -= pRe;
    pulls[from + 1] -= pIm;
    pulls[from + 2] -= qRe;
    pulls[from + 3] -= qIm;
    pulls[to] += pRe;
    pulls[to + 1] += pIm;
    pulls[to + 2] += qRe;
    pulls[to + 3] += qIm;
  }
}

/** S at the start and at the end of one slice. */
export class Rates {
  readonly start = new Rate();
  readonly end = new Rate();

  measure(pairs: readonly Pair[], particles: number): void {
    const { start, end } = this;
    start.clear();
    end.clear();
    for (let j = 1, index = 0; j < particles; j++) {
      for (let i = 0; i < j; i++, index++) {
        const pair = pairs[index];
        if (pair.decay === 0) continue;
        start.addPair(i, j, pair, pair.startRe, pair.startIm);
        end.addPair(i, j, pair, pair.endRe, pair.endIm);
      }
    }
  }
}
