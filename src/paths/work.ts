// The sampling of tallies, in short rounds, so that every partition advances and an interruption loses little.
import { BIN_COUNT } from '../engine/bins';
import type { Engine } from '../engine/engine';
import { openEngine } from '../engine/open';
import { isFixedBySymmetry } from '../engine/symmetry';
import type { Producer } from '../runs/provenance';
import type { Aim, Look, Machine, Pace, Prospects, Work } from '../runs/work';
import { leastBy } from '../values/list';
import { VERSION } from '../values/package';
import { atOnce, type Steps } from '../values/steps';
import { extend } from './extend';
import { firstPassWatcher } from './first-pass';
import { Planner, type Task } from './planner';
import { growing, prospectsOf } from './prospects';
import { Quota } from './quota';
import type { PathRun } from './rules';
import type { Setup } from './setup';
import { streamOf } from './streams';
import { summed } from './sums';
import { chunksOf, cpuSecondsOf, hasAlpha, labelOf, type Chunks, type Tally } from './tally';

/** A result is timed at three α. With fewer α than this, timing a fit would cost more than it saves. */
const LEAST_TIMED_ALPHAS = 12;
/** A fit is timed after this part of the run, as its cost grows with the samples. */
const FIT_TIMED_AFTER = 1 / 3;

function isExact({ problem }: Tally): boolean {
  return (
    problem.estimator === 'smooth' &&
    problem.alphas.every((alpha) => isFixedBySymmetry(problem, alpha))
  );
}

export class PathWork implements Work {
  readonly producer: Producer;
  private readonly engine: Engine;
  /** The settings of the part that this call works on, and the tallies that have any of its α. */
  private readonly focused: PathRun;
  private readonly active: readonly Tally[];
  /** Either a fixed number of samples, or a planner, decides what comes next. */
  private readonly schedule: Quota | Planner;
  private readonly watchFirstPass: (done: number, elapsed: number) => void;
  private rounds = 0;

  constructor(
    private readonly setup: Setup,
    chunks: Chunks | undefined,
    machine: Machine,
    private readonly pace: Pace,
  ) {
    const { data, active, focus } = setup;
    const alphas = [...new Set(active.flatMap(({ problem }) => problem.alphas))];
    const isInFocus = (tally: Tally): boolean =>
      !focus.method.keepsEveryAlpha || alphas.some((alpha) => hasAlpha(tally, alpha));
    this.focused = { ...data, settings: focus, tallies: data.tallies.filter(isInFocus) };
    this.active = active;
    // Where symmetry fixes every value, more time would add nothing.
    const fixed = chunks ?? (active.every(isExact) ? BIN_COUNT : undefined);
    this.schedule =
      fixed === undefined
        ? new Planner(this.focused, active, () => this.cpuSeconds() + pace.cpuSecondsToCome())
        : new Quota(data, active, fixed);
    const limit = Math.round(1000 * (pace.elapsed() + pace.secondsLeft())) / 1000;
    this.watchFirstPass = firstPassWatcher(active.length, limit, machine.onWarning);
    this.engine = openEngine(machine);
    this.producer = { version: VERSION, engine: this.engine.name, target: this.engine.target };
  }

  /** Each partition has a round, however short the time is. The first also builds the table and the programs. */
  preparation(): string | undefined {
    const { rounds, active } = this;
    if (rounds >= active.length) return undefined;
    return `preparing the pair law and the partitions: ${rounds} of ${active.length} done`;
  }

  async round(aim: Aim, signal?: AbortSignal): Promise<boolean> {
    const { engine, schedule, pace } = this;
    const task = aim === 'settle' ? this.settlingTask() : schedule.next();
    if (!task) return false;
    if (this.rounds === 0) void engine.prepare(this.active.map(({ problem }) => problem));
    const length = { chunkCount: task.chunkCount, seconds: pace.roundSeconds(task.share) };
    await extend(task.tally, engine, streamOf(this.setup.data.settings), length, signal);
    this.watchFirstPass(++this.rounds, pace.elapsed());
    if (schedule instanceof Planner && pace.secondsLeft() > 0)
      await schedule.explore(engine, signal);
    return true;
  }

  private settlingTask(): Task | undefined {
    const { focused, active, schedule } = this;
    if (schedule instanceof Quota) return schedule.next();
    const labels = focused.settings.method.doubtfulTallies(summed(focused)).map(labelOf);
    const doubtful = active.filter((tally) => labels.includes(labelOf(tally)));
    if (doubtful.length === 0) return undefined;
    // The planner fills empty bins first.
    if (doubtful.some((tally) => chunksOf(tally) < BIN_COUNT)) return schedule.next();
    const tally = leastBy(doubtful, ({ cpuSeconds }) => cpuSeconds);
    return { tally, chunkCount: Infinity, share: 1 / active.length };
  }

  cpuSeconds(): number {
    return cpuSecondsOf(growing(this.focused));
  }

  cpuSecondsLeft(): number {
    return this.schedule instanceof Quota ? this.schedule.cpuSecondsLeft() : Infinity;
  }

  *prospects(target: number, earlier: readonly Look[]): Steps<Prospects> {
    const isEarly = this.active.some((tally) => chunksOf(tally) < BIN_COUNT);
    return { ...(yield* prospectsOf(summed(this.focused), target, earlier)), isEarly };
  }

  /** The result of a large mixture, or of many levels, takes seconds. */
  *secondsForResult(spentPart: number): Steps<number | undefined> {
    const { alpha, method } = this.setup.data.settings;
    if (method.fittedError && alpha.length < LEAST_TIMED_ALPHAS) return 0;
    if (method.fittedError && spentPart < FIT_TIMED_AFTER) return undefined;
    const total = summed(this.setup.data);
    const trials: number[] = [];
    for (const part of [1, 2, 3]) {
      const start = performance.now();
      const tried = alpha[Math.floor((part * alpha.length) / 5)];
      if (method.fittedError) yield* method.resultSteps(total, { alpha: [tried] });
      else atOnce(method.headlineVariances(total, tried));
      trials.push((performance.now() - start) / 1000);
      yield;
    }
    return alpha.length * Math.min(...trials);
  }

  close(): Promise<void> {
    return this.engine.close();
  }
}
