// One run from start to end: its file, its engine and the loop.
import { isDeepStrictEqual } from 'node:util';
import type { EngineName } from '../engine/engine';
import { openEngine } from '../engine/open';
import type { RunData } from '../runs/data';
import type { Command } from '../runs/place';
import type { FlatSettings } from '../runs/settings';
import { setUp } from '../runs/setup';
import { summed } from '../runs/sums';
import type { Checkpoint } from '../store/checkpoint';
import { Saver } from '../store/saver';
import { VERSION } from '../values/package';
import { unlessAborted } from '../values/steps';
import type { StopRule } from './goal';
import { sampleUntilDone, type Control } from './loop';
import { shortfallOf, type Look } from './prospects';
import { defaultThreads } from './threads';

export const CHECKPOINT_SECONDS = 60;

export interface RunRequest extends Control {
  command?: Command;
  /** Only what was given. A run file or the defaults supply the rest. */
  settings: FlatSettings;
  until: StopRule;
  engine?: EngineName;
  threads?: number;
  /** The run file, and the time between its saves. */
  out?: string;
  checkpointSeconds?: number;
  /** May refuse the run once it is set up, before anything is saved or sampled. */
  checkStart?(data: RunData): void;
  /** Asked after each round. True brings the next save forward. */
  wantsSave?(): boolean;
}

export interface Outcome {
  /** The run, with its tallies as a file has them. */
  data: RunData;
  /** Why the last save failed, if it did. */
  saveError?: string;
  /** What is missing, if the run ended short of its error. */
  shortfall?: string;
}

async function sampleInto(
  request: RunRequest,
  checkpoint: Checkpoint | undefined,
): Promise<Outcome> {
  const { settings, until, out, checkpointSeconds = CHECKPOINT_SECONDS, onWarning } = request;
  const start = performance.now();
  const { data, active, focus } = setUp(settings, {
    stored: checkpoint?.existing && { data: checkpoint.existing, file: out! },
    command: request.command ?? 'run',
    chunks: until.chunks,
    isSaved: out !== undefined,
  });
  request.checkStart?.(data);
  const threads = request.threads ?? defaultThreads();
  const engine = openEngine({
    engine: request.engine,
    threads,
    onWarning,
  });
  const producer = { version: VERSION, engine: engine.name, target: engine.target };
  const noteProducer = (): void => {
    if (!data.producers.some((known) => isDeepStrictEqual(known, producer)))
      data.producers.push(producer);
  };
  let saver: Saver | undefined;
  let looks: readonly Look[];
  try {
    if (!checkpoint?.existing) noteProducer();
    // A file that cannot be saved must show before any time is spent.
    await checkpoint?.save(data);
    saver = checkpoint && new Saver(checkpoint, data, checkpointSeconds, onWarning);
    looks = await sampleUntilDone({ data, active, focus }, engine, until, start, request, () => {
      noteProducer();
      saver?.saveIfDue(request.wantsSave?.());
    });
  } finally {
    await Promise.all([engine.close(), saver?.save()]);
  }
  const cores = Math.min(threads, defaultThreads());
  const shortfall =
    until.error === undefined
      ? undefined
      : await unlessAborted(
          shortfallOf(summed({ ...data, settings: focus }), until.error, looks, cores),
          request.signal,
        );
  return { data, saveError: saver?.failure, shortfall };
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
