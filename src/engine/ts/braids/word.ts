// The braid of one sample, as a word: a product of powers of the exchanges of neighbouring strands.
// The strands are in their order along x. An exchange is counterclockwise, and counts as +1, if the
// left strand passes below. Each set of strands has a bit for each particle.
import type { Cycles } from '../cycles';
import type { Positions } from '../slice';

export interface Letter {
  /** The two strands, those to their left, and the one of the two that ends on the left. */
  strands: number;
  left: number;
  endsLeft: number;
  power: number;
}

export function lowestOf(set: number): number {
  return 31 - Math.clz32(set & -set);
}

/** For i < j. A tie goes by the particles' numbers, so that the strands always have one order. */
function isReversed(at: Positions, i: number, j: number): boolean {
  return at[2 * j] < at[2 * i];
}

/** +1 if k lies to the left of the line from i to j, and else −1. */
function sideOf(at: Positions, i: number, j: number, k: number): number {
  const along = (at[2 * j] - at[2 * i]) * (at[2 * k + 1] - at[2 * i + 1]);
  const across = (at[2 * j + 1] - at[2 * i + 1]) * (at[2 * k] - at[2 * i]);
  return along > across ? 1 : -1;
}

export class BraidWord {
  readonly letters: Letter[] = [];
  /** For each particle, the set of those to its left. */
  private readonly leftOf: Int32Array;
  /** The two particles of each pair. */
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];

  constructor(private readonly cycles: Cycles) {
    this.leftOf = new Int32Array(cycles.particles);
    for (let j = 1; j < cycles.particles; j++) {
      for (let i = 0; i < j; i++) {
        this.lower.push(i);
        this.upper.push(j);
      }
    }
  }

  start(at: Positions): void {
    const { leftOf, lower, upper } = this;
    this.letters.length = 0;
    leftOf.fill(0);
    for (let pair = 0; pair < lower.length; pair++) {
      if (isReversed(at, lower[pair], upper[pair])) leftOf[lower[pair]] |= 1 << upper[pair];
      else leftOf[upper[pair]] |= 1 << lower[pair];
    }
  }

  /** Goes straight to these positions. A pair whose chord has a negative cross product turns clockwise. */
  moveTo(end: Positions, crossProducts: Float64Array): void {
    const { leftOf, lower, upper } = this;
    let pairs = 0;
    let clockwise = 0;
    for (let pair = 0; pair < lower.length; pair++) {
      const wasReversed = ((leftOf[lower[pair]] >> upper[pair]) & 1) === 1;
      if (wasReversed !== isReversed(end, lower[pair], upper[pair])) pairs |= 1 << pair;
      if (crossProducts[pair] < 0) clockwise |= 1 << pair;
    }
    this.cross(pairs, clockwise);
  }

  /** Carries the pair's first strand to its second along their segment, turns them, and goes back. */
  turn(pair: number, turns: number, at: Positions): void {
    const i = this.lower[pair];
    const j = this.upper[pair];
    let rest = this.between(i, j);
    if (rest === 0) return this.add(i, j, 2 * turns);
    while (this.between(i, lowestOf(rest)) !== 0) rest &= rest - 1;
    const passed = lowestOf(rest);
    const sense = sideOf(at, i, j, passed);
    this.exchange(i, passed, sense);
    this.turn(pair, turns, at);
    this.exchange(i, passed, -sense);
  }

  /** Turns the ends back onto the starts, clockwise. Only twisted paths have anything left to do. */
  close(start: Positions): void {
    const { leftOf, lower, upper } = this;
    const { next } = this.cycles;
    let pairs = 0;
    for (let pair = 0; pair < lower.length; pair++) {
      const i = next[lower[pair]];
      const j = next[upper[pair]];
      const startsReversed = i < j ? isReversed(start, i, j) : !isReversed(start, j, i);
      const endsReversed = ((leftOf[lower[pair]] >> upper[pair]) & 1) === 1;
      if (startsReversed !== endsReversed) pairs |= 1 << pair;
    }
    this.cross(pairs, pairs);
  }

  /** False if some cycles pass above all the others, and so can be lifted off them. */
  mayBeTangled(): boolean {
    const { count, of } = this.cycles;
    const below = Array.from({ length: count }, (_, cycle) => 1 << cycle);
    for (const { strands, endsLeft, power } of this.letters) {
      const left = of[lowestOf(endsLeft)];
      const right = of[lowestOf(strands ^ endsLeft)];
      if (power !== -1) below[left] |= 1 << right;
      if (power !== 1) below[right] |= 1 << left;
    }
    for (let via = 0; via < count; via++) {
      for (let cycle = 0; cycle < count; cycle++)
        if ((below[cycle] >> via) & 1) below[cycle] |= below[via];
    }
    return below.every((set) => set === (1 << count) - 1);
  }

  /** Each of the `pairs` crosses once. */
  private cross(pairs: number, clockwise: number): void {
    let untried = pairs;
    while (untried !== 0) {
      const pair = lowestOf(untried);
      untried &= untried - 1;
      if (this.between(this.lower[pair], this.upper[pair]) !== 0) continue;
      this.exchange(this.lower[pair], this.upper[pair], (clockwise >> pair) & 1 ? -1 : 1);
      pairs ^= 1 << pair;
      untried = pairs;
    }
  }

  private between(i: number, j: number): number {
    return (this.leftOf[i] ^ this.leftOf[j]) & ~((1 << i) | (1 << j));
  }

  private exchange(i: number, j: number, sense: number): void {
    this.leftOf[i] ^= 1 << j;
    this.leftOf[j] ^= 1 << i;
    this.add(i, j, sense);
  }

  /** A letter of the same two strands as the last one joins it. */
  private add(i: number, j: number, addedPower: number): void {
    const { letters, leftOf } = this;
    const strands = (1 << i) | (1 << j);
    const power = addedPower + (letters.at(-1)?.strands === strands ? letters.pop()!.power : 0);
    const endsLeft = (leftOf[i] | leftOf[j]) & strands;
    if (power !== 0) letters.push({ strands, left: leftOf[i] & leftOf[j], endsLeft, power });
  }
}
