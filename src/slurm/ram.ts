// How much memory the two jobs ask for. All figures are in Slurm's megabytes, of 2²⁰ bytes.
import { MAX_FILE_MEGABYTES } from '../runs/limit';
import type { FileSize } from '../runs/run';
import { cpusOf, isExclusive, requestedRamOf, type Argument } from './arguments';

const MEGABYTE = 2 ** 20;

// These figures cover the peak resident memory of runs and merges on Linux, with a margin.

/** For Node, the program and the tables of the pair law. */
const PROGRAM_MEGABYTES = 400;
const THREAD_MEGABYTES = { native: 4, ts: 32 };
/** A task may get more CPUs than it asks for, as in a partition that gives out whole nodes. */
const LEAST_FOR_THREADS = 512;
/** The sums, their snapshot, and the text of the file that is read or written. */
const COPIES_OF_FILE = 6;
/** A merged file keeps some streams apart, so it can be this much larger than a task's. */
const MERGED_GROWTH = 3;
/** A merge holds an outline and the estimates of every input. */
const COPIES_OF_OUTLINE = 3;

export interface Workload {
  jobs: number;
  /** Of one task's run file. */
  fileSize: FileSize;
  engine: keyof typeof THREAD_MEGABYTES;
  threads?: number;
  /** What the method needs beside the engine. */
  threadMegabytes?: number;
}

export interface Ram {
  /** For Node's heap, whose default in a cgroup is only a part of the job's memory. */
  heapMegabytes: number;
  /** For sbatch. It is left out where the user has asked for the tasks' memory. */
  option?: string;
  /** The number of threads that the memory of `option` holds. */
  mostThreads?: number;
}

function roundedUp(megabytes: number): number {
  return 100 * Math.ceil(megabytes / 100);
}

export function taskRam(workload: Workload, given: readonly Argument[]): Ram {
  const { fileSize, engine, threads = 1, threadMegabytes = 0 } = workload;
  const heapMegabytes = roundedUp(PROGRAM_MEGABYTES + (COPIES_OF_FILE * fileSize.bytes) / MEGABYTE);
  if (requestedRamOf(given)) return { heapMegabytes };
  // A task that has a node to itself may as well have all of its memory.
  if (isExclusive(given)) return { heapMegabytes, option: '--mem=0' };
  const perThread = THREAD_MEGABYTES[engine] + threadMegabytes;
  const forThreads = Math.max(LEAST_FOR_THREADS, perThread * Math.max(threads, cpusOf(given)));
  return {
    heapMegabytes,
    option: `--mem=${heapMegabytes + forThreads}M`,
    mostThreads: Math.floor(forThreads / perThread),
  };
}

/** The memory that the user gives the tasks can only raise the merge's request, as it may be too little. */
export function mergeRam({ jobs, fileSize }: Workload, given: readonly Argument[]): Ram {
  const mergedBytes = Math.min(MERGED_GROWTH * fileSize.bytes, MAX_FILE_MEGABYTES * 1e6);
  const bytes = COPIES_OF_FILE * mergedBytes + COPIES_OF_OUTLINE * jobs * fileSize.outlineBytes;
  const needed = roundedUp(PROGRAM_MEGABYTES + bytes / MEGABYTE);
  const megabytes = Math.max(needed, requestedRamOf(given)?.megabytesOfOneCpu ?? 0);
  if (megabytes === Infinity) return { heapMegabytes: needed, option: '--mem=0' };
  return { heapMegabytes: megabytes, option: `--mem=${megabytes}M` };
}
