// Least squares with non-negative weights, by the method of Lawson and Hanson. A fit solves thousands
// of problems that differ a little, so each starts from the columns that the last one used.

/** A column whose part outside the span of the others is below this adds only rounding. */
const LEAST_NEW_PART = 1e-12;
/** A step that lowers χ² by less than this is not taken. */
const LEAST_GAIN = 1e-4;
const MOST_STEPS = 200;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function subtract(from: Float64Array, factor: number, vector: Float64Array): void {
  for (let i = 0; i < from.length; i++) from[i] -= factor * vector[i];
}

export class NonnegativeFit {
  /** The target less the fit, after `solve`. */
  readonly residual: Float64Array;
  /** The columns in use, with their weights. */
  private used: number[] = [];
  private weights: number[] = [];
  /** An orthonormal basis of the columns in use, and their coordinates in it. */
  private readonly basis: Float64Array[];
  private readonly triangle: Float64Array[];

  /** Each column has the length 1. The caller may change them between two calls of `solve`. */
  constructor(private readonly columns: readonly Float64Array[]) {
    const { length } = columns[0];
    const newVectors = (): Float64Array[] =>
      Array.from({ length: length + 1 }, () => new Float64Array(length));
    this.residual = new Float64Array(length);
    this.basis = newVectors();
    this.triangle = Array.from({ length: length + 1 }, () => new Float64Array(length + 1));
  }

  weightOf(column: number): number {
    return this.weights[this.used.indexOf(column)] ?? 0;
  }

  /** The least squared distance of the target from the columns from number `first` on. */
  solve(target: Float64Array, first: number): number {
    this.keep((column) => column >= first);
    this.settle(target, 0);
    const refused = new Set<number>();
    for (let step = 0; step < MOST_STEPS; step++) {
      const column = this.steepestColumn(first, refused);
      if (column === undefined) break;
      const place = this.used.length;
      const isNew = this.orthogonalize(column, place);
      if (isNew && dot(this.residual, this.basis[place]) > Math.sqrt(LEAST_GAIN)) {
        this.used.push(column);
        this.weights.push(0);
        this.settle(target, place + 1);
      } else {
        refused.add(column);
        // The gains of further columns are then small too.
        if (refused.size > 3) break;
      }
    }
    return dot(this.residual, this.residual);
  }

  private keep(test: (column: number, place: number) => boolean): void {
    const kept = this.used.map(test);
    this.used = this.used.filter((_, place) => kept[place]);
    this.weights = this.weights.filter((_, place) => kept[place]);
  }

  private steepestColumn(first: number, refused: Set<number>): number | undefined {
    let steepest: number | undefined;
    let slope = 0;
    for (let column = first; column < this.columns.length; column++) {
      const own = dot(this.columns[column], this.residual);
      if (own <= slope || refused.has(column) || this.used.includes(column)) continue;
      steepest = column;
      slope = own;
    }
    return steepest;
  }

  /** Gram–Schmidt, twice over, as neighbouring columns are nearly parallel. False if nothing is left. */
  private orthogonalize(column: number, place: number): boolean {
    const vector = this.basis[place];
    const coordinates = this.triangle[place].fill(0);
    vector.set(this.columns[column]);
    for (let pass = 0; pass < 2; pass++) {
      for (let k = 0; k < place; k++) {
        const part = dot(vector, this.basis[k]);
        subtract(vector, part, this.basis[k]);
        coordinates[k] += part;
      }
    }
    const length = Math.sqrt(dot(vector, vector));
    coordinates[place] = length;
    for (let i = 0; i < vector.length; i++) vector[i] /= length;
    return length > LEAST_NEW_PART;
  }

  /** The best weights of any sign. The basis is in order for the first `known` columns. */
  private freeWeights(target: Float64Array, known: number): number[] {
    for (let place = known; place < this.used.length;) {
      if (this.orthogonalize(this.used[place], place)) place++;
      else this.keep((_, other) => other !== place);
    }
    const { residual, basis, triangle } = this;
    const weights = this.used.map(() => 0);
    residual.set(target);
    for (let pass = 0; pass < 2; pass++) {
      for (let k = 0; k < weights.length; k++) {
        const part = dot(residual, basis[k]);
        subtract(residual, part, basis[k]);
        weights[k] += part;
      }
    }
    for (let k = weights.length - 1; k >= 0; k--) {
      weights[k] /= triangle[k][k];
      for (let i = 0; i < k; i++) weights[i] -= weights[k] * triangle[k][i];
    }
    return weights;
  }

  /** Moves towards the free weights, and drops each column whose weight reaches 0 on the way. */
  private settle(target: Float64Array, known: number): void {
    for (;;) {
      const free = this.freeWeights(target, known);
      let part = Infinity;
      let blocking = -1;
      for (let place = 0; place < free.length; place++) {
        if (free[place] > 0) continue;
        const reach = this.weights[place] / (this.weights[place] - free[place]) || 0;
        if (reach < part) [part, blocking] = [reach, place];
      }
      if (blocking < 0) {
        this.weights = free;
        return;
      }
      this.weights = this.weights.map((weight, place) => weight + part * (free[place] - weight));
      this.keep((_, place) => place !== blocking);
      known = blocking;
    }
  }
}
