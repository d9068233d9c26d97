// The options and the job of a folder's last submission, so that the next one need not repeat an option.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { explained, ignoring, InputError } from '../values/errors';
import { isGiven } from '../values/options';
import type { JobId } from './sbatch';

export const SUBMISSION_FILE = 'submission.json';

export interface LastSubmission {
  /** As `submit` takes them, and still to be checked. */
  options: Record<string, unknown>;
  array?: JobId;
}

/** A new value for one of these displaces all of them. */
const RIVALS = [
  ['order', 'partition', 'diagrams', 'line'],
  ['charges', 'coupling', 'model'],
  ['levels', 'ground'],
  ['alpha', 'theta'],
  ['flavours', 'flavors'],
  ['time', 'samples', 'error'],
];

export async function readLastSubmission(folder: string): Promise<LastSubmission> {
  const path = join(folder, SUBMISSION_FILE);
  const bytes = await explained(`read ${path}`, () => readFile(path).catch(ignoring('ENOENT')));
  if (bytes === undefined) return { options: {} };
  try {
    const { options, array } = JSON.parse(new TextDecoder().decode(bytes));
    if (options.constructor === Object) return { options, array };
  } catch {
    // The error below covers this too.
  }
  throw new InputError(
    `${path} is damaged, or is not JSON in UTF-8: remove it, and give the options again. The task files keep their samples`,
  );
}

/** The `given` options, and those of the last submission that they do not replace. */
export function withLastOptions(
  given: Record<string, unknown>,
  { options }: LastSubmission,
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
