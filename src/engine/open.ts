import { InputError } from '../errors';
import { engineOn } from './backend';
import type { Engine, EngineName } from './engine';
import { loadAddon } from './native/addon';
import { nativeBackend } from './native/backend';
import { workerBackend } from './ts/backend';

export interface EngineOptions {
  /** By default the native engine, or the TypeScript one where no binary loads. */
  engine?: EngineName;
  threads: number;
  onWarning?: (message: string) => void;
}

export function openEngine({ engine, threads, onWarning }: EngineOptions): Engine {
  if (engine !== 'ts') {
    try {
      return engineOn(nativeBackend(loadAddon(), threads));
    } catch (error) {
      const cause = (error as Error).message.split('\n')[0];
      const message = `the native engine did not load (${cause}); with a C++ compiler installed, "npm rebuild anyon-virial" builds it`;
      if (engine === 'native') throw new InputError(message);
      onWarning?.(`${message}. Using the slower TypeScript engine.`);
    }
  }
  return engineOn(workerBackend(threads));
}
