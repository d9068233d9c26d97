// Shares consecutive chunks between threads, with the same sums on any number of them.
import { readFileSync } from 'node:fs';
import { BIN_COUNT } from '../bins';
import type { Batch } from '../engine';
import type { Job } from '../job';
import { BraidSampler } from './braids/count';
import { MultilevelSampler } from './braids/multilevel';
import { CountSampler } from './count';
import { SmoothSampler } from './smooth';

/** `bins` and `counters` lie in shared memory. */
export interface SharedBatch extends Batch {
  job: Job;
  /** How many of this batch's chunks each bin holds, then how many have been taken. */
  counters: Int32Array;
}

export interface WorkerReport {
  chunks: number;
  cpuSeconds: number;
}

export function shareBatch(job: Job, batch: Batch): SharedBatch {
  const bins = new Float64Array(new SharedArrayBuffer(batch.bins.byteLength));
  bins.set(batch.bins);
  const counters = new Int32Array(new SharedArrayBuffer(4 * (BIN_COUNT + 1)));
  return { ...batch, job, bins, counters };
}

/** Node 20 has no CPU clock for a thread. Linux has a file, and elsewhere wall time must do. */
export function threadSeconds(): number {
  try {
    // Reading the process's time makes the kernel bring the thread's up to date.
    process.cpuUsage();
    const seconds = parseInt(readFileSync('/proc/thread-self/schedstat', 'latin1')) / 1e9;
    if (seconds > 0) return seconds;
  } catch {
    // Not Linux.
  }
  return performance.now() / 1000;
}

function samplerFor(job: Job, batch: Batch): Pick<CountSampler, 'addChunk'> {
  if (job.estimator === 'smooth') return new SmoothSampler(job, batch);
  if (job.estimator === 'count') return new CountSampler(job, batch);
  return job.method === 'twisted-paths'
    ? new MultilevelSampler(job, batch)
    : new BraidSampler(job, batch);
}

export function addChunks(batch: SharedBatch): WorkerReport {
  const { job, bins, counters } = batch;
  const deadline = performance.now() + 1000 * batch.seconds;
  const before = threadSeconds();
  const sampler = samplerFor(job, batch);
  const sums = new Float64Array(bins.length / BIN_COUNT);
  let chunks = 0;
  while (Atomics.load(counters, BIN_COUNT) === 0 || performance.now() < deadline) {
    const taken = Atomics.add(counters, BIN_COUNT, 1);
    if (taken >= batch.chunkCount) break;
    sampler.addChunk(batch.firstChunk + taken, sums.fill(0));

    const bin = (batch.firstChunk + taken) % BIN_COUNT;
    const turn = Math.floor(taken / BIN_COUNT);
    for (let held; (held = Atomics.load(counters, bin)) !== turn;)
      Atomics.wait(counters, bin, held);
    for (let i = 0; i < sums.length; i++) bins[bin * sums.length + i] += sums[i];
    Atomics.add(counters, bin, 1);
    Atomics.notify(counters, bin);
    chunks++;
  }
  return { chunks, cpuSeconds: threadSeconds() - before };
}
