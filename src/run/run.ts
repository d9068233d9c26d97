import { isDeepStrictEqual } from 'node:util';
import { openEngine } from '../engine/open';
import { VERSION } from '../package';
import type { RunData } from './data';
import { parseRunOptions, type Request, type RunOptions } from './options';
import { resultOf, type Result } from './result';
import { sampleUntilDone } from './sampling';
import { Saver } from './saver';
import { setUp } from './setup';
import type { Checkpoint } from './store';
import { defaultThreads } from './threads';

export interface RunResult extends Result {
  /** Set if the signal ended the run early. */
  aborted?: true;
  /** Set if the last save to `out` failed. The file then holds an earlier state. */
  saveError?: string;
}

interface Outcome {
  data: RunData;
  saveError?: string;
}

const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (!warned.has(message)) process.emitWarning(message, 'AnyonVirialWarning');
  warned.add(message);
}

async function sampleInto(
  request: Request,
  checkpoint: Checkpoint | undefined,
  onWarning: (message: string) => void,
): Promise<Outcome> {
  const { data, active } = setUp(request, checkpoint?.existing);
  const engine = openEngine({
    engine: request.engine,
    threads: request.threads ?? defaultThreads(),
    onWarning,
  });
  const producer = { version: VERSION, engine: engine.name, target: engine.target };
  const noteProducer = (): void => {
    if (!data.producers.some((known) => isDeepStrictEqual(known, producer)))
      data.producers.push(producer);
  };
  let saver: Saver | undefined;
  try {
    if (!checkpoint?.existing) {
      noteProducer();
      await checkpoint?.save(data);
    }
    saver = checkpoint && new Saver(checkpoint, data, request.checkpointSeconds, onWarning);
    await sampleUntilDone(data, active, engine, request, () => {
      noteProducer();
      saver?.saveIfDue();
    });
  } finally {
    await Promise.all([engine.close(), saver?.save()]);
  }
  return { data, saveError: saver?.failure };
}

async function execute(request: Request, onWarning: (message: string) => void): Promise<Outcome> {
  // Loaded late, as it brings a schema library.
  const checkpoint =
    request.out === undefined
      ? undefined
      : await (await import('./store/index.js')).openCheckpoint(request.out);
  try {
    return await sampleInto(request, checkpoint, onWarning);
  } finally {
    await checkpoint?.close();
  }
}

/** For callers that analyse the bins themselves. */
export async function runData(options?: RunOptions, onWarning = warnOnce): Promise<RunData> {
  const { data, saveError } = await execute(parseRunOptions(options), onWarning);
  if (saveError) onWarning(saveError);
  return data;
}

export async function runWith(
  options: unknown,
  onWarning: (message: string) => void,
  onPrepare?: Request['onPrepare'],
): Promise<RunResult> {
  const request = { ...parseRunOptions(options), onPrepare };
  request.signal?.throwIfAborted();
  const { data, saveError } = await execute(request, onWarning);
  return {
    ...resultOf(data, request.view),
    ...(request.signal?.aborted && { aborted: true }),
    ...(saveError && { saveError }),
  };
}

/** Computes cluster and virial coefficients. An abort in mid-run resolves with the result so far. */
export function run(options?: RunOptions): Promise<RunResult> {
  return runWith(options, warnOnce);
}
