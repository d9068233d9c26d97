import { nativeOrFallback, type EngineOptions } from '../open';
import { workerTrialEngine } from '../ts/trial/engine';
import { nativeTrialEngine } from './native';
import type { TrialEngine } from './walk';

export function openTrialEngine(options: EngineOptions): TrialEngine {
  return nativeOrFallback(
    options,
    (addon) => nativeTrialEngine(addon, options.threads, options.target),
    () => workerTrialEngine(options.threads),
  );
}
