// Symmetric matrices, each held as the rows of its lower triangle in one array. A library's general
// matrices take five times as long, and that was most of the optimiser's time.

export const startOfRow = (k: number): number => (k * (k + 1)) / 2;

/** (matrix + shift) × vector. */
export function timesVector(
  matrix: Float64Array,
  shift: number,
  vector: Float64Array,
): Float64Array {
  const image = new Float64Array(vector.length);
  for (let k = 0, first = 0; k < vector.length; first += ++k) {
    const entry = vector[k];
    let sum = (matrix[first + k] + shift) * entry;
    for (let l = 0; l < k; l++) {
      sum += matrix[first + l] * vector[l];
      image[l] += matrix[first + l] * entry;
    }
    image[k] = sum;
  }
  return image;
}

/** The L of matrix + shift = L Lᵀ. Undefined unless that is positive definite. */
export function choleskyOf(
  matrix: Float64Array,
  shift: number,
  size: number,
): Float64Array | undefined {
  // Three spare rows let the loop take four rows at a time, which share their loads.
  const L = new Float64Array(startOfRow(size + 3));
  L.set(matrix);
  for (let column = 0; column < size; column++) {
    const pivotRow = startOfRow(column);
    let pivot = L[pivotRow + column] + shift;
    for (let l = 0; l < column; l++) pivot -= L[pivotRow + l] ** 2;
    if (!(pivot > 0)) return undefined;
    const root = (L[pivotRow + column] = Math.sqrt(pivot));
    for (let row = column + 1; row < size; row += 4) {
      const a = startOfRow(row);
      const b = a + row + 1;
      const c = b + row + 2;
      const d = c + row + 3;
      let sumA = 0;
      let sumB = 0;
      let sumC = 0;
      let sumD = 0;
      for (let l = 0; l < column; l++) {
        const factor = L[pivotRow + l];
        sumA += factor * L[a + l];
        sumB += factor * L[b + l];
        sumC += factor * L[c + l];
        sumD += factor * L[d + l];
      }
      L[a + column] = (L[a + column] - sumA) / root;
      L[b + column] = (L[b + column] - sumB) / root;
      L[c + column] = (L[c + column] - sumC) / root;
      L[d + column] = (L[d + column] - sumD) / root;
    }
  }
  return L;
}

/** Solves L Lᵀ x = vector. */
export function solvedBy(L: Float64Array, vector: Float64Array): Float64Array {
  const x = vector.slice();
  for (let k = 0, first = 0; k < x.length; first += ++k) {
    let rest = x[k];
    for (let l = 0; l < k; l++) rest -= L[first + l] * x[l];
    x[k] = rest / L[first + k];
  }
  for (let k = x.length - 1; k >= 0; k--) {
    const first = startOfRow(k);
    const solved = (x[k] /= L[first + k]);
    for (let l = 0; l < k; l++) x[l] -= L[first + l] * solved;
  }
  return x;
}
