// The command that repeats a run.
import { isDeepStrictEqual } from 'node:util';
import type { AnyResult } from '../../methods/table';
import type { Settings } from '../../runs/run';
import { flagsOf } from '../../values/options';
import { shellWords } from '../../values/shell';

/** Such a run ended before its first chunk. */
export function hasNoSamples({ samples }: AnyResult['options']): boolean {
  const counts = Object.values(samples);
  return counts.length > 0 && counts.every((count) => count === 0);
}

/** The command names the system and the order, and leaves out the other defaults. */
export function commandOf(options: object, settings: Settings): string {
  const { method } = settings;
  const defaults = method.defaultOptionsOf(settings);
  // Beside sampledAlpha, no α is the default.
  if ('sampledAlpha' in options) delete defaults.alpha;
  const named = Object.entries(options).filter(
    ([name, value]) => !isDeepStrictEqual(value, defaults[name]),
  );
  return shellWords([
    'anyon-virial',
    method.command,
    ...flagsOf(Object.fromEntries(named), method.options),
  ]);
}
