// Brings each partition to a fixed number of samples.
import { leastBy, sumOf } from '../values/list';
import type { Task } from './planner';
import type { PathRun } from './rules';
import { chunksHeldFor } from './settings';
import { byPartition, chunksOf, labelOf, type Chunks, type Tally } from './tally';

export class Quota {
  private readonly partitions: Map<string, Tally[]>;

  constructor(
    private readonly run: PathRun,
    private readonly active: readonly Tally[],
    private readonly chunks: Chunks,
  ) {
    this.partitions = byPartition(run.tallies);
  }

  /** The tally that is furthest behind, if any is. */
  next(): Task | undefined {
    const behind = this.active.filter((tally) => this.missing(tally) > 0);
    if (behind.length === 0) return undefined;
    const tally = leastBy(behind, (candidate) => this.held(candidate) / this.wanted(candidate));
    return { tally, chunkCount: this.missing(tally), share: 1 / this.active.length };
  }

  cpuSecondsLeft(): number {
    const behind = this.active.filter((tally) => this.missing(tally) > 0);
    if (behind.some(({ cpuSeconds }) => cpuSeconds === 0)) return Infinity;
    return sumOf(behind.map((tally) => (this.missing(tally) * tally.cpuSeconds) / chunksOf(tally)));
  }

  private held(tally: Tally): number {
    return chunksHeldFor(this.run.settings, tally.problem, this.partitions.get(labelOf(tally))!);
  }

  private wanted(tally: Tally): number {
    return this.chunks instanceof Map ? this.chunks.get(labelOf(tally))! : this.chunks;
  }

  private missing(tally: Tally): number {
    return this.wanted(tally) - this.held(tally);
  }
}
