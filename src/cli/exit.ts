// For the command alone: a library must leave its host's flags and signals as they are.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { stopListening } from './signals';

/**
 * At its end Node waits for the compiler's threads. One of those may be waiting for Node to collect
 * garbage, and then both wait for ever. A full collection leaves none to ask for.
 */
function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('globalThis.gc?.()');
}

/** Call it last, but not from the events `beforeExit` or `exit`, which come after that wait. */
export function prepareToExit(): void {
  stopListening();
  collectGarbage();
}
