// What a chunk of `smooth` adds up in the plane: Σx, Σx² and Σx⁴ of each observable at each α.
import { addMoments } from '../bins';
import type { SmoothJob } from '../job';
import type { Cycles } from './cycles';
import { Series } from './series';
import type { Polygon } from './strands';

export class Sums {
  private readonly series: Series;
  private readonly alphas: number;
  private readonly values: Float64Array;

  constructor(job: SmoothJob, cycles: Cycles) {
    this.series = new Series(job, cycles);
    this.alphas = job.alphas.length;
    this.values = new Float64Array(this.alphas * job.noInsertion.outputs.length);
  }

  addPath(polygon: Polygon, weight: number): void {
    this.series.add(polygon, weight, this.values);
  }

  endSample(_: Polygon, sums: Float64Array): void {
    const { alphas, values } = this;
    for (let a = 0, entry = 0; a < alphas; a++) {
      for (let at = a; at < sums.length; at += 3 * alphas, entry++) {
        addMoments(sums, at, alphas, values[entry]);
        values[entry] = 0;
      }
    }
  }
}
