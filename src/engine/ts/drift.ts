// The rate S = Σ p_ij q_ik / m_i at which the product of the pairs' factors drifts, slot by slot.
//
// A particle i with the partners j < k adds p_ij q_ik + q_ij p_ik. With the parts of pairs.ts that is
//
//     at the start:  (uv u_ij v_ik + vu v_ij u_ik) / k_ij k_ik
//     at the end:    (uv v_ij u_ik + vu u_ij v_ik) ratio_ij ratio_ik / k_ij k_ik
//
// where uv = ± along_ij back_ik / m_i and vu = ± back_ij along_ik / m_i do not depend on α.
import type { SmoothJob } from '../job';
import type { Pairs } from './pairs';
import { UNSET } from './unset';

class Shape {
  near = false;
  uvRe = UNSET;
  uvIm = UNSET;
  vuRe = UNSET;
  vuIm = UNSET;
  ratio = UNSET;
}

export class Drift {
  /** As [slice][triple]. */
  private readonly shapes: Shape[][];

  constructor(private readonly job: SmoothJob) {
    const length = job.tripleWeights.length;
    this.shapes = job.terms.map(() => Array.from({ length }, () => new Shape()));
  }

  /** The geometry, which is the same for every α. */
  measure(pairs: Pairs, insertions: number): void {
    const { triples, tripleWeights } = this.job;
    const inPlane = this.job.boxSide === 0;
    for (let s = 0; s <= insertions && insertions > 0; s++) {
      for (let t = 0; t < this.shapes[s].length; t++) {
        const shape = this.shapes[s][t];
        const j = pairs.inSlice[s][triples[2 * t]];
        const k = pairs.inSlice[s][triples[2 * t + 1]];
        shape.near = j.decay > 0 && k.decay > 0 && (inPlane || s > 0);
        if (!shape.near) continue;
        const weight = tripleWeights[t];
        const uvRe = weight * (j.alongRe * k.backRe - j.alongIm * k.backIm);
        const uvIm = weight * (j.alongRe * k.backIm + j.alongIm * k.backRe);
        const vuRe = weight * (j.backRe * k.alongRe - j.backIm * k.alongIm);
        const vuIm = weight * (j.backRe * k.alongIm + j.backIm * k.alongRe);
        shape.ratio = j.ratio * k.ratio;
        // One insertion is linear in S, so in the plane the mean of its four forms is taken here.
        const merged = insertions === 1 && inPlane;
        const start = merged ? 0.25 : 1;
        const end = merged ? 0.25 * shape.ratio : 0;
        shape.uvRe = start * uvRe + end * vuRe;
        shape.uvIm = start * uvIm + end * vuIm;
        shape.vuRe = start * vuRe + end * uvRe;
        shape.vuIm = start * vuIm + end * uvIm;
      }
    }
  }

  /** For one insertion: the mean of S over its forms, as [slot][real, imaginary] from `at` on. */
  meanOfForms(pairs: Pairs, out: Float64Array, at: number): void {
    const { triples, slotEnds } = this.job;
    for (let slot = 0, t = 0; slot < slotEnds.length; slot++) {
      let re = 0;
      let im = 0;
      for (; t < slotEnds[slot]; t++) {
        for (let s = 0; s < 2; s++) {
          const shape = this.shapes[s][t];
          if (!shape.near) continue;
          const j = pairs.inSlice[s][triples[2 * t]];
          const k = pairs.inSlice[s][triples[2 * t + 1]];
          const inverseRe = j.inverseRe * k.inverseRe - j.inverseIm * k.inverseIm;
          const inverseIm = j.inverseRe * k.inverseIm + j.inverseIm * k.inverseRe;
          const uv = j.u * k.v;
          const vu = j.v * k.u;
          const x = shape.uvRe * uv + shape.vuRe * vu;
          const y = shape.uvIm * uv + shape.vuIm * vu;
          re += inverseRe * x - inverseIm * y;
          im += inverseRe * y + inverseIm * x;
        }
      }
      out[at + 2 * slot] = re;
      out[at + 2 * slot + 1] = im;
    }
  }

  /** For more insertions: S at the start and at the end of one slice, as [slot][real, imaginary]. */
  atEnds(pairs: Pairs, slice: number, starts: Float64Array, ends: Float64Array): void {
    const { triples, slotEnds } = this.job;
    for (let slot = 0, t = 0; slot < slotEnds.length; slot++) {
      starts[2 * slot] = starts[2 * slot + 1] = ends[2 * slot] = ends[2 * slot + 1] = 0;
      for (; t < slotEnds[slot]; t++) {
        const shape = this.shapes[slice][t];
        if (!shape.near) continue;
        const j = pairs.inSlice[slice][triples[2 * t]];
        const k = pairs.inSlice[slice][triples[2 * t + 1]];
        const inverseRe = j.inverseRe * k.inverseRe - j.inverseIm * k.inverseIm;
        const inverseIm = j.inverseRe * k.inverseIm + j.inverseIm * k.inverseRe;
        const uv = j.u * k.v;
        const vu = j.v * k.u;
        let x = shape.uvRe * uv + shape.vuRe * vu;
        let y = shape.uvIm * uv + shape.vuIm * vu;
        starts[2 * slot] += inverseRe * x - inverseIm * y;
        starts[2 * slot + 1] += inverseRe * y + inverseIm * x;
        x = (shape.uvRe * vu + shape.vuRe * uv) * shape.ratio;
        y = (shape.uvIm * vu + shape.vuIm * uv) * shape.ratio;
        ends[2 * slot] += inverseRe * x - inverseIm * y;
        ends[2 * slot + 1] += inverseRe * y + inverseIm * x;
      }
    }
  }
}
