// What a folder remembers of its last array, so that the next one needs no option said twice.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { explained, ignoring, InputError } from '../values/errors';
import { isGiven } from '../values/options';
import type { JobId } from './sbatch';

export const MEMORY_FILE = 'submission.json';

export interface Memory {
  /** As `submit` takes them, and still to be checked. */
  options: Record<string, unknown>;
  array?: JobId;
}

/** A new value for one of these displaces all of them. */
const RIVALS = [
  ['order', 'partition', 'diagrams', 'line'],
  ['charges', 'coupling', 'model'],
  ['alpha', 'theta'],
  ['flavours', 'flavors'],
  ['time', 'samples', 'error'],
];

export async function readMemory(folder: string): Promise<Memory> {
  const path = join(folder, MEMORY_FILE);
  const bytes = await explained(`read ${path}`, () => readFile(path).catch(ignoring('ENOENT')));
  if (bytes === undefined) return { options: {} };
  try {
    const { options, array } = JSON.parse(new TextDecoder().decode(bytes));
    if (options.constructor === Object) return { options, array };
  } catch {
    // Named below.
  }
  throw new InputError(
    `${path} is damaged, or is not JSON in UTF-8: remove it, and give the options again. The task files keep their samples`,
  );
}

/** The `given` options, and of the remembered ones all that those do not replace. */
export function recalled(
  { options }: Memory,
  given: Record<string, unknown>,
): Record<string, unknown> {
  const isNamed = (name: string): boolean => isGiven(given[name]);
  const displaced = [
    ...RIVALS.filter((names) => names.some(isNamed)).flat(),
    ...(isNamed('placement') ? ['area'] : []),
  ];
  return Object.fromEntries([
    ...Object.entries(options).filter(([name]) => !displaced.includes(name)),
    ...Object.entries(given).filter(([, value]) => value !== undefined),
  ]);
}
