// Worker threads that each answer one request at a time. They start when they are first asked.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { resolverFlags } from '../../values/package';

/** A worker takes much memory, and any number of them gives the same sums. */
export const MAX_WORKERS = Math.max(8, availableParallelism());

export class Workers<Request, Reply> {
  private threads: Worker[] = [];
  private ending: Promise<unknown> = Promise.resolve();

  /** Give the `file` by `require.resolve`, which file tracers follow. */
  constructor(private readonly file: string) {}

  /** Rejects if the worker fails or the signal aborts. After `end` it never settles otherwise. */
  async ask(index: number, request: Request, signal?: AbortSignal): Promise<Reply> {
    // The host's flags, such as --input-type, are not for our workers.
    this.threads[index] ??= new Worker(this.file, { execArgv: resolverFlags() });
    this.threads[index].postMessage(request);
    const [reply] = await once(this.threads[index], 'message', { signal });
    return reply;
  }

  /** Ends the threads at once. A later request starts new ones. */
  async end(): Promise<void> {
    const ended = this.threads.map((thread) => thread.terminate());
    this.threads = [];
    await (this.ending = Promise.all([this.ending, ...ended]));
  }
}
