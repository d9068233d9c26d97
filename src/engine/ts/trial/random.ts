// The random numbers of a walker. The key is (seed, stream), and the counter (walker, move, block).
import { Threefry, WORD_ANGLE, type Stream } from '../random';

/** Where the key of a path integral has its integral. */
const TRIAL_KEY = 0x74726961;

export class WalkerRandom {
  private readonly cipher: Threefry;
  private readonly words = new Int32Array(4);

  constructor(
    { seed, stream }: Stream,
    private readonly walker: number,
  ) {
    this.cipher = new Threefry(seed % 2 ** 32, Math.floor(seed / 2 ** 32), stream, TRIAL_KEY);
  }

  /** A uniform number in (0, 1), and an angle. A block of four words makes two draws. */
  draw(move: number, index: number): { uniform: number; angle: number } {
    const { words } = this;
    this.cipher.encrypt(
      this.walker,
      move % 2 ** 32,
      Math.floor(move / 2 ** 32),
      index >> 1,
      words,
      0,
    );
    const first = 2 * (index % 2);
    return {
      uniform: ((words[first] >>> 1) + 0.5) / 2 ** 31,
      angle: words[first + 1] * WORD_ANGLE,
    };
  }

  /** Twice `count` standard normal numbers, from the first `count` draws of a move. */
  normals(move: number, count: number): Float64Array {
    const normals = new Float64Array(2 * count);
    for (let index = 0; index < count; index++) {
      const { uniform, angle } = this.draw(move, index);
      const radius = Math.sqrt(-2 * Math.log(uniform));
      normals[2 * index] = radius * Math.cos(angle);
      normals[2 * index + 1] = radius * Math.sin(angle);
    }
    return normals;
  }
}
