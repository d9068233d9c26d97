// A run to read: a file, or a result that still knows its samples.
import type { Result } from '../analysis/result';
import type { RunData } from '../samples/data';
import type { Source } from '../store/file';
import { InputError } from '../values/errors';
import { parsePath, type Path } from '../values/paths';

/** A run file, or the very object that `run`, `iterate`, `show` or `merge` gave. */
export type RunSource = Path | Result;

/** Beside the results, so that their JSON does not grow. */
const samplesOfResults = new WeakMap<object, RunData>();

export function withSamples<T extends Result>(result: T, data: RunData): T {
  samplesOfResults.set(result, data);
  return result;
}

/** Messages call the `option` by that name, and a result by its `label`. */
export function parseSource(option: string, value: unknown, label = 'the result'): Source {
  const data = samplesOfResults.get(value as object);
  if (data) return { name: label, data };
  if (typeof value === 'object' && value !== null && 'G' in value) {
    throw new InputError(
      `${label} holds no samples: give the very object that run, show or merge gave, and not a copy`,
    );
  }
  return { name: parsePath(option, value) };
}
