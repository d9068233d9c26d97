// A run to read: a file, or a result that still knows its samples.
import { statSync } from 'node:fs';
import type { Result } from '../methods/cluster/types';
import type { AnyResult } from '../methods/table';
import type { MethodResult, Run, Settings } from '../runs/run';
import type { Source } from '../store/file';
import { readModelRun, SHIPPED_MODELS, SHIPPED_RUNS, shippedPath } from '../store/shipped';
import { parseModel } from '../systems/statistics/model';
import { InputError } from '../values/errors';
import { parsePath, type Path } from '../values/paths';

/**
 * A run file, as its path or its imported JSON; the name of a shipped run ("record", "boson-point",
 * "neutral-gas", "ising" or "fibonacci"); or the very object that `run`, `iterate`, `trap`, `levels`, `ground`, `table`, `show` or `merge` gave.
 * @example
 * await fit('record');
 * await fit(await run({ time: '10s' }));
 */
export type RunSource = Path | Result | { format: string; formatVersion: number };

export const SOURCE_HELP = `a run file, or a shipped run: ${[...SHIPPED_RUNS, ...SHIPPED_MODELS].join(', ')}`;

/** Beside the results, so that their JSON does not grow. */
const samplesOfResults = new WeakMap<object, { data: Run; shownAlpha: number[] }>();

/** What reads the result later takes the flavours that it shows. */
export function withSamples<T extends MethodResult>(result: T, data: Run): T {
  const { flavours = 1 } = result.options as { flavours?: number };
  const settings = { ...data.settings, flavours };
  samplesOfResults.set(result, { data: { ...data, settings }, shownAlpha: [...result.alpha] });
  return result;
}

/** A result has no field that names its system or method, so this needs the very object that a function gave. */
export function settingsOf(result: AnyResult): Settings {
  return samplesOfResults.get(result)!.data.settings;
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** Messages call the `option` by that name, and a result by its `label`. */
export function parseSource(option: string, value: unknown, label = 'the result'): Source {
  const samples = samplesOfResults.get(value as object);
  if (samples) return { name: label, ...samples };
  const isObject = typeof value === 'object' && value !== null;
  if (isObject && 'formatVersion' in value) return { name: label, json: value };
  if (isObject && 'samples' in value) {
    throw new InputError(
      `${label} holds no samples: give the very object that run, trap, levels, ground, table, show or merge gave, and not a copy`,
    );
  }
  const name = parsePath(option, value);
  if (SHIPPED_MODELS.includes(name) && !isFile(name))
    return { name, data: readModelRun(parseModel(name)) };
  return SHIPPED_RUNS.includes(name) && !isFile(name)
    ? { name, path: shippedPath(name) }
    : { name };
}

/** The run as its file has it. */
export async function dataOf(source: Source): Promise<Run> {
  // Loaded late, as it brings a schema library.
  return source.data ?? (await import('../store/file')).readSource(source);
}
