import type { EngineName } from '../engine/engine';
import { openEngine } from '../engine/open';
import { defaultThreads } from '../sampling/threads';
import { VERSION } from '../values/package';

/**
 * The build and the threads that a run would use.
 * @example
 * const { target, threads }: Info = info();
 */
export interface Info {
  version: string;
  engine: EngineName;
  target: string;
  threads: number;
  /** Why the native engine is not in use, if it is not. */
  warning?: string;
}

/**
 * What a run with the default options would use.
 * @example
 * if (info().engine !== 'native') console.warn(info().warning);
 */
export function info(): Info {
  let warning: string | undefined;
  const threads = defaultThreads();
  const { name, target } = openEngine({ threads, onWarning: (message) => (warning = message) });
  const build = { version: VERSION, engine: name, target, threads };
  return warning === undefined ? build : { ...build, warning };
}
