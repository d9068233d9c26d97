// A set of walkers for one trial state. It keeps their positions, their step and their place in the
// random stream, so that no two walks share a random number.
import type { TrialJob } from '../../engine/trial/job';
import { TRIAL_LIMITS } from '../../engine/trial/safety';
import { movesOf, type TrialEngine, type Walk, type WalkResult } from '../../engine/trial/walk';
import { WalkerRandom } from '../../engine/ts/trial/random';
import { sumOf } from '../../values/list';
import { parseInteger } from '../../values/parse';

export interface WalkerOptions {
  /** An error comes from the scatter between the walkers, so a measurement needs a hundred or more. */
  count: number;
  seed: number;
  stream: number;
}

const TARGET_ACCEPTANCE = 0.6;
const [LEAST_STEP, LONGEST_STEP] = [1e-4, 2];

export class Walkers {
  readonly count: number;
  readonly particles: number;
  positions: Float64Array;
  step: number;
  /** Of the engine's threads, over all walks so far. */
  cpuSeconds = 0;
  /** Move 0 gives the first positions. */
  private nextMove = 1;
  private hasSettled = false;

  constructor(
    private readonly engine: TrialEngine,
    readonly job: TrialJob,
    private readonly options: WalkerOptions,
  ) {
    parseInteger('walkers', options.count, 4, TRIAL_LIMITS.walkers);
    parseInteger('seed', options.seed, 0, Number.MAX_SAFE_INTEGER);
    parseInteger('stream', options.stream, 0, 2 ** 32 - 1);
    this.count = options.count;
    this.particles = sumOf(job.populations);
    this.step = 0.5 / this.particles;
    this.positions = new Float64Array(2 * this.particles * this.count);
    const spread = Math.sqrt(job.meanSquare / 2);
    for (let walker = 0; walker < this.count; walker++) {
      const normals = new WalkerRandom(options, walker).normals(0, this.particles);
      const positions = normals.map((normal) => spread * normal);
      this.positions.set(positions, walker * positions.length);
    }
  }

  /** Copies of the first walkers, which go on with the random numbers of another `stream`. */
  some(count: number, stream: number): Walkers {
    const copies = new Walkers(this.engine, this.job, { ...this.options, count, stream });
    copies.positions = this.positions.slice(0, copies.positions.length);
    copies.step = this.step;
    copies.hasSettled = this.hasSettled;
    return copies;
  }

  async walk(request: Pick<Walk, 'task' | 'parameters'> & Partial<Walk>): Promise<WalkResult> {
    const { seed, stream } = this.options;
    const walk: Walk = {
      positions: this.positions,
      seed,
      stream,
      firstMove: this.nextMove,
      step: this.step,
      guide: 0,
      moves: 0,
      samples: 0,
      referenceEnergy: 0,
      clipDistance: Infinity,
      ...request,
    };
    const result = await this.engine.walk(this.job, walk);
    this.positions = result.positions;
    this.nextMove += movesOf(walk);
    this.cpuSeconds += result.cpuSeconds;
    return result;
  }

  /** Moves the step towards the one at which 60 % of the moves are accepted. */
  adaptStep({ accepted }: WalkResult, moves: number): void {
    const acceptance = sumOf(accepted) / (this.count * moves);
    const step = this.step * Math.exp(acceptance - TARGET_ACCEPTANCE);
    this.step = Math.min(Math.max(step, LEAST_STEP), LONGEST_STEP);
  }

  /** Lets the walkers forget where they were, which takes longer the first time, and adapts the step. */
  async settle(parameters: Float64Array, guide = 0): Promise<void> {
    const stretches = this.hasSettled ? 3 : 12;
    for (let stretch = 0; stretch < stretches; stretch++) {
      // The slowest modes of a trap decay in an imaginary time of about 1.
      const moves = Math.min(Math.max(Math.ceil(0.4 / this.step), 8), 40);
      this.adaptStep(await this.walk({ task: 'move', parameters, guide, moves }), moves);
    }
    this.hasSettled = true;
  }
}
