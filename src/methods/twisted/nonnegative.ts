// Least squares with non-negative weights, by the method of Lawson and Hanson. A fit solves hundreds
// of problems that differ a little, so each starts from the columns that the last one used, and none allocates.
import { dot, normalize, removeParts } from '../../analysis/orthogonal';

/** A column whose part outside the span of the others is below this adds only rounding. */
const LEAST_NEW_PART = 1e-12;
/** A step that lowers χ² by less than this is not taken. */
const LEAST_GAIN = 1e-4;
const MOST_STEPS = 200;
/** After so many columns with too small a gain, the gains of all further ones are small too. */
const MOST_REFUSALS = 4;

export class NonnegativeFit {
  /** The target less the fit, after `solve`. */
  readonly residual: Float64Array;
  /** The columns in use, with their weights. */
  private readonly used: number[] = [];
  private readonly weights: Float64Array;
  /** The best weights of any sign. */
  private readonly free: Float64Array;
  /** An orthonormal basis of the columns in use, and their coordinates in it. */
  private readonly basis: Float64Array[];
  private readonly triangle: Float64Array[];
  /** The basis is up to date for so many of the columns in use. */
  private orthogonalCount = 0;
  /** The product of each column with the residual. */
  private readonly slopes: Float64Array;

  /** The `columns` follow each other in one array. Each has so many `rows`, and the length 1. */
  constructor(
    private readonly columns: Float64Array,
    private readonly rows: number,
  ) {
    this.residual = new Float64Array(rows);
    this.weights = new Float64Array(rows + 1);
    this.free = new Float64Array(rows + 1);
    this.basis = Array.from({ length: rows + 1 }, () => new Float64Array(rows));
    this.triangle = Array.from({ length: rows + 1 }, () => new Float64Array(rows + 1));
    this.slopes = new Float64Array(columns.length / rows);
  }

  weightOf(column: number): number {
    const place = this.used.indexOf(column);
    return place < 0 ? 0 : this.weights[place];
  }

  replaceColumn(column: number, entries: Float64Array): void {
    this.columns.set(entries, column * this.rows);
    const place = this.used.indexOf(column);
    if (place >= 0) this.orthogonalCount = Math.min(this.orthogonalCount, place);
  }

  /** The least squared distance of the target from the columns from number `first` on. */
  solve(target: Float64Array, first: number): number {
    const { used, residual, slopes } = this;
    for (let place = used.length - 1; place >= 0; place--)
      if (used[place] < first) this.drop(place);
    this.settle(target);
    this.findSlopes(first);
    for (let step = 0, refusals = 0; step < MOST_STEPS && refusals < MOST_REFUSALS; step++) {
      const column = this.steepestColumn(first);
      if (column < 0) break;
      const place = used.length;
      const isNew = this.orthogonalize(column, place);
      if (isNew && dot(residual, this.basis[place]) > Math.sqrt(LEAST_GAIN)) {
        this.weights[place] = 0;
        this.orthogonalCount = used.push(column);
        this.settle(target);
        this.findSlopes(first);
      } else {
        slopes[column] = 0;
        refusals++;
      }
    }
    return dot(residual, residual);
  }

  private drop(place: number): void {
    const { used, weights } = this;
    for (let later = place + 1; later < used.length; later++) {
      used[later - 1] = used[later];
      weights[later - 1] = weights[later];
    }
    used.pop();
    this.orthogonalCount = Math.min(this.orthogonalCount, place);
  }

  /** Most of a fit's time is spent here. Four sums at once do not wait for each other. */
  private findSlopes(first: number): void {
    const { columns, rows, residual, slopes } = this;
    let column = first;
    for (; column + 4 <= slopes.length; column += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let i = 0, at = column * rows; i < rows; i++, at++) {
        const entry = residual[i];
        a += entry * columns[at];
        b += entry * columns[at + rows];
        c += entry * columns[at + 2 * rows];
        d += entry * columns[at + 3 * rows];
      }
      slopes[column] = a;
      slopes[column + 1] = b;
      slopes[column + 2] = c;
      slopes[column + 3] = d;
    }
    for (; column < slopes.length; column++) {
      slopes[column] = 0;
      for (let i = 0; i < rows; i++) slopes[column] += residual[i] * columns[column * rows + i];
    }
    for (const inUse of this.used) slopes[inUse] = 0;
  }

  /** −1 if no column lowers the distance. */
  private steepestColumn(first: number): number {
    const { slopes } = this;
    let steepest = -1;
    let largest = 0;
    for (let column = first; column < slopes.length; column++) {
      if (slopes[column] > largest) {
        steepest = column;
        largest = slopes[column];
      }
    }
    return steepest;
  }

  /** Twice over, as neighbouring columns are nearly parallel. False if nothing is left. */
  private orthogonalize(column: number, place: number): boolean {
    const { columns, rows, basis } = this;
    const vector = basis[place];
    const coordinates = this.triangle[place];
    for (let i = 0; i < rows; i++) {
      vector[i] = columns[column * rows + i];
      coordinates[i] = 0;
    }
    for (let pass = 0; pass < 2; pass++) removeParts(vector, basis, coordinates, place);
    coordinates[place] = normalize(vector);
    return coordinates[place] > LEAST_NEW_PART;
  }

  private findFreeWeights(target: Float64Array): void {
    const { used, free, residual, basis, triangle } = this;
    while (this.orthogonalCount < used.length) {
      const place = this.orthogonalCount;
      if (this.orthogonalize(used[place], place)) this.orthogonalCount++;
      else this.drop(place);
    }
    for (let i = 0; i < residual.length; i++) {
      residual[i] = target[i];
      free[i] = 0;
    }
    for (let pass = 0; pass < 2; pass++) removeParts(residual, basis, free, used.length);
    for (let k = used.length - 1; k >= 0; k--) {
      const coordinates = triangle[k];
      free[k] /= coordinates[k];
      for (let i = 0; i < k; i++) free[i] -= free[k] * coordinates[i];
    }
  }

  /** Moves towards the free weights, and drops each column whose weight reaches 0 on the way. */
  private settle(target: Float64Array): void {
    const { used, weights, free } = this;
    for (;;) {
      this.findFreeWeights(target);
      let part = 1;
      let blocking = -1;
      for (let place = 0; place < used.length; place++) {
        if (free[place] > 0) continue;
        const reach = weights[place] / (weights[place] - free[place]) || 0;
        if (blocking < 0 || reach < part) {
          part = reach;
          blocking = place;
        }
      }
      for (let place = 0; place < used.length; place++)
        weights[place] = (1 - part) * weights[place] + part * free[place];
      if (blocking < 0) return;
      this.drop(blocking);
    }
  }
}
