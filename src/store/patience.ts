// On a Windows drive, a file cannot be used while a reader or a virus scanner has it open.
import { rm } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { codeOf } from '../values/errors';

/** The waits grow up to this, and take about 6 s in all. */
const LONGEST_WAIT_MS = 2000;

const BUSY = ['EPERM', 'EBUSY'];

/** Only a rename or a removal says EACCES of a busy file. Elsewhere that is a refusal, and final. */
export const BUSY_TO_MOVE = [...BUSY, 'EACCES'];

/** Repeats `action` for a while, as long as it fails with one of the `codes`. */
export async function patiently<T>(action: () => Promise<T>, codes = BUSY): Promise<T> {
  for (let wait = 10; wait < LONGEST_WAIT_MS; wait *= 1.5) {
    try {
      return await action();
    } catch (error) {
      if (!codes.includes(codeOf(error) ?? '')) throw error;
    }
    await setTimeout(wait);
  }
  return action();
}

/** Removes a file or a whole folder, if it is there. */
export function remove(path: string): Promise<void> {
  return patiently(() => rm(path, { recursive: true, force: true, maxRetries: 3 }), BUSY_TO_MOVE);
}
