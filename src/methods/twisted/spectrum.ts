// How well the traces of one sector fit a spectrum whose lowest level is given.
//
// The spectrum has a level E₀, a level E₁ ≥ E₀, and any non-negative weights from E₁ up. So it assumes
// only that each level counts once.
import type * as Matrices from 'ml-matrix';
import { dot, normalize } from '../../analysis/orthogonal';
import { RADIUS_ROWS } from '../../engine/trap/record';
import { sumOf } from '../../values/list';
import { remembered } from '../../values/remembered';
import { NonnegativeFit } from './nonnegative';
import type { Trace } from './traces';

/** The free weights lie on a grid, whose steps grow with the distance from the lowest energy. */
const GRID = { firstStep: 0.025, growth: 1.025, span: 70 };
/** E₁ is looked for up to so far above E₀. */
const WIDEST_GAP = 8;
/** The search for E₁ ends once it could lower χ² by no more than this. */
const CHI_SQUARED_TOLERANCE = 0.03;
/** χ² need not be convex in E₁, so a search gives up only if so many times the gain of its tangent would not do. */
const GAIN_MARGIN = 2;
const MOST_BISECTIONS = 24;
const SLOPE_STEP = 1e-6;

/** Rounding may leave nothing of a variance that the other sums explain, so each is raised by this part. */
const VARIANCE_MARGIN = 1e-14;

const GRID_RISES: number[] = [];
for (let rise = 0, step = GRID.firstStep; rise < GRID.span; rise += step, step *= GRID.growth)
  GRID_RISES.push(rise);

/** Writes what a level at this energy adds to the sums of 1, R and R², from the index `at` on. */
type LevelWriter = (energy: number, sums: Float64Array, at: number) => void;

function levelWriter(particles: number, temperature: number): LevelWriter {
  const w = 1 / temperature;
  const coth = 1 / Math.tanh(w);
  // The breathing quanta make a tower on each level.
  const tower = -1 / Math.expm1(-2 * w);
  return (energy, sums, at) => {
    const weight = tower * Math.exp(-w * (energy - particles));
    const s = energy - 2;
    sums[at] = weight;
    sums[at + 1] = weight * (s + coth);
    sums[at + 2] = weight * (s * s + 3 * coth * (s + coth) - 1);
  };
}

