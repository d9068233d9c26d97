// Long calculations, written so that they can run with or without turns for the event loop.
import { setImmediate } from 'node:timers/promises';

/** Yields wherever the calculation may pause. */
export type Steps<T> = Generator<void, T, void>;

const TURN_MILLISECONDS = 10;

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Undefined if it `shouldPause` before the end. A later call with the same `steps` then goes on. */
export async function inTurnsUntil<T>(
  steps: Steps<T>,
  shouldPause: () => boolean,
): Promise<{ value: T } | undefined> {
  for (;;) {
    await setImmediate();
    if (shouldPause()) return undefined;
    const end = performance.now() + TURN_MILLISECONDS;
    do {
      const step = steps.next();
      if (step.done) return step;
    } while (performance.now() < end);
  }
}

export async function inTurns<T>(steps: Steps<T>): Promise<T> {
  return (await inTurnsUntil(steps, () => false))!.value;
}

/** Undefined if the signal aborts first. */
export async function unlessAborted<T>(
  steps: Steps<T>,
  signal?: AbortSignal,
): Promise<T | undefined> {
  return (await inTurnsUntil(steps, () => signal?.aborted === true))?.value;
}

/** As `map`, with a step for each item. */
export function* mapSteps<T, U>(items: Iterable<T>, convert: (item: T) => U): Steps<U[]> {
  const converted: U[] = [];
  for (const item of items) {
    converted.push(convert(item));
    yield;
  }
  return converted;
}

/** For a quick calculation that must serve where others take many steps. */
export function inOneStep<Arguments extends unknown[], T>(
  find: (...args: Arguments) => T,
): (...args: Arguments) => Steps<T> {
  return function* (...args) {
    yield;
    return find(...args);
  };
}
