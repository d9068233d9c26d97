// Where each G_P comes from: a formula, or a sampled integral that it may share with others.
import { clusterWeight } from '../../combinatorics/cluster';
import { particleCount, partitionLabel, type Partition } from '../../combinatorics/partitions';
import {
  mixedPartitionsOf,
  numbersUpTo,
  type MixedPartition,
  type Numbers,
} from '../../combinatorics/species';
import { weighingOf } from '../../engine/weighing/table';
import type { PathIntegral } from '../../systems/statistics/cycles';
import { integralLabel, speciesOf, statisticsOf } from '../../systems/statistics/table';
import type { System } from '../../systems/system';
import { coupledAlpha } from '../../values/angles';
import { remembered, rememberedWith } from '../../values/remembered';
import { reduced, shapeOf } from './reduction';
import type { ClusterSettings } from './run';

/** G(α) is `scale` times the G of `source` at `multiple` × α. */
export interface Integral {
  label: string;
  partition: Partition;
  /** Its particle numbers, as results write them, and its weight in their b. */
  key: string;
  weight: number;
  source: PathIntegral;
  sourceLabel: string;
  multiple: number;
  scale: number;
  exact?: (alpha: number) => number;
}

const MOST_REMEMBERED = 64;

/** By the number of species. Each of these orders has about 400 partitions. */
const MAX_ORDERS = [0, 8, 8, 6, 5];

export function maxOrderOf(system: System): number {
  const { mostParticles } = weighingOf(system);
  return Math.min(mostParticles, MAX_ORDERS[speciesOf(system).masses.length]);
}

function listIntegrals(system: System, particles: number): Integral[] {
  const [gas, statistics] = [speciesOf(system), statisticsOf(system)];
  const sources = new Map<string, PathIntegral>();
  const integralOf = (numbers: Numbers, cycles: MixedPartition): Integral => {
    const { partition, species } = cycles;
    const { mixture, multiple, scale } = reduced(cycles, gas);
    const integral = {
      partition,
      statistics: statistics.cycleStatisticsOf(system.statistics, mixture),
    };
    const shape = shapeOf(cycles, gas);
    if (!sources.has(shape)) sources.set(shape, integral);
    const source = sources.get(shape)!;
    const formula = statistics.formulaOf(integral, mixture, multiple);
    return {
      label: integralLabel(integral),
      partition,
      key: numbers.join(),
      weight: species.reduce(
        (weight, a) => weight * gas.masses[a],
        clusterWeight(partition, species).valueOf(),
      ),
      source,
      sourceLabel: integralLabel(source),
      multiple,
      scale,
      exact: formula && ((alpha) => scale * formula(coupledAlpha(multiple, alpha))),
    };
  };
  return numbersUpTo(gas.masses.length, particles)
    .filter((numbers) => particleCount(numbers) === particles)
    .flatMap((numbers) => mixedPartitionsOf(numbers).map((cycles) => integralOf(numbers, cycles)));
}

/** Every G_P of so many particles. */
export const integralsWith = remembered(
  listIntegrals,
  (...args) => JSON.stringify(args),
  MOST_REMEMBERED,
);

export function integralNamed(
  system: System,
  particles: number,
  label: string,
): Integral | undefined {
  return integralsWith(system, particles).find((integral) => integral.label === label);
}

/** The integrals that a run reports: its one partition, or all up to its order. */
export function integralsOf({ system, order, partition, species }: ClusterSettings): Integral[] {
  if (partition)
    return [integralNamed(system, particleCount(partition), partitionLabel(partition, species))!];
  return Array.from({ length: order! }, (_, n) => integralsWith(system, n + 1)).flat();
}

/** What a run samples. Under `partition` that is also what has a formula. */
export function sourcesOf(settings: ClusterSettings): PathIntegral[] {
  const sampled = integralsOf(settings).filter(({ exact }) => settings.partition || !exact);
  return [...new Set(sampled.map(({ source }) => source))];
}

function findMultiples(system: System, source: PathIntegral): number[] {
  const label = integralLabel(source);
  const readers = integralsWith(system, particleCount(source.partition)).filter(
    ({ sourceLabel }) => sourceLabel === label,
  );
  return [...new Set(readers.map(({ multiple }) => multiple))];
}

/** The analysis asks about every source at every α. */
const multiplesIn = rememberedWith((system: System) =>
  rememberedWith((source: PathIntegral) => findMultiples(system, source)),
);

/** The multiples of α at which any G_P reads this source. */
export function multiplesOf(system: System, source: PathIntegral): readonly number[] {
  return multiplesIn(system)(source);
}
