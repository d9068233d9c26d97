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

export async function inTurns<T>(steps: Steps<T>): Promise<T> {
  for (;;) {
    await setImmediate();
    const end = performance.now() + TURN_MILLISECONDS;
    do {
      const step = steps.next();
      if (step.done) return step.value;
    } while (performance.now() < end);
  }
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
