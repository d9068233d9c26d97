// The rate S = Σ p_ij q_ik / m_i at which the product of the pairs' factors drifts, slot by slot.
//
// A particle i with the partners j and k adds p_ij q_ik + q_ij p_ik. With the parts of pairs.ts that is
//
//     P_ij P_ik (c ρ_ik + c̄ ρ_ij)
//
// where the shape c = ± g_ij ḡ_ik / m_i does not depend on α.
import type { SmoothJob } from '../job';
import type { Pair, Pairs } from './pairs';
import { UNSET } from './unset';

class Shape {
  /** False where the triple adds nothing. */
  near = false;
  re = UNSET;
  im = UNSET;
}

export class Drift {
  /** As [slice][triple]. With one insertion, `starts` has the mean over the forms. */
  private readonly starts: Shape[][];
  private readonly ends: Shape[][];

  constructor(private readonly job: SmoothJob) {
    const length = job.tripleWeights.length;
    [this.starts, this.ends] = [0, 1].map(() =>
      job.terms.map(() => Array.from({ length }, () => new Shape())),
    );
  }

  /** The geometry, which is the same for every α. */
  measure(pairs: Pairs, insertions: number): void {
    const { triples, tripleWeights } = this.job;
    const inPlane = this.job.boxSide === 0;
    for (let s = 0; s <= insertions && insertions > 0; s++) {
      for (let t = 0; t < tripleWeights.length; t++) {
        const start = this.starts[s][t];
        const end = this.ends[s][t];
        const j = pairs.inSlice[s][triples[2 * t]];
        const k = pairs.inSlice[s][triples[2 * t + 1]];
        const weight = tripleWeights[t];
        start.near = end.near = weight !== 0 && j.decay > 0 && k.decay > 0 && (inPlane || s > 0);
        if (!start.near) continue;
        start.re = weight * (j.startRe * k.startRe + j.startIm * k.startIm);
        start.im = weight * (j.startIm * k.startRe - j.startRe * k.startIm);
        end.re = weight * (j.endRe * k.endRe + j.endIm * k.endIm);
        end.im = weight * (j.endIm * k.endRe - j.endRe * k.endIm);
        // One insertion is linear in S, so in the plane the mean of its four forms is taken here.
        if (insertions > 1 || !inPlane) continue;
        start.re = (start.re + end.re) / 4;
        start.im = (start.im + end.im) / 4;
      }
    }
  }

  /** For one insertion: the mean of S over its forms, as [slot][real, imaginary] from `at` on. */
  meanOfForms(pairs: Pairs, out: Float64Array, at: number): void {
    this.clear(out, at);
    for (let s = 0; s < 2; s++) this.add(pairs.inSlice[s], this.starts[s], out, at);
  }

  /** For more insertions: S at the start and at the end of one slice, as [slot][real, imaginary]. */
  atEnds(pairs: Pairs, slice: number, starts: Float64Array, ends: Float64Array): void {
    this.clear(starts, 0);
    this.clear(ends, 0);
    this.add(pairs.inSlice[slice], this.starts[slice], starts, 0);
    this.add(pairs.inSlice[slice], this.ends[slice], ends, 0);
  }

  private clear(out: Float64Array, at: number): void {
    for (let i = 0; i < 2 * this.job.slotEnds.length; i++) out[at + i] = 0;
  }

  private add(pairs: Pair[], shapes: Shape[], out: Float64Array, at: number): void {
    const { triples, slotEnds } = this.job;
    for (let slot = 0, t = 0; slot < slotEnds.length; slot++) {
      let re = 0;
      let im = 0;
      for (; t < slotEnds[slot]; t++) {
        const shape = shapes[t];
        if (!shape.near) continue;
        const j = pairs[triples[2 * t]];
        const k = pairs[triples[2 * t + 1]];
        const bothRe = j.strengthRe * k.strengthRe - j.strengthIm * k.strengthIm;
        const bothIm = j.strengthRe * k.strengthIm + j.strengthIm * k.strengthRe;
        const x = shape.re * (k.ratio + j.ratio);
        const y = shape.im * (k.ratio - j.ratio);
        re += bothRe * x - bothIm * y;
        im += bothRe * y + bothIm * x;
      }
      out[at + 2 * slot] += re;
      out[at + 2 * slot + 1] += im;
    }
  }
}
