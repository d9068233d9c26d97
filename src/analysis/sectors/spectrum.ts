// How well the traces of one sector fit a spectrum whose lowest level is given.
//
// The spectrum has a level E₀, a level E₁ ≥ E₀, and any non-negative weights from E₁ up. So it assumes
// only that each level counts once.
import { RADIUS_ROWS } from '../../engine/trap/record';
import { sumOf } from '../../values/list';
import { NonnegativeFit } from './nonnegative';
import type { Trace } from './traces';

/** The free weights lie on a grid, whose steps grow with the distance from the lowest energy. */
const GRID = { firstStep: 0.025, growth: 1.025, span: 70 };
/** E₁ is looked for up to so far above E₀. */
const WIDEST_GAP = 8;
/** The search for E₁ ends once it could lower χ² by no more than this. */
const CHI_SQUARED_TOLERANCE = 0.03;
const MOST_BISECTIONS = 24;
const SLOPE_STEP = 1e-6;

/** What a level at this energy adds to the sums of 1, R and R². */
export function sumsOfLevel(particles: number, temperature: number, energy: number): number[] {
  const w = 1 / temperature;
  const coth = 1 / Math.tanh(w);
  // The breathing quanta make a tower on each level.
  const weight = Math.exp(-w * (energy - particles)) / -Math.expm1(-2 * w);
  const s = energy - 2;
  return [weight, weight * (s + coth), weight * (s * s + 3 * coth * (s + coth) - 1)];
}

/** The lower triangle L of C = L Lᵀ. */
function choleskyOf(covariance: number[][]): number[][] {
  const lower = covariance.map((row) => row.map(() => 0));
  covariance.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const rest = row[j] - sumOf(lower[i].slice(0, j).map((entry, k) => entry * lower[j][k]));
      // Rounding may leave nothing of the last variance.
      lower[i][j] = i === j ? Math.sqrt(Math.max(rest, 1e-14 * row[j])) : rest / lower[j][j];
    }
  });
  return lower;
}

export class SpectrumFit {
  private readonly lowers: number[][][];
  /** The sums, turned and scaled so that their errors are independent and 1. */
  private readonly data: Float64Array;
  private readonly target: Float64Array;
  private readonly grid: number[] = [];
  /** A column for each energy of the grid, and last one for the least energy that is allowed. */
  private readonly columns: Float64Array[];
  private readonly fit: NonnegativeFit;

  /** No level is tried below `lowest`. */
  constructor(
    private readonly particles: number,
    private readonly traces: readonly Trace[],
    lowest: number,
  ) {
    this.lowers = traces.map(({ covariance }) => choleskyOf(covariance));
    this.data = this.whitened(({ sums }) => sums);
    this.target = this.data.slice();
    for (let rise = 0, step = GRID.firstStep; rise < GRID.span; rise += step, step *= GRID.growth)
      this.grid.push(lowest + rise);
    this.columns = [...this.grid, lowest].map((energy) => normalized(this.levelAt(energy)));
    this.fit = new NonnegativeFit(this.columns);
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
    const level = this.levelAt(E0);
    return this.solve(
      this.data.map((value, i) => value - level[i]),
      E0,
    );
  }

  /** χ² at this E₀ and the best E₁. The search may end at any χ² below `enough`. */
  profileAt(E0: number, enough = -Infinity): number {
    const first = this.levelAt(E0);
    let [low, high] = [E0, E0 + WIDEST_GAP];
    let least = Infinity;
    for (let step = 0; step < MOST_BISECTIONS && least > enough; step++) {
      const E1 = (low + high) / 2;
      const { chiSquared, slope } = this.withSecondLevel(first, E1);
      least = Math.min(least, chiSquared);
      if (Math.abs(slope) * (high - low) < 2 * CHI_SQUARED_TOLERANCE) break;
      if (slope > 0) high = E1;
      else low = E1;
    }
    return least;
  }

  private withSecondLevel(first: Float64Array, E1: number): { chiSquared: number; slope: number } {
    const { data, target, fit } = this;
    const [second, moved] = [this.levelAt(E1), this.levelAt(E1 + SLOPE_STEP)];
    for (let i = 0; i < data.length; i++) target[i] = data[i] - first[i] - second[i];
    const chiSquared = this.solve(target, E1);
    // The free weight at E₁ moves with the level. The other weights are at their best already.
    const weight = 1 + fit.weightOf(this.grid.length) / Math.hypot(...second);
    let change = 0;
    for (let i = 0; i < data.length; i++) change += fit.residual[i] * (moved[i] - second[i]);
    return { chiSquared, slope: (-2 * weight * change) / SLOPE_STEP };
  }

  private solve(target: Float64Array, from: number): number {
    this.columns[this.grid.length].set(normalized(this.levelAt(from)));
    const first = this.grid.findIndex((energy) => energy > from);
    return this.fit.solve(target, first < 0 ? this.grid.length : first);
  }

  private levelAt(energy: number): Float64Array {
    return this.whitened(({ temperature }) => sumsOfLevel(this.particles, temperature, energy));
  }

  private whitened(sumsOf: (trace: Trace) => readonly number[]): Float64Array {
    const values = new Float64Array(RADIUS_ROWS * this.traces.length);
    this.traces.forEach((trace, t) => {
      const [sums, lower] = [sumsOf(trace), this.lowers[t]];
      for (let i = 0; i < RADIUS_ROWS; i++) {
        let rest = sums[i];
        for (let j = 0; j < i; j++) rest -= lower[i][j] * values[t * RADIUS_ROWS + j];
        values[t * RADIUS_ROWS + i] = rest / lower[i][i];
      }
    });
    return values;
  }
}

/** Far above the lowest energy a column can underflow, and then stays 0. */
function normalized(vector: Float64Array): Float64Array {
  const length = Math.hypot(...vector) || 1;
  return vector.map((entry) => entry / length);
}
