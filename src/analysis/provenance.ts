// Where a result comes from, and how to repeat it.
import { partitionLabel } from '../combinatorics/partitions';
import type { EngineName } from '../engine/engine';
import { MAX_SAMPLED_ALPHAS, type Estimator, type Placement } from '../engine/problem';
import type { RunData } from '../samples/data';
import { sampledLabels } from '../samples/setup';
import { cpuSecondsOf, samplesByPartition } from '../samples/tally';
import { foldAlpha } from '../values/angles';
import { VERSION } from '../values/package';

export interface RepeatOptions {
  order?: number;
  partition?: string;
  /** Of a mixture. */
  coupling?: number[][];
  masses?: number[];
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

export interface Provenance {
  samples: Record<string, number>;
  /** Of the sampling, summed over threads. */
  cpuSeconds: number;
  /** `run(options)` repeats the run, unless it was merged from several. */
  options: RepeatOptions;
  seed: number;
  /** The package version, engine and CPU target that sampled. Several are joined by "+". */
  version: string;
  engine: string;
  target: string;
  /** How many random streams the samples come from: more than 1 after a merge or an upgrade. */
  streams: number;
}

export function optionsOf(
  { settings, tallies, producers }: RunData,
  alpha: number[],
  flavours: number,
): RepeatOptions {
  const { order, partition, integrand, estimator, placement, area, seed, stream } = settings;
  const { coupling, masses, species } = settings;
  const labels = sampledLabels(settings);
  const held = samplesByPartition(tallies);
  // A `count` file shows any α, but a run sums only so many.
  const repeated = new Set(alpha.map(foldAlpha)).size > MAX_SAMPLED_ALPHAS ? settings.alpha : alpha;
  return {
    ...(partition ? { partition: partitionLabel(partition, species, '+') } : { order: order! }),
    ...(coupling && { coupling: coupling.map((row) => [...row]), masses: [...masses!] }),
    ...(integrand !== 'connected' && { [integrand]: true }),
    estimator,
    placement,
    ...(area !== null && { area }),
    alpha: [...repeated],
    ...(flavours !== 1 && { flavours }),
    ...(producers.length > 0 &&
      producers.every(({ engine }) => engine === 'ts') && { engine: 'ts' }),
    seed,
    ...(stream !== 0 && { stream }),
    samples: Object.fromEntries(labels.map((label) => [label, held[label] ?? 0])),
  };
}

export function provenanceOf(data: RunData, alpha: number[], flavours: number): Provenance {
  const { settings, tallies, producers } = data;
  const joined = (field: 'version' | 'engine' | 'target'): string =>
    [...new Set(producers.map((producer) => producer[field]))].join('+');
  const streams = new Set(
    tallies.flatMap(({ problem, held }) =>
      held.map(({ seed, stream }) => `${problem.estimator} ${seed} ${stream}`),
    ),
  );
  return {
    samples: samplesByPartition(tallies),
    cpuSeconds: cpuSecondsOf(tallies),
    options: optionsOf(data, alpha, flavours),
    seed: settings.seed,
    version: joined('version') || VERSION,
    engine: joined('engine'),
    target: joined('target'),
    streams: streams.size,
  };
}
