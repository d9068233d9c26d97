// The sampling of one call. It shares the threads between the cases, and each case takes one step at a time.
import { setMaxListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { openTrialEngine } from '../../engine/trial/open';
import { MAX_WORKERS, Workers } from '../../engine/ts/workers';
import type { Producer } from '../../runs/provenance';
import type { Aim, Machine, Prospects, Work } from '../../runs/work';
import { sumOf } from '../../values/list';
import { VERSION } from '../../values/package';
import { inOneStep, type Steps } from '../../values/steps';
import { prospectsOf } from './prospects';
import type { GroundRun } from './run';
import { needingProfiles } from './search/profiling';
import { caseKey, cpuSecondsOf, samplesOf, type Search } from './search/search';
import type { StepRequest } from './worker';

/** A step may take minutes, and goes on over many rounds. */
const ROUND_MILLISECONDS = 50;
/** A case with no estimate yet gets so many times the samples of one that has it. */
const URGENCY = 4;

export class GroundWork implements Work {
  readonly producer: Producer;
  /** By their place in the run, the searches that have steps left, with the samples that each may reach. */
  private readonly quotas = new Map<number, number>();
  private readonly places: number[];
  private readonly running = new Map<number, { threads: number; done: Promise<void> }>();
  private readonly workers = new Workers<StepRequest, Search | undefined>(
    require.resolve('../../../dist/methods/trial/worker.js'),
  );
  private readonly busyWorkers = new Set<number>();
  private readonly closing = new AbortController();
  private failure?: unknown;

  /** `active` has the quota of each case to work on, by its key. */
  constructor(
    private readonly run: GroundRun,
    active: ReadonlyMap<string, number>,
    private readonly machine: Machine,
  ) {
    // Each step under way listens to it.
    setMaxListeners(MAX_WORKERS, this.closing.signal);
    const { name, target } = openTrialEngine(machine);
    this.producer = { version: VERSION, engine: name, target };
    for (const [place, search] of run.searches.entries()) {
      const quota = active.get(caseKey(search));
      if (quota !== undefined) this.quotas.set(place, quota);
    }
    this.places = [...this.quotas.keys()];
  }

  private searches(): Search[] {
    return this.places.map((place) => this.run.searches[place]);
  }

  private isUnprepared(place: number): boolean {
    const search = this.run.searches[place];
    const isSampled = search.candidates.some(({ measurements }) => measurements.length > 0);
    if (!isSampled && !search.isSearched) return true;
    const unprofiled = this.run.settings.profiles && needingProfiles(search);
    return Boolean(unprofiled && !unprofiled.profiles);
  }

  preparation(): string | undefined {
    const left = [...this.quotas.keys()].filter((place) => this.isUnprepared(place)).length;
    const total = this.places.length;
    return left > 0 ? `a first bound for each case: ${total - left} of ${total} done` : undefined;
  }

  /** The searches that could take a step now, the neediest first. */
  private waiting(aim: Aim): number[] {
    const needOf = (place: number): number => {
      const search = this.run.searches[place];
      if (this.isUnprepared(place)) return 0;
      const isContent = samplesOf(search) >= this.quotas.get(place)!;
      const isDone = isContent || (aim === 'settle' && search.isSearched);
      if (isDone && !(this.run.settings.profiles && needingProfiles(search))) return Infinity;
      return (1 + samplesOf(search)) * (search.isSearched ? URGENCY : 1);
    };
    return [...this.quotas.keys()]
      .filter((place) => !this.running.has(place))
      .map((place) => ({ place, need: needOf(place) }))
      .filter(({ need }) => need < Infinity)
      .sort((a, b) => a.need - b.need)
      .map(({ place }) => place);
  }

  private async step(place: number, threads: number): Promise<void> {
    const { flavours, profiles, seed, stream } = this.run.settings;
    const request = {
      search: this.run.searches[place],
      settings: { flavours, profiles, seed, stream },
      engine: this.producer.engine,
      threads,
    };
    let worker = 0;
    while (this.busyWorkers.has(worker)) worker++;
    this.busyWorkers.add(worker);
    const next = await this.workers.ask(worker, request, this.closing.signal);
    this.busyWorkers.delete(worker);
    if (next) this.run.searches[place] = next;
    else this.quotas.delete(place);
  }

  async round(aim: Aim): Promise<boolean> {
    const threads = Math.min(this.machine.threads, MAX_WORKERS);
    let free = threads - sumOf([...this.running.values()].map((step) => step.threads));
    const starting = free > 0 ? this.waiting(aim).slice(0, free) : [];
    for (const [index, place] of starting.entries()) {
      const share = Math.floor(free / (starting.length - index));
      free -= share;
      const done = this.step(place, share)
        .catch((error: unknown) => void (this.failure = error))
        .finally(() => this.running.delete(place));
      this.running.set(place, { threads: share, done });
    }
    if (this.running.size === 0 && !this.failure) return false;
    const steps = [...this.running.values()].map(({ done }) => done);
    await Promise.race([...steps, setTimeout(ROUND_MILLISECONDS)]);
    if (this.failure) throw this.failure;
    return true;
  }

  cpuSeconds(): number {
    return sumOf(this.searches().map(cpuSecondsOf));
  }

  cpuSecondsLeft(): number {
    const secondsLeft = ([place, quota]: [number, number]): number => {
      const search = this.run.searches[place];
      const samples = samplesOf(search);
      return samples > 0
        ? (Math.max(0, quota - samples) * cpuSecondsOf(search)) / samples
        : Infinity;
    };
    return sumOf([...this.quotas].map(secondsLeft));
  }

  prospects(): Steps<Prospects> {
    return inOneStep(prospectsOf)(this.searches(), this.run.settings.flavours);
  }

  secondsForResult(): Steps<number> {
    return inOneStep(() => 0)();
  }

  /** A step that is under way is lost, and a resume takes it again. */
  close(): Promise<void> {
    this.closing.abort();
    return this.workers.end();
  }
}
