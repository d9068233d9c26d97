// Each pair in each slice: its mean factor K, and what its gradients p and q are made of.
//
//     at the start:  p = u along / k        q = v back / k
//     at the end:    p = u ratio back / k   q = v ratio along / k
import type { SeriesJob } from '../job';
import { GROUP_ALPHAS, pairAlpha } from '../table';
import { Chords, EVERY_PAIR } from './chord';
import { shortestTree, type Cycles } from './cycles';
import type { Polygon } from './strands';
import { TablePlace, TableReader } from './table';
import { UNSET } from './unset';

export class Pair {
  readonly place = new TablePlace();
  /** e^−d, and the same with the sign of φ. Both are 0 for a pair beyond the table. */
  decay = UNSET;
  signedDecay = UNSET;
  angle = UNSET;
  /** e^−d/ā and e^−d b̄/|a||b|, and |a|/|b|. */
  alongRe = UNSET;
  alongIm = UNSET;
  backRe = UNSET;
  backIm = UNSET;
  ratio = UNSET;
  /** At one α: 1/k, and u and v without their factor e^−d. */
  inverseRe = UNSET;
  inverseIm = UNSET;
  u = UNSET;
  v = UNSET;
}

export class Pairs {
  /** As [slice][pair]. */
  readonly inSlice: Pair[][];
  private slices = 0;
  private withGradients = false;
  private readonly table: TableReader;
  private readonly chords: Chords;
  /** By bundle: the crossings of the x axis, and 0 if any of its pairs is near. */
  private readonly halfTurns: Int32Array;
  private readonly gaps: Float64Array;

  constructor(
    private readonly job: SeriesJob,
    private readonly cycles: Cycles,
  ) {
    this.inSlice = job.terms.map(() => Array.from({ length: cycles.pairs }, () => new Pair()));
    this.table = new TableReader(job);
    this.chords = new Chords(cycles.masses);
    this.halfTurns = new Int32Array(cycles.bundles);
    this.gaps = new Float64Array(cycles.bundles);
  }

  /** The geometry, which is the same for every α. Tells whether all the cycles are linked. */
  measure({ paths, durations }: Polygon, withGradients: boolean): boolean {
    const { chords, cycles, halfTurns, gaps, table } = this;
    const { at, slices } = paths;
    this.slices = slices;
    this.withGradients = withGradients;
    for (let b = 0; b < cycles.bundles; b++) [halfTurns[b], gaps[b]] = [0, 1];
    for (let s = 0; s < slices; s++) {
      chords.measure(at[s], at[s + 1], 1 / durations[s], EVERY_PAIR);
      for (let j = 1, index = 0; j < cycles.particles; j++) {
        for (let i = 0; i < j; i++, index++) {
          const pair = this.inSlice[s][index];
          halfTurns[cycles.bundleOf[index]] += chords.crossing[index];
          pair.decay = 0;
          if (!table.covers(chords.z[index])) continue;
          gaps[cycles.bundleOf[index]] = 0;

          const sense = chords.cross[index] < 0 ? -1 : 1;
          table.locate(chords, index, pair.place);
          pair.decay = Math.exp(-chords.clearance(index));
          pair.signedDecay = sense * pair.decay;
          if (!withGradients) continue;
          const ax = at[s][2 * j] - at[s][2 * i];
          const ay = at[s][2 * j + 1] - at[s][2 * i + 1];
          const square = ax * ax + ay * ay + 1e-30;
          const z = table.boundedZ(chords.z[index]);
          const overProduct = cycles.masses.stiffness[index] / (durations[s] * z);
          pair.angle = sense * (Math.PI - 4 * Math.atan(chords.tangent(index)));
          pair.alongRe = (ax * pair.decay) / square;
          pair.alongIm = (ay * pair.decay) / square;
          pair.backRe = (at[s + 1][2 * j] - at[s + 1][2 * i]) * pair.decay * overProduct;
          pair.backIm = (at[s + 1][2 * i + 1] - at[s + 1][2 * j + 1]) * pair.decay * overProduct;
          pair.ratio = square * overProduct;
        }
      }
    }
    for (let link = 0; link < cycles.links; link++) if (halfTurns[link] !== 0) gaps[link] = 0;
    return shortestTree(cycles.count, gaps) === 0;
  }

  /**
   * At the α of this index, for each link and then for the insides of all cycles: the product of its
   * pairs' factors, as [real, imaginary]. Also sets each pair's 1/k, u and v.
   */
  multiply(index: number, links: Float64Array): void {
    const { cycles, table, slices, halfTurns, withGradients } = this;
    const { alphas, couplings, pairCouplings, tables } = this.job;
    const alpha = alphas[index];
    const lane = table.laneOf(index);
    for (let link = 0; link <= cycles.links; link++) {
      const end = link < cycles.links ? link + 1 : cycles.bundles;
      let angle = 0;
      for (let b = link; b < end; b++)
        angle -= Math.PI * alpha * couplings[cycles.couplingOf[b]] * halfTurns[b];
      links[2 * link] = angle === 0 ? 1 : Math.cos(angle);
      links[2 * link + 1] = angle === 0 ? 0 : Math.sin(angle);
    }
    for (let s = 0; s < slices; s++) {
      const pairs = this.inSlice[s];
      for (let p = 0; p < pairs.length; p++) {
        const pair = pairs[p];
        if (pair.decay === 0) continue;
        const rows = tables[pairCouplings[p]];
        const re = 1 + pair.decay * table.readCell(rows, pair.place, lane);
        const im = pair.signedDecay * table.readCell(rows, pair.place, lane + GROUP_ALPHAS);
        const at = 2 * Math.min(cycles.bundleOf[p], cycles.links);
        const before = links[at];
        links[at] = before * re - links[at + 1] * im;
        links[at + 1] = before * im + links[at + 1] * re;
        if (!withGradients) continue;

        // 1/k = e^(iαφ)/K. K can be 0, but the same K divides and multiplies.
        const own = pairAlpha(couplings[pairCouplings[p]], alpha);
        const cos = Math.cos(own * pair.angle);
        const sin = Math.sin(own * pair.angle);
        const inverseNorm = 1 / (re * re + im * im + 1e-30);
        pair.inverseRe = (cos * re + sin * im) * inverseNorm;
        pair.inverseIm = (sin * re - cos * im) * inverseNorm;
        pair.u = table.readColumn(rows, pair.place, lane);
        pair.v = table.readColumn(rows, pair.place, lane + GROUP_ALPHAS);
      }
    }
  }
}
