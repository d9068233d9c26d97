// What a braid adds up in a trap: its trace times e^(−iπαQ) takes the place of the abelian phase.
import type { TrapBraidJob } from '../../job';
import { QUARTERS } from '../bisection';
import { TrapPhases } from '../trap/phases';
import type { TrapQuarters } from '../trap/quarters';
import { angleOf } from '../windings';
import { Traces } from './traces';
import type { BraidWord } from './word';

export class TrapBraidPhases extends TrapPhases {
  private readonly traces: Traces;
  private readonly scale: number;

  constructor(job: TrapBraidJob, quarters: TrapQuarters) {
    super(job, quarters);
    this.traces = new Traces(job);
    this.scale = job.traceScale / QUARTERS;
  }

  addBraid(word: BraidWord, record: Float64Array): void {
    const { job, traces } = this;
    traces.take(word.letters, (1 << job.masses.length) - 1);
    for (let a = 0; a < job.alphas.length; a++) {
      const angle = angleOf(job.alphas[a], traces.halfTurns);
      this.values[a] = this.scale * (traces.re * Math.cos(angle) + traces.im * Math.sin(angle));
    }
    this.addValues(record);
  }
}
