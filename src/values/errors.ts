import { constants } from 'node:os';
import { getSystemErrorMap, inspect } from 'node:util';

/**
 * A fault in what the user gave us. Its message is one line that names the cause.
 * @example
 * await run({ order: 9 }).catch((error) => error instanceof InputError); // true
 */
export class InputError extends Error {
  override name = 'InputError';
}

/** Any value, on one short line. */
export function shown(value: unknown): string {
  const text = inspect(value, {
    breakLength: Infinity,
    depth: 1,
    maxArrayLength: 9,
    maxStringLength: 60,
  });
  return text.replace(/\s+/g, ' ').slice(0, 100);
}

export function refuse(name: string, allowed: string, value: unknown): never {
  throw new InputError(`${name} must be ${allowed}, not ${shown(value)}`);
}

/** What `action` gives, or the `InputError` that it throws. */
export function attempt<T>(action: () => T): T | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Node 20 has no names or words for these. */
const UNNAMED = { ESTALE: 'stale file handle', EDQUOT: 'disk quota exceeded' };

export function codeOf(error: unknown): string | undefined {
  const { errno, code } = (error ?? {}) as NodeJS.ErrnoException;
  const names = Object.keys(UNNAMED) as (keyof typeof UNNAMED)[];
  return names.find((name) => errno === -constants.errno[name]) ?? code;
}

/** For `.catch`: these system errors give undefined, and any other goes on. */
export function ignoring(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!codes.includes(codeOf(error) ?? '')) throw error;
    return undefined;
  };
}

/** Runs `action`, and words a system error as "cannot write run.json: no space left on device". */
export async function explained<T>(task: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (cause) {
    const [{ errno }, code] = [cause as NodeJS.ErrnoException, codeOf(cause)];
    if (errno === undefined) throw cause;
    const reason =
      UNNAMED[code as keyof typeof UNNAMED] ?? getSystemErrorMap().get(errno)?.[1] ?? code;
    throw new InputError(`cannot ${task}: ${reason}`, { cause });
  }
}
