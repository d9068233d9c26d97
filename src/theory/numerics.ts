/** Where an increasing function crosses 0 between `low` and `high`, neither of which is evaluated. */
export function bisect(f: (x: number) => number, low: number, high: number): number {
  for (;;) {
    const middle = low / 2 + high / 2;
    if (!(middle > low && middle < high)) return middle;
    if (f(middle) < 0) low = middle;
    else high = middle;
  }
}

/** The five-point Gauss–Legendre rule on [−1, 1]. */
const RULE: [node: number, weight: number][] = [
  [0, 128 / 225],
  ...[-1, 1].flatMap((root) =>
    [-1, 1].map((side): [number, number] => [
      (side * Math.sqrt(5 + 2 * root * Math.sqrt(10 / 7))) / 3,
      (322 - 13 * root * Math.sqrt(70)) / 900,
    ]),
  ),
];

/** ∫ f from 0 to `end`, for an f that is smooth across each panel. The ends are not evaluated. */
export function integrate(f: (x: number) => number, end: number, panels: number): number {
  const half = end / panels / 2;
  let sum = 0;
  for (let panel = 0; panel < panels; panel++) {
    for (const [node, weight] of RULE) sum += weight * f((2 * panel + 1 + node) * half);
  }
  return sum * half;
}

/** The rule of `integrate`, for many functions on one interval: each integral is Σ weight × f(x). */
export function quadratureOf(end: number, panels: number): { x: number; weight: number }[] {
  const half = end / panels / 2;
  const nodes = [];
  for (let panel = 0; panel < panels; panel++) {
    for (const [node, weight] of RULE)
      nodes.push({ x: (2 * panel + 1 + node) * half, weight: weight * half });
  }
  return nodes;
}

/** The product of two power series, as far as `a` goes. */
export function times(a: readonly number[], b: readonly number[]): number[] {
  return a.map((_, n) => {
    let sum = 0;
    for (let k = Math.max(0, n - b.length + 1); k <= n; k++) sum += a[k] * b[n - k];
    return sum;
  });
}

/** One over a power series, to the same length. */
export function reciprocal(a: readonly number[]): number[] {
  const result: number[] = [];
  for (let n = 0; n < a.length; n++) {
    result.push(result.reduce((rest, term, k) => rest - term * a[n - k], n === 0 ? 1 : 0) / a[0]);
  }
  return result;
}
