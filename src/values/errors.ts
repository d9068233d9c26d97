import { getSystemErrorMap } from 'node:util';

/** A fault in what the user gave us. Its message is one line that names the cause. */
export class InputError extends Error {
  override name = 'InputError';
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** For `.catch`: these system errors give undefined, and any other goes on. */
export function ignoring(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!codes.includes(codeOf(error) ?? '')) throw error;
    return undefined;
  };
}

/** Runs `action`, and words a system error as "cannot write run.json: no space left on device". */
export async function explained<T>(attempt: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (cause) {
    const { errno, code } = cause as NodeJS.ErrnoException;
    if (errno === undefined) throw cause;
    const reason = getSystemErrorMap().get(errno)?.[1] ?? code;
    throw new InputError(`cannot ${attempt}: ${reason}`, { cause });
  }
}
