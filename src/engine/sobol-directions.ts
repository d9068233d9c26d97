export const SOBOL_DIMENSIONS = 32;
export const SOBOL_BITS = 30;

/**
 * The inner coefficients of each dimension's primitive polynomial, then its first direction
 * numbers. From S. Joe and F. Y. Kuo's set new-joe-kuo-6.21201 (2008), from its second dimension on.
 */
// prettier-ignore
const JOE_KUO = [
  [0, 1], [1, 1, 3], [1, 1, 3, 1], [2, 1, 1, 1], [1, 1, 1, 3, 3], [4, 1, 3, 5, 13],
  [2, 1, 1, 5, 5, 17], [4, 1, 1, 5, 5, 5], [7, 1, 1, 7, 11, 19], [11, 1, 1, 5, 1, 1],
  [13, 1, 1, 1, 3, 11], [14, 1, 3, 5, 5, 31], [1, 1, 3, 3, 9, 7, 49], [13, 1, 1, 1, 15, 21, 21],
  [16, 1, 3, 1, 13, 27, 49], [19, 1, 1, 1, 15, 7, 5], [22, 1, 3, 1, 15, 13, 25],
  [25, 1, 1, 5, 5, 19, 61], [1, 1, 3, 7, 11, 23, 15, 103], [4, 1, 3, 7, 13, 13, 15, 69],
  [7, 1, 1, 3, 13, 7, 35, 63], [8, 1, 3, 5, 9, 1, 25, 53], [14, 1, 3, 1, 13, 9, 35, 107],
  [19, 1, 3, 1, 5, 27, 61, 31], [21, 1, 1, 5, 11, 19, 41, 61], [28, 1, 3, 5, 3, 3, 13, 69],
  [31, 1, 1, 7, 13, 1, 19, 1], [32, 1, 3, 7, 5, 13, 19, 59], [37, 1, 1, 3, 9, 25, 29, 41],
  [41, 1, 3, 5, 13, 23, 1, 55], [42, 1, 3, 7, 3, 13, 59, 17],
];

/** A dimension's direction numbers, with the leading digit in the lowest bit. */
export function sobolDirections(dimension: number): number[] {
  if (dimension === 0) return Array.from({ length: SOBOL_BITS }, (_, k) => 1 << k);
  const [polynomial, ...m] = JOE_KUO[dimension - 1];
  const degree = m.length;
  for (let k = degree; k < SOBOL_BITS; k++) {
    m[k] = m[k - degree] ^ (m[k - degree] << degree);
    for (let i = 1; i < degree; i++) {
      if ((polynomial >> (degree - 1 - i)) & 1) m[k] ^= m[k - i] << i;
    }
  }
  return m.map((digits, k) => {
    let reversed = 0;
    for (let bit = 0; bit <= k; bit++) reversed |= ((digits >> bit) & 1) << (k - bit);
    return reversed;
  });
}
