export function commonFactor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : commonFactor(b, a % b);
}

export function commonMultiple(a: number, b: number): number {
  return Math.abs(a * b) / commonFactor(a, b);
}
