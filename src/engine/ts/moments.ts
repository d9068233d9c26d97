/** Adds a sample's value to Σx, Σx² and Σx⁴, which lie `alphas` apart from `at` on. */
export function addMoments(sums: Float64Array, at: number, alphas: number, x: number): void {
  const square = x * x;
  sums[at] += x;
  sums[at + alphas] += square;
  sums[at + 2 * alphas] += square * square;
}
