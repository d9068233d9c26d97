// A run to read: a file, or a result that still knows its samples.
import { statSync } from 'node:fs';
import type { Result } from '../analysis/result';
import type { RunData } from '../samples/data';
import type { Source } from '../store/file';
import { SHIPPED_RUNS, shippedPath } from '../store/shipped';
import { InputError } from '../values/errors';
import { parsePath, type Path } from '../values/paths';

/**
 * A run file, the name of a shipped run ("record", "boson-point" or "neutral-gas"), or the very
 * object that `run`, `iterate`, `table`, `show` or `merge` gave.
 */
export type RunSource = Path | Result;

/** Beside the results, so that their JSON does not grow. */
const samplesOfResults = new WeakMap<object, RunData>();

/** What reads the result later takes the flavours that it shows. */
export function withSamples<T extends Result>(result: T, data: RunData): T {
  const { flavours = 1 } = result.options;
  samplesOfResults.set(result, { ...data, settings: { ...data.settings, flavours } });
  return result;
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** Messages call the `option` by that name, and a result by its `label`. */
export function parseSource(option: string, value: unknown, label = 'the result'): Source {
  const data = samplesOfResults.get(value as object);
  if (data) return { name: label, data };
  if (typeof value === 'object' && value !== null && 'G' in value) {
    throw new InputError(
      `${label} holds no samples: give the very object that run, table, show or merge gave, and not a copy`,
    );
  }
  const name = parsePath(option, value);
  if (!SHIPPED_RUNS.includes(name) || isFile(name)) return { name };
  return { name: shippedPath(name), shipped: name };
}
