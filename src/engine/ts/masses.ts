// What the masses make of the free paths: a particle gains 1/m times the variance of one of mass 1.
import { sumOf } from '../../values/list';

export class Masses {
  readonly inverse: Float64Array;
  /** One over the mass of the particles before this one. The last is for all of them. */
  readonly inverseBefore: Float64Array;
  /** For each pair, its variance (1/m_i + 1/m_j)/2 and one over that. */
  readonly spread: Float64Array;
  readonly stiffness: Float64Array;

  constructor(readonly of: Float64Array) {
    const inverse = of.map((mass) => 1 / mass);
    this.inverse = inverse;
    this.inverseBefore = new Float64Array(of.length + 1);
    for (let i = 1; i <= of.length; i++) this.inverseBefore[i] = 1 / sumOf(of.subarray(0, i));
    this.spread = Float64Array.from(
      [...inverse].flatMap((later, j) =>
        Array.from(inverse.subarray(0, j), (other) => (later + other) / 2),
      ),
    );
    this.stiffness = this.spread.map((variance) => 1 / variance);
  }
}
