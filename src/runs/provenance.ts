// Where a result comes from.
import { isDeepStrictEqual } from 'node:util';
import type { EngineName } from '../engine/engine';
import { VERSION } from '../values/package';

/** A build that added samples. */
export interface Producer {
  version: string;
  engine: EngineName;
  target: string;
}

export interface Provenance<Options> {
  samples: Record<string, number>;
  /** The time of the sampling, summed over threads. */
  cpuSeconds: number;
  /** Given to the function that made the run, they repeat it, unless it was merged from several. */
  options: Options;
  seed: number;
  /** The package version, engine and CPU target that sampled. Several are joined by "+". */
  version: string;
  engine: string;
  target: string;
  /** How many random streams the samples come from: more than 1 after a merge, an upgrade or new α. */
  streams: number;
}

export function addProducer(producers: Producer[], producer: Producer): void {
  if (!producers.some((known) => isDeepStrictEqual(known, producer))) producers.push(producer);
}

/** The engine that a repeat must name, which is none unless only TypeScript has sampled. */
export function engineToRepeat(producers: readonly Producer[]): EngineName | undefined {
  const isTypeScript = producers.length > 0 && producers.every(({ engine }) => engine === 'ts');
  return isTypeScript ? 'ts' : undefined;
}

export function buildsOf(producers: readonly Producer[]): Record<keyof Producer, string> {
  const joined = (field: keyof Producer): string =>
    [...new Set(producers.map((producer) => producer[field]))].join('+');
  return {
    version: joined('version') || VERSION,
    engine: joined('engine'),
    target: joined('target'),
  };
}
