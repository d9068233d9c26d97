import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../values/errors';
import { PACKAGE_ROOT, refuseInBundle } from '../values/package';
import { engineOn } from './backend';
import type { Engine, EngineName } from './engine';
import { loadAddon, nativeBackend, type Addon } from './native';
import { workerBackend } from './ts/backend';

export interface EngineOptions {
  /** By default the native engine, or the TypeScript one where no binary loads. */
  engine?: EngineName;
  threads: number;
  /** The CPU target of the native engine. The fastest by default. */
  target?: string;
  onWarning?: (message: string) => void;
}

function causeAndCure(error: Error): string {
  const cause = error.message.startsWith('No native build was found')
    ? `there is no binary for ${process.platform}-${process.arch}`
    : error.message.split('\n')[0];
  // `npm run` works whatever scripts the installer blocks, but not inside Yarn's archives.
  const script = existsSync(join(PACKAGE_ROOT, 'src')) ? 'build' : 'install';
  const how = process.versions.pnp
    ? `see "Where no binary loads" in the package's docs/use/install.md`
    : `use "npm run ${script}" in ${PACKAGE_ROOT}`;
  const cure = `install a C++ compiler, make and Python 3, then ${how}`;
  return `the native engine did not load (${cause}). To build it, ${cure}`;
}

export function nativeOrFallback<Opened>(
  { engine, onWarning }: EngineOptions,
  openNative: (addon: Addon) => Opened,
  openTypeScript: () => Opened,
): Opened {
  refuseInBundle('sampling');
  if (engine !== 'ts') {
    try {
      return openNative(loadAddon());
    } catch (error) {
      const message = causeAndCure(error as Error);
      if (engine === 'native') throw new InputError(message);
      onWarning?.(`using the slower TypeScript engine, as ${message}`);
    }
  }
  return openTypeScript();
}

export function openEngine(options: EngineOptions): Engine {
  return nativeOrFallback(
    options,
    (addon) => engineOn(nativeBackend(addon, options.threads, options.target)),
    () => engineOn(workerBackend(options.threads)),
  );
}
