// Where each G_P comes from: a formula, or a sampled integral that it may share with others.
import { clusterWeight } from '../../combinatorics/cluster';
import { particleCount, partitionLabel, type Partition } from '../../combinatorics/partitions';
import {
  mixedPartitionsOf,
  numbersUpTo,
  type MixedPartition,
  type Numbers,
} from '../../combinatorics/species';
import { isLinked, isOneSpecies } from '../../engine/symmetry';
import { cycleMixtureOf, integralLabel, type PathIntegral } from '../../engine/systems';
import { exactG } from '../../theory/exact';
import { coupledAlpha } from '../../values/angles';
import { remembered } from '../../values/remembered';
import type { PlaneSettings } from '../settings';
import { reduced, shapeOf } from './reduction';
import { speciesOf, type PlaneSystem } from './species';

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

/** An α at which no coupling but 0 is whole. */
const GENERAL_ALPHA = Math.SQRT1_2 / 2;

const MOST_REMEMBERED = 64;

function formulaOf(
  integral: PathIntegral,
  multiple: number,
): ((alpha: number) => number) | undefined {
  const { partition } = integral;
  if (!isLinked(integral, multiple === 0 ? 0 : GENERAL_ALPHA)) return () => 0;
  if (exactG(partition, 0) === undefined) return undefined;
  const { masses } = cycleMixtureOf(integral);
  const isPair = partition.length === 2 && partition[0] === 1;
  if (isPair) return (alpha) => (exactG(partition, alpha)! * (1 / masses[0] + 1 / masses[1])) / 2;
  return isOneSpecies(integral) ? (alpha) => exactG(partition, alpha)! : undefined;
}

function listIntegrals(system: PlaneSystem, particles: number): Integral[] {
  const gas = speciesOf(system);
  const sources = new Map<string, PathIntegral>();
  const integralOf = (numbers: Numbers, cycles: MixedPartition): Integral => {
    const { partition, species } = cycles;
    const { mixture, multiple, scale } = reduced(cycles, gas);
    const own = { partition, system: gas.kernelSystemOf(mixture) };
    const shape = shapeOf(cycles, gas);
    if (!sources.has(shape)) sources.set(shape, own);
    const source = sources.get(shape)!;
    const formula = formulaOf(own, multiple);
    return {
      label: integralLabel(own),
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
  system: PlaneSystem,
  particles: number,
  label: string,
): Integral | undefined {
  return integralsWith(system, particles).find((integral) => integral.label === label);
}

/** Those that a run reports: its one partition, or all up to its order. */
export function integralsOf({ system, order, partition, species }: PlaneSettings): Integral[] {
  if (partition)
    return [integralNamed(system, particleCount(partition), partitionLabel(partition, species))!];
  return Array.from({ length: order! }, (_, n) => integralsWith(system, n + 1)).flat();
}

/** What a run samples. Under `partition` that is also what has a formula. */
export function sourcesOf(settings: PlaneSettings): PathIntegral[] {
  const sampled = integralsOf(settings).filter(({ exact }) => settings.partition || !exact);
  return [...new Set(sampled.map(({ source }) => source))];
}

function findMultiples(system: PlaneSystem, source: PathIntegral): number[] {
  const label = integralLabel(source);
  const readers = integralsWith(system, particleCount(source.partition)).filter(
    ({ sourceLabel }) => sourceLabel === label,
  );
  return [...new Set(readers.map(({ multiple }) => multiple))];
}

/** The analysis asks about every source at every α. */
const knownMultiples = new WeakMap<PathIntegral, { system: PlaneSystem; multiples: number[] }>();

/** The multiples of α at which any G_P reads this source. */
export function multiplesOf(system: PlaneSystem, source: PathIntegral): readonly number[] {
  if (knownMultiples.get(source)?.system !== system) {
    knownMultiples.set(source, { system, multiples: findMultiples(system, source) });
  }
  return knownMultiples.get(source)!.multiples;
}
