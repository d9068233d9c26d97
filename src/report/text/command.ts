// The command that repeats a run.
import { isDeepStrictEqual } from 'node:util';
import type { AnyResult } from '../../analysis/systems';
import {
  optionsFor,
  SAMPLED_ALPHA_OPTIONS,
  SAMPLING_OPTIONS,
  SYSTEM_OPTIONS,
} from '../../runs/options';
import { flattened } from '../../runs/settings';
import { kindNamedBy, KINDS, settingsFrom } from '../../runs/systems/table';
import { flagsOf, readOptions } from '../../values/options';
import { shellWords } from '../../values/shell';

/** Such a run ended before its first chunk. */
export function hasNoSamples({ samples }: AnyResult['options']): boolean {
  const counts = Object.values(samples);
  return counts.length > 0 && counts.every((count) => count === 0);
}

/** It names the system and the order, and leaves out the other defaults. */
export function commandOf(options: object): string {
  const system = readOptions({ ...options }, SYSTEM_OPTIONS);
  const { command } = KINDS[kindNamedBy(options)];
  const { estimator, placement, alpha } = flattened(
    settingsFrom({ ...system, temperature: undefined, seed: 0 }),
  );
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
