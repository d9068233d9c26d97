// The mean matrix of a skeleton's braids. Given the skeleton, its quarters are independent. So the
// mean of their product is the product of their means, and K fillings of each stand for K⁴ braids.
import type { SectorBraidJob } from '../../job';
import { angleOf } from '../windings';
import { Traces } from './traces';
import type { Letter } from './word';

export class Transfer {
  private readonly traces: Traces;
  private readonly spins: Uint32Array;
  private readonly columns: Uint32Array;
  private readonly width: number;
  /** For each α, laid out like the rows of `Traces`: the mean of one quarter, and the product so far. */
  private readonly means: Float64Array[];
  private readonly products: Float64Array[];
  private readonly earlier: Float64Array;

  constructor(private readonly job: SectorBraidJob) {
    const strands = job.masses.length;
    this.traces = new Traces(job);
    this.spins = job.stateSpins.subarray(job.stateEnds[strands - 1]);
    this.columns = job.stateColumns.subarray(job.stateEnds[strands - 1]);
    this.width = Math.max(...this.columns) + 1;
    this.earlier = new Float64Array(2 * this.spins.length * this.width);
    this.means = Array.from(job.alphas, () => this.earlier.slice());
    this.products = Array.from(job.alphas, () => this.earlier.slice());
  }

  /** Sets the product to 1. */
  start(): void {
    for (const product of this.products) {
      product.fill(0);
      for (let state = 0; state < this.spins.length; state++) product[this.at(state, state)] = 1;
    }
  }

  addFilling(letters: readonly Letter[]): void {
    const { job, traces } = this;
    const { rows } = traces;
    traces.multiply(letters, (1 << job.masses.length) - 1);
    for (let k = 0; k < job.alphas.length; k++) {
      const angle = angleOf(job.alphas[k], traces.halfTurns);
      const cos = Math.cos(angle) / job.fillings;
      const sin = Math.sin(angle) / job.fillings;
      const re = traces.sharedRe * cos + traces.sharedIm * sin;
      const im = traces.sharedIm * cos - traces.sharedRe * sin;
      const mean = this.means[k];
      for (let i = 0; i < mean.length; i += 2) {
        mean[i] += re * rows[i] - im * rows[i + 1];
        mean[i + 1] += re * rows[i + 1] + im * rows[i];
      }
    }
  }

  /** A later quarter multiplies from the left. */
  endQuarter(): void {
    const { spins, width, earlier } = this;
    this.products.forEach((product, k) => {
      const mean = this.means[k];
      earlier.set(product);
      product.fill(0);
      for (let to = 0; to < spins.length; to++) {
        for (let via = 0; via < spins.length; via++) {
          if (spins[via] !== spins[to]) continue;
          const re = mean[this.at(to, via)];
          const im = mean[this.at(to, via) + 1];
          for (let column = 0; column < width; column++) {
            const from = 2 * (via * width + column);
            product[2 * (to * width + column)] += re * earlier[from] - im * earlier[from + 1];
            product[2 * (to * width + column) + 1] += re * earlier[from + 1] + im * earlier[from];
          }
        }
      }
      mean.fill(0);
    });
  }

  /** The plain trace over the states of each total spin, times `weight`. Both parts are [spin][α, and last the control]. */
  tracesTimes(weight: number): [real: Float64Array, imaginary: Float64Array] {
    const { spins, products } = this;
    const real = new Float64Array(this.job.sides * (products.length + 1));
    const imaginary = real.slice();
    spins.forEach((spin, state) => {
      const first = spin * (products.length + 1);
      products.forEach((product, k) => {
        real[first + k] += weight * product[this.at(state, state)];
        imaginary[first + k] += weight * product[this.at(state, state) + 1];
      });
      real[first + products.length] = weight;
    });
    return [real, imaginary];
  }

  /** Where the entry between two states of one total spin lies. */
  private at(to: number, from: number): number {
    return 2 * (to * this.width + this.columns[from]);
  }
}
