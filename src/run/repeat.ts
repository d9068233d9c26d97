// The options and the command that repeat a run.
import { isDeepStrictEqual } from 'node:util';
import { partitionLabel } from '../combinatorics/partitions';
import type { EngineName } from '../engine/engine';
import type { Estimator, Placement } from '../engine/problem';
import { fractionText } from '../report/text/number';
import type { RunData } from './data';
import { DEFAULT_ALPHA, sampledPartitions } from './setup';
import { labelOf, samplesByPartition } from './tally';

export interface RepeatOptions {
  order?: number;
  partition?: string;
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

export function optionsOf(
  { settings, tallies, producers }: RunData,
  alpha: number[],
  flavours: number,
): RepeatOptions {
  const { order, partition, integrand, estimator, placement, area, seed, stream } = settings;
  const labels = sampledPartitions(settings).map(partitionLabel);
  const sampled = tallies.filter((tally) => labels.includes(labelOf(tally)));
  return {
    ...(partition ? { partition: partition.join('+') } : { order: order! }),
    ...(integrand !== 'connected' && { [integrand]: true }),
    estimator,
    placement,
    ...(area !== null && { area }),
    alpha: [...alpha],
    ...(flavours !== 1 && { flavours }),
    ...(producers.length > 0 &&
      producers.every(({ engine }) => engine === 'ts') && { engine: 'ts' }),
    seed,
    ...(stream !== 0 && { stream }),
    samples: samplesByPartition(sampled),
  };
}

const DEFAULTS: Record<string, unknown> = {
  estimator: 'smooth',
  placement: 'tree',
  alpha: DEFAULT_ALPHA,
  samples: {},
};

export function commandOf(options: RepeatOptions): string {
  const texts: Record<string, string> = {
    alpha: options.alpha.map(fractionText).join(','),
    samples: Object.entries(options.samples)
      .map((entry) => entry.join('='))
      .join(','),
  };
  const flags = Object.entries(options)
    .filter(([name, value]) => !isDeepStrictEqual(value, DEFAULTS[name]))
    .map(([name, value]) => (value === true ? `--${name}` : `--${name} ${texts[name] ?? value}`));
  return ['anyon-virial run', ...flags].join(' ');
}
