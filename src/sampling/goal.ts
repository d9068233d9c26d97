// Works toward the error that a run was asked for, and says why if it cannot get there.
import type { Aim, Prospects, Work } from '../runs/work';
import { InputError } from '../values/errors';
import { fractionText } from '../values/number';
import type { Steps } from '../values/steps';
import { waitText } from '../values/time';

/** Sampling gets at least so many times the time of a look at the error. */
const SAMPLING_PER_LOOK = 3;

const isOutOfReach = (target: number, floor: number): boolean => floor >= 0.9 * target;

/** Rounded up, so that the advice works. */
const leastTarget = (floor: number): string => ((1.1 * floor) / 0.9).toPrecision(2);

function floorText({ error, floor, floorAlpha }: Prospects): string {
  if (floorAlpha === undefined)
    return `the systematic error allows no target below ${leastTarget(floor)}`;
  const cause = `the systematic error at alpha ${fractionText(floorAlpha)}`;
  // Far above its floor, a fit knows only a lower bound of it, which is no target to advise.
  return 2 * floor > error
    ? `${cause} keeps it near that, so ask for ${leastTarget(error)} or more`
    : `${cause} alone leaves at least ${floor.toExponential(1)}`;
}

export class ErrorGoal {
  private readonly looks: Prospects[] = [];
  private nextLook = 0;

  constructor(
    private readonly work: Work,
    private readonly target: number,
  ) {}

  private *look(): Steps<Prospects> {
    const prospects = yield* this.work.prospects(this.target, this.looks);
    if (isOutOfReach(this.target, prospects.floor) || Number.isNaN(prospects.needed))
      prospects.needed = Infinity;
    this.looks.push(prospects);
    return prospects;
  }

  /** What the next round is for, or nothing if the run should end. */
  *aim(): Steps<Aim | undefined> {
    const { target } = this;
    if (this.work.cpuSeconds() < this.nextLook) return 'improve';
    const start = performance.now();
    const { spent, error, floor, floorAlpha, floorCause, needed, isEarly } = yield* this.look();
    if (isOutOfReach(target, floor) && !isEarly) {
      // The floor of a fit may show only after hours, so that run ends with its result.
      if (floorAlpha !== undefined) return undefined;
      const advice = floorCause
        ? `: it is largest at ${floorCause()}, which you could leave out`
        : '';
      throw new InputError(
        `error must be at least ${leastTarget(floor)}, which the systematic error sets, not ${target}${advice}`,
      );
    }
    const earliest = spent + (SAMPLING_PER_LOOK * (performance.now() - start)) / 1000;
    if (error <= target) {
      if (isEarly) this.nextLook = earliest;
      return 'settle';
    }
    // Few looks keep a lucky dip of the error bar from ending the run.
    this.nextLook = Math.max(earliest, Math.min(1.25 * spent, (spent + needed) / 2));
    return 'improve';
  }

  cpuSecondsLeft(): number {
    const left = (this.looks.at(-1)?.needed ?? Infinity) - this.work.cpuSeconds();
    // A run that has outlasted its estimate has none.
    return left > 0 ? left : Infinity;
  }

  /** Says what is missing, if the run has ended short of its error. */
  *shortfall(threads: number): Steps<string | undefined> {
    const { target } = this;
    const prospects = yield* this.look();
    const { spent, error, floor, needed } = prospects;
    if (error <= target) return undefined;
    const missed = `the run ended short of the error ${target}`;
    if (error === Infinity) return `${missed}, before it had any error to compare`;
    const reached = `${missed}, at ${error.toExponential(1)}`;
    if (isOutOfReach(target, floor)) return `${reached}: ${floorText(prospects)}`;
    if (needed === Infinity) return `${reached}: it cannot yet tell how long that would take`;
    const wait = waitText((needed - spent) / threads);
    return `${reached}: that would take ${wait} more on ${threads} thread${threads > 1 ? 's' : ''}`;
  }
}
