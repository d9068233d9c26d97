// Complex arithmetic on registers, as [register][α][real, imaginary]. A factor e is kept as e − 1, so
// that a pair that does not wind is exactly 0 and a small α keeps its precision.

export class Registers {
  /** The length of one register. */
  readonly width: number;
  readonly length: number;

  constructor(
    private readonly pairs: number,
    private readonly products: Uint32Array,
    alphas: number,
  ) {
    this.width = 2 * alphas;
    this.length = (pairs + products.length / 2) * this.width;
  }

  /** Fills the registers past the pairs with (1 + a)(1 + b) − 1. */
  multiply(f: Float64Array): void {
    const { width, products } = this;
    for (let i = 0, r = this.pairs * width; i < products.length; i += 2) {
      let a = products[i] * width;
      let b = products[i + 1] * width;
      for (const end = r + width; r < end; r += 2, a += 2, b += 2) {
        const ar = f[a];
        const ai = f[a + 1];
        const br = f[b];
        const bi = f[b + 1];
        f[r] = ar + (1 + ar) * br - ai * bi;
        f[r + 1] = ai + (1 + ar) * bi + ai * br;
      }
    }
  }

  /** Fills the registers of `d` past the pairs with how those of `whole` change, to first order. */
  differentiate(whole: Float64Array, d: Float64Array): void {
    const { width, products } = this;
    let r = this.pairs * width;
    for (let i = 0; i < products.length; i += 2) {
      let a = products[i] * width;
      let b = products[i + 1] * width;
      for (const end = r + width; r < end; r += 2, a += 2, b += 2) {
        const ar = 1 + whole[a];
        const ai = whole[a + 1];
        const br = 1 + whole[b];
        const bi = whole[b + 1];
        const real = ar * d[b] - ai * d[b + 1] + br * d[a] - bi * d[a + 1];
        d[r + 1] = ar * d[b + 1] + ai * d[b] + br * d[a + 1] + bi * d[a];
        d[r] = real;
      }
    }
  }
}

export function realProduct(a: Float64Array, b: Float64Array, r: number): number {
  return a[r] + b[r] + a[r] * b[r] - a[r + 1] * b[r + 1];
}

export function imaginaryProduct(a: Float64Array, b: Float64Array, r: number): number {
  return a[r + 1] + b[r + 1] + a[r] * b[r + 1] + a[r + 1] * b[r];
}
