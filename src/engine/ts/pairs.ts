// Each pair in each slice: its mean factor K, and its gradients p = P g and q = P ρ ḡ.
//
// P = u e^(d − iφ/2) / k and ρ = v/u depend on α, and g does not. With n the unit vector halfway
// between a and b, g is e^−d n/|a| at the slice's start and e^−d n̄/|b| at its end.
import type { SeriesJob } from '../job';
import { pairAlpha } from '../table';
import { Chords, EVERY_PAIR } from './chord';
import { shortestTree, type Cycles } from './cycles';
import type { Polygon } from './strands';
import { TablePlace, TableReader } from './table';
import { UNSET } from './unset';

/** At α = ½, K is real and can round to 0, which P could not divide by. Mirrored paths cancel this. */
const OFF_AXIS = 1e-12;

export class Pair {
  readonly place = new TablePlace();
  /** e^−d, and the same with the sign of φ. Both are 0 for a pair beyond the table. */
  decay = UNSET;
  signedDecay = UNSET;
  angle = UNSET;
  /** g at the two ends. */
  startRe = UNSET;
  startIm = UNSET;
  endRe = UNSET;
  endIm = UNSET;
  /** At one α: P and ρ. */
  strengthRe = UNSET;
  strengthIm = UNSET;
  ratio = UNSET;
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
          const tangent = chords.tangent(index);
          const scale = 2 / (1 + tangent * tangent);
          const halfCos = tangent * scale;
          const halfSin = sense * (scale - 1);
          // Below the table u stays as it is, so there g falls to 0 and has no pole.
          const z = table.boundedZ(chords.z[index]);
          const kept = chords.z[index] / z;
          const x = (ax * halfCos - ay * halfSin) * pair.decay * kept;
          const y = (ax * halfSin + ay * halfCos) * pair.decay * kept;
          const atStart = kept / (ax * ax + ay * ay + 1e-30);
          const atEnd = cycles.masses.stiffness[index] / (durations[s] * z);
          pair.angle = sense * (Math.PI - 4 * Math.atan(tangent));
          pair.startRe = x * atStart;
          pair.startIm = y * atStart;
          pair.endRe = x * atEnd;
          pair.endIm = -y * atEnd;
        }
      }
    }
    for (let link = 0; link < cycles.links; link++) if (halfTurns[link] !== 0) gaps[link] = 0;
    return shortestTree(cycles.count, gaps) === 0;
  }

  /** Call this after `measure`, where one bundle holds every pair. */
  addHalfTurns(halfTurns: number): void {
    this.halfTurns[0] += halfTurns;
  }

  /**
   * At the α of this index, for each link and then for the insides of all cycles: the product of its
   * pairs' factors, as [real, imaginary]. Also sets each pair's P and ρ.
   */
  multiply(index: number, links: Float64Array): void {
    const { cycles, table, slices, halfTurns, withGradients } = this;
    const { alphas, couplings, pairCouplings, tables, groupAlphas } = this.job;
    const alpha = alphas[index];
    const lane = table.laneOf(index);
    const offset = withGradients ? OFF_AXIS : 0;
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
        const im = pair.signedDecay * table.readCell(rows, pair.place, lane + groupAlphas) + offset;
        const at = 2 * Math.min(cycles.bundleOf[p], cycles.links);
        const before = links[at];
        links[at] = before * re - links[at + 1] * im;
        links[at + 1] = before * im + links[at + 1] * re;
        if (!withGradients) continue;

        // 1/k = e^(iαφ)/K. K can be near 0, but the same K divides and multiplies.
        const angle = (pairAlpha(couplings[pairCouplings[p]], alpha) - 0.5) * pair.angle;
        const cos = Math.cos(angle);
        const sin = Math.sin(angle);
        const scale = table.readColumn(rows, pair.place, lane) / (re * re + im * im + 1e-30);
        pair.strengthRe = (cos * re + sin * im) * scale;
        pair.strengthIm = (sin * re - cos * im) * scale;
        pair.ratio = table.readColumn(rows, pair.place, lane + groupAlphas);
      }
    }
  }
}
