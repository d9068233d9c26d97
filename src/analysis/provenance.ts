// Where a result comes from, and how to repeat it.
import type { EngineName } from '../engine/engine';
import {
  MAX_SAMPLED_ALPHAS,
  problemLabel,
  type Estimator,
  type Placement,
} from '../engine/problem';
import type { RunData, Tally } from '../runs/data';
import { optionsFor } from '../runs/options';
import { flattened, type FlatSettings } from '../runs/settings';
import { coveringAlphas } from '../runs/statistics/table';
import { streamKey } from '../runs/streams';
import { chunksHeldFor, placeOf } from '../runs/systems';
import { byPartition, cpuSecondsOf, samplesByPartition } from '../runs/tally';
import type { ModelName } from '../theory/models';
import { VERSION } from '../values/package';

export interface RepeatOptions {
  order?: number;
  partition?: string;
  /** Only a mixture has couplings and masses. */
  coupling?: number[][];
  masses?: number[];
  /** Only non-abelian anyons have one. */
  model?: ModelName;
  diagrams?: true;
  line?: true;
  estimator: Estimator;
  placement: Placement;
  area?: number;
  alpha: number[];
  flavours?: number;
  engine?: EngineName;
  seed: number;
  stream?: number;
  samples: Record<string, number>;
}

export interface Provenance<Options = RepeatOptions> {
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
  /** How many random streams the samples come from: more than 1 after a merge or an upgrade. */
  streams: number;
}

/** The options that repeat a run. They have the α and flavours that are `shown`, where those are not the run's own. */
export function optionsOf<Options = RepeatOptions>(
  { settings, tallies, producers }: RunData,
  shown: FlatSettings = {},
): Options {
  const { alpha = settings.alpha } = shown;
  const parts = byPartition(tallies);
  const chunks = placeOf(settings)
    .problemsOf(settings)
    .map((problem): [string, number] => {
      const label = problemLabel(problem);
      return [label, chunksHeldFor(settings, problem, parts.get(label) ?? [])];
    });
  // A `count` file shows any α, but a run sums only so many.
  const isTooMany = coveringAlphas(settings.system, alpha).length > MAX_SAMPLED_ALPHAS;
  const isTypeScript = producers.length > 0 && producers.every(({ engine }) => engine === 'ts');
  return optionsFor({
    ...flattened(settings),
    ...shown,
    alpha: isTooMany ? settings.alpha : alpha,
    engine: isTypeScript ? 'ts' : undefined,
    chunks: new Map(chunks),
  }) as Options;
}

/** In a trap the paths also follow the sampled α, so runs of one stream with other α are no single run. */
export function streamCountOf(tallies: readonly Tally[]): number {
  const streams = new Set(
    tallies.flatMap(({ problem, held }) =>
      held.map((prefix) => `${problem.estimator} ${streamKey(prefix)}`),
    ),
  );
  const ofTraps = tallies.filter(({ problem }) => problem.place === 'trap');
  const alphaLists = new Set(ofTraps.map(({ problem }) => String(problem.alphas)));
  return streams.size === 1 ? Math.max(1, alphaLists.size) : streams.size;
}

export function provenanceOf<Options = RepeatOptions>(
  data: RunData,
  shown?: FlatSettings,
): Provenance<Options> {
  const { settings, tallies, producers } = data;
  const joined = (field: 'version' | 'engine' | 'target'): string =>
    [...new Set(producers.map((producer) => producer[field]))].join('+');
  return {
    samples: samplesByPartition(tallies),
    cpuSeconds: cpuSecondsOf(tallies),
    options: optionsOf(data, shown),
    seed: settings.seed,
    version: joined('version') || VERSION,
    engine: joined('engine'),
    target: joined('target'),
    streams: streamCountOf(tallies),
  };
}
