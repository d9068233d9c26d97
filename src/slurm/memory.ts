// What a folder remembers of its last array, so that the next one needs no option said twice.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { explained, ignoring, InputError } from '../values/errors';
import { isGiven } from '../values/options';
import type { JobId } from './sbatch';
import { TASK_SCRIPT } from './scripts';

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

function read(folder: string, name: string): Promise<string | undefined> {
  const path = join(folder, name);
  return explained(`read ${path}`, () => readFile(path, 'utf8').catch(ignoring('ENOENT')));
}

/** Release 0.1.0 kept its options only in the script. */
function memoryOfScript(script = ''): Memory {
  const flags =
    /\.js'? run (.*) \\$/m
      .exec(script)?.[1]
      .split(/(?:^| )--/)
      .slice(1) ?? [];
  const options = flags
    .map((flag) => flag.split(' '))
    .map(([name, value]) => [name, value?.replaceAll("'", '') ?? true]);
  const stream = /--stream "\$\(\((\d+)/.exec(script)?.[1];
  return { options: { ...Object.fromEntries(options), ...(stream && { stream }) } };
}

export async function readMemory(folder: string): Promise<Memory> {
  const text = await read(folder, MEMORY_FILE);
  if (text === undefined) return memoryOfScript(await read(folder, TASK_SCRIPT));
  try {
    const { options, array } = JSON.parse(text.trim());
    if (options.constructor === Object) return { options, array };
  } catch {
    // Named below.
  }
  throw new InputError(
    `${join(folder, MEMORY_FILE)} is damaged: remove it, and the options come from ${TASK_SCRIPT}`,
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
