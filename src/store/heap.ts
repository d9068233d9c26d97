// V8 ends the whole process when its heap is full, so a file that would fill it is refused first.
import { getHeapStatistics } from 'node:v8';
import { InputError } from '../values/errors';

/** The heap holds a file twice, as text and as parsed JSON, and needs some room to collect garbage. */
const COPIES_OF_FILE = 2.2;
/** For the program itself, and for V8's young generation, which counts toward the limit. */
const RESERVED_MEGABYTES = 72;
/** Enough for the largest run file, so that a later file of the same call is not refused in turn. */
const ADVISED_MEGABYTES = 2048;

/** Refuses a run file of this size if Node's heap is too small to read or to write it. */
export function checkHeap(path: string, bytes: number): void {
  const needed = COPIES_OF_FILE * bytes + RESERVED_MEGABYTES * 2 ** 20;
  if (needed <= getHeapStatistics().heap_size_limit) return;
  throw new InputError(
    `Node's heap is too small for the ${Math.ceil(bytes / 1e6)} MB of ${path}: start Node with ` +
      `--max-old-space-size=${ADVISED_MEGABYTES}, or put that option in NODE_OPTIONS`,
  );
}
