// The command that repeats a run.
import { isDeepStrictEqual } from 'node:util';
import type { AnyResult } from '../../analysis/places';
import { optionsFor, SAMPLED_ALPHA_OPTIONS, SAMPLING_OPTIONS } from '../../runs/options';
import { flattened, type System } from '../../runs/settings';
import { placeOf, settingsFor } from '../../runs/systems';
import { flagsOf } from '../../values/options';
import { shellWords } from '../../values/shell';

/** Such a run ended before its first chunk. */
export function hasNoSamples({ samples }: AnyResult['options']): boolean {
  const counts = Object.values(samples);
  return counts.length > 0 && counts.every((count) => count === 0);
}

/** The command names the system and the order, and leaves out the other defaults. */
export function commandOf(options: object, system: System): string {
  const { command } = placeOf({ system });
  const { estimator, placement, alpha } = flattened(settingsFor(system, { seed: 0 }));
  const defaults = optionsFor({ estimator, placement, alpha, chunks: new Map() });
  // Beside sampledAlpha, no α is the default.
  if ('sampledAlpha' in options) delete defaults.alpha;
  const named = Object.entries(options).filter(
    ([name, value]) => !isDeepStrictEqual(value, defaults[name]),
  );
  return shellWords([
    'anyon-virial',
    command,
    ...flagsOf(Object.fromEntries(named), { ...SAMPLING_OPTIONS, ...SAMPLED_ALPHA_OPTIONS }),
  ]);
}
