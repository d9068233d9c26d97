// All particles of a walker move together, by a drift along ∇ ln |Ψ| and a random kick. A Metropolis
// test makes the walker sample |Ψ|² × guide exactly, whatever the step.
import type { TrialJob } from '../../trial/job';
import type { Walk } from '../../trial/walk';
import { WalkerRandom } from './random';
import { evaluate, sumOverPairs, type Evaluation } from './state';

interface Place {
  positions: Float64Array;
  drifts: Float64Array;
  guide: number;
  logDensity: number;
  evaluation: Evaluation;
}

export class Langevin {
  here: Place;
  acceptedMoves = 0;
  private nextMove: number;
  private isOnTape = true;
  private readonly random: WalkerRandom;

  constructor(
    private readonly job: TrialJob,
    private readonly walk: Walk,
    walker: number,
    positions: Float64Array,
  ) {
    this.random = new WalkerRandom(walk, walker);
    this.nextMove = walk.firstMove;
    this.here = this.placeAt(positions);
  }

  /** Tells whether the move was accepted. A proposal that gives NaN is refused. */
  move(): boolean {
    const { here, random } = this;
    const { step } = this.walk;
    const particles = here.positions.length / 2;
    const kicks = random.normals(this.nextMove, particles);
    const { uniform } = random.draw(this.nextMove++, particles);
    const proposal = this.placeAt(
      here.positions.map((position, k) => position + here.drifts[k] + Math.sqrt(step) * kicks[k]),
    );
    let logRatio = proposal.logDensity - here.logDensity;
    kicks.forEach((kick, k) => {
      const wayBack = here.positions[k] - proposal.positions[k] - proposal.drifts[k];
      logRatio += (kick ** 2 - wayBack ** 2 / step) / 2;
    });
    const isAccepted = Math.log(uniform) < logRatio;
    this.isOnTape = isAccepted;
    if (isAccepted) {
      this.here = proposal;
      this.acceptedMoves++;
    }
    return isAccepted;
  }

  /** The state where the walker is, with the tape that belongs to it. */
  evaluation(): Evaluation {
    if (!this.isOnTape) this.here = this.placeAt(this.here.positions);
    this.isOnTape = true;
    return this.here.evaluation;
  }

  private placeAt(positions: Float64Array): Place {
    const { parameters, step } = this.walk;
    const evaluation = evaluate(this.job, parameters, positions);
    const drifts = new Float64Array(positions.length);
    for (let k = 0; k < positions.length; k += 2) {
      const [byX, byY] = [evaluation.gradient[k].re, evaluation.gradient[k + 1].re];
      // The gradient diverges at a zero of Ψ, and would throw the particle far away.
      const limitedStep = step / (1 + (step * (byX ** 2 + byY ** 2)) / 2);
      drifts[k] = limitedStep * byX;
      drifts[k + 1] = limitedStep * byY;
    }
    const guide = this.guideAt(positions);
    const logDensity = 2 * evaluation.logPsi.re + Math.log(guide);
    return { positions, drifts, guide, logDensity, evaluation };
  }

  /** Close pairs give the local energy heavy tails. The guide grows as 1/r, and visits them more often. */
  private guideAt(positions: Float64Array): number {
    if (this.walk.guide === 0) return 1;
    const particles = positions.length / 2;
    const closeness = sumOverPairs(positions, (square) => {
      const t = (square * particles) / this.job.meanSquare;
      return 1 / (Math.sqrt(t) * (1 + t));
    });
    return 1 + (this.walk.guide / particles) * closeness;
  }
}
