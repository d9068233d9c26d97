// What the masses make of the free paths: a particle gains 1/m times the variance of one of mass 1.

export class Masses {
  readonly inverse: Float64Array;
  /** One over the mass of the particles before this one. The last is for all of them. */
  readonly inverseBefore: Float64Array;
  /** For each pair, its variance (1/m_i + 1/m_j)/2 and one over that. */
  readonly spread: Float64Array;
  readonly stiffness: Float64Array;

  constructor(readonly of: Float64Array) {
    let total = 0;
    const inverse = of.map((mass) => 1 / mass);
    this.inverse = inverse;
    this.inverseBefore = Float64Array.of(0, ...of.map((mass) => 1 / (total += mass)));
    this.spread = Float64Array.from(
      [...inverse].flatMap((own, j) =>
        Array.from(inverse.subarray(0, j), (other) => (own + other) / 2),
      ),
    );
    this.stiffness = this.spread.map((variance) => 1 / variance);
  }
}