/** What a level at this energy adds to the sums of 1, R and R². */
export function sumsOfLevel(particles: number, temperature: number, energy: number): number[] {
  const sums = new Float64Array(RADIUS_ROWS);
  levelWriter(particles, temperature)(energy, sums, 0);
  return [sums[0], sums[1], sums[2]];
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late, as most commands do not need it
const matrices = remembered((): typeof Matrices => require('ml-matrix'));

/** The lower triangle L of C = L Lᵀ. */
function choleskyOf(covariance: number[][]): number[][] {
  const raised = covariance.map((row, i) =>
    row.map((entry, j) =>
      i === j ? entry * (1 + VARIANCE_MARGIN) : covariance[Math.max(i, j)][Math.min(i, j)],
    ),
  );
  const { CholeskyDecomposition } = matrices();
  return new CholeskyDecomposition(raised).lowerTriangularMatrix.to2DArray();
}

export class SpectrumFit {
  private readonly writers: LevelWriter[];
  private readonly lowers: number[][][];
  /** The sums, turned and scaled so that their errors are independent and 1. */
  private readonly data: Float64Array;
  private readonly grid: number[];
  /** It has a column for each energy of the grid, and last one for the least energy that is allowed. */
  private readonly fit: NonnegativeFit;
  /** Vectors like `data`, which every step of a search overwrites. */
  private readonly work: Record<'target' | 'first' | 'second' | 'moved' | 'column', Float64Array>;

  /** No level is tried below `lowest`. */
  constructor(particles: number, traces: readonly Trace[], lowest: number) {
    this.writers = traces.map(({ temperature }) => levelWriter(particles, temperature));
    this.lowers = traces.map(({ covariance }) => choleskyOf(covariance));
    this.data = this.whiten(new Float64Array(traces.flatMap(({ sums }) => sums)));
    const rows = this.data.length;
    const [target, first, second, moved, column] = Array.from(
      { length: 5 },
      () => new Float64Array(rows),
    );
    this.work = { target, first, second, moved, column };
    this.grid = GRID_RISES.map((rise) => lowest + rise);
    this.fit = new NonnegativeFit(new Float64Array((this.grid.length + 1) * rows), rows);
    this.grid.forEach((energy, k) => this.setColumn(k, energy));
  }

  get dataCount(): number {
    return this.data.length;
  }

  /** χ² with any non-negative weights from this energy up, and no level that must be there. */
  withAnyWeights(from: number): number {
    return this.solve(this.data, from);
  }

  /** χ² with a level at E₀, and any non-negative weights from there up. It never exceeds `profileAt`. */
  withLevelAt(E0: number): number {
    const { target, first } = this.work;
    this.writeLevel(E0, first);
    for (let i = 0; i < target.length; i++) target[i] = this.data[i] - first[i];
    return this.solve(target, E0);
  }

  /** χ² at this E₀ and the best E₁. The search may end at any χ² below `enough`, or once it cannot get below `tooLarge`. */
  profileAt(E0: number, { enough = -Infinity, tooLarge = Infinity } = {}): number {
    this.writeLevel(E0, this.work.first);
    let [low, high] = [E0, E0 + WIDEST_GAP];
    let least = Infinity;
    for (let step = 0; step < MOST_BISECTIONS && least > enough; step++) {
      const E1 = (low + high) / 2;
      const { chiSquared, slope } = this.withSecondLevel(E1);
      least = Math.min(least, chiSquared);
      // The tangent falls by this over the half that is left.
      const gain = (Math.abs(slope) * (high - low)) / 2;
      if (gain < CHI_SQUARED_TOLERANCE || least - GAIN_MARGIN * gain > tooLarge) break;
      if (slope > 0) high = E1;
      else low = E1;
    }
    return least;
  }

  /** The traces with the sums of the spectrum that was fitted last, and with no noise. */
  noiselessTraces(traces: readonly Trace[]): Trace[] {
    const { residual } = this.fit;
    return traces.map((trace, t) => {
      const misfitOf = (i: number): number =>
        sumOf(this.lowers[t][i].map((entry, j) => entry * residual[t * RADIUS_ROWS + j]));
      const { sums, allowances } = trace;
      return {
        ...trace,
        sums: sums.map((sum, i) => sum - misfitOf(i)),
        covariance: allowances.map((error, i) =>
          allowances.map((_, j) => (i === j ? error ** 2 : 0)),
        ),
      };
    });
  }

  private withSecondLevel(E1: number): { chiSquared: number; slope: number } {
    const { data, fit } = this;
    const { target, first, second, moved } = this.work;
    this.writeLevel(E1, second);
    this.writeLevel(E1 + SLOPE_STEP, moved);
    for (let i = 0; i < data.length; i++) target[i] = data[i] - first[i] - second[i];
    const chiSquared = this.solve(target, E1);
    // The free weight at E₁ moves with the level. The other weights are at their best already.
    const weight = 1 + fit.weightOf(this.grid.length) / Math.sqrt(dot(second, second));
    let change = 0;
    for (let i = 0; i < data.length; i++) change += fit.residual[i] * (moved[i] - second[i]);
    return { chiSquared, slope: (-2 * weight * change) / SLOPE_STEP };
  }

  private solve(target: Float64Array, from: number): number {
    const { grid } = this;
    this.setColumn(grid.length, from);
    let first = 0;
    while (first < grid.length && grid[first] <= from) first++;
    return this.fit.solve(target, first);
  }

  /** Far above the lowest energy a column can underflow, and is then 0. */
  private setColumn(index: number, energy: number): void {
    const { column } = this.work;
    this.writeLevel(energy, column);
    normalize(column);
    this.fit.replaceColumn(index, column);
  }

  private writeLevel(energy: number, sums: Float64Array): void {
    const { writers } = this;
    for (let t = 0; t < writers.length; t++) writers[t](energy, sums, t * RADIUS_ROWS);
    this.whiten(sums);
  }

  /** Multiplies the sums of each temperature by L⁻¹, in place. */
  private whiten(sums: Float64Array): Float64Array {
    for (let t = 0, at = 0; t < this.lowers.length; t++, at += RADIUS_ROWS) {
      for (let i = 0; i < RADIUS_ROWS; i++) {
        const row = this.lowers[t][i];
        let rest = sums[at + i];
        for (let j = 0; j < i; j++) rest -= row[j] * sums[at + j];
        sums[at + i] = rest / row[i];
      }
    }
    return sums;
  }
}
