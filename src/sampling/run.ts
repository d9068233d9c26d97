// One run from start to end: its file, its method and the loop.
import { setImmediate } from 'node:timers/promises';
import type { Effort } from '../runs/options';
import { addProducer } from '../runs/provenance';
import type { Method, Run } from '../runs/run';
import { CHECKPOINT_SECONDS, secondsOf, startRun } from '../runs/start';
import type { Checkpoint } from '../store/checkpoint';
import { Saver } from '../store/saver';
import { unlessAborted } from '../values/steps';
import { Clock } from './clock';
import { Sampler, type Control } from './loop';
import { defaultThreads } from './threads';

export interface RunRequest extends Control, Effort {
  method: Method;
  /** What the method's options have read. A run file or the defaults supply the rest. */
  settings: object;
  /** The run file. */
  out?: string;
  onWarning(message: string): void;
  /** May refuse the run once it is set up, before anything is saved or sampled. */
  checkStart?(run: Run): void;
  /** Called at the start of a run that was given no goal, with the time that it has chosen. */
  onUsualTime?(seconds: number): void;
  /** Asked after each round. True brings the next save forward. */
  wantsSave?(): boolean;
}

export interface Outcome {
  run: Run;
  /** Why the last save failed, if it did. */
  saveError?: string;
  /** What is missing, if the run ended short of its error. */
  shortfall?: string;
}

async function sampleInto(
  request: RunRequest,
  checkpoint: Checkpoint | undefined,
): Promise<Outcome> {
  const {
    method,
    settings,
    out,
    engine,
    checkpointSeconds = CHECKPOINT_SECONDS,
    onWarning,
  } = request;
  const began = performance.now();
  const stored = checkpoint?.existing && { run: checkpoint.existing, file: out! };
  const start = startRun(method, settings, { stored, isSaved: out !== undefined });
  const { run } = start;
  request.checkStart?.(run);
  // A large run takes long to set up, and as long to plan.
  await setImmediate();
  const threads = request.threads ?? defaultThreads();
  const seconds = secondsOf(request, start);
  if (request.seconds === undefined && seconds < Infinity) request.onUsualTime?.(seconds);
  const clock = new Clock(began, seconds);
  const sampler = new Sampler(start, { engine, threads, onWarning }, clock, request.error);
  const { producer } = sampler.work;
  const noteProducer = (): void => addProducer(run.producers, producer);
  let saver: Saver | undefined;
  try {
    if (!stored) noteProducer();
    // A file that cannot be saved must show before any time is spent.
    await checkpoint?.save(run);
    saver = checkpoint && new Saver(checkpoint, run, checkpointSeconds, onWarning);
    await sampler.sample(request, () => {
      noteProducer();
      saver?.saveIfDue(request.wantsSave?.());
    });
  } finally {
    await Promise.all([sampler.work.close(), saver?.save()]);
  }
  const cores = Math.min(threads, defaultThreads());
  const shortfall =
    sampler.goal && (await unlessAborted(sampler.goal.shortfall(cores), request.signal));
  return { run, saveError: saver?.failure, shortfall };
}

export async function execute(request: RunRequest): Promise<Outcome> {
  // Loaded late, as it brings a schema library.
  const checkpoint =
    request.out === undefined
      ? undefined
      : await (await import('../store/checkpoint')).openCheckpoint(request.out);
  try {
    return await sampleInto(request, checkpoint);
  } finally {
    await checkpoint?.close();
  }
}
