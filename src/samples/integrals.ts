// Where each G_P comes from: a formula, or a sampled integral that it may share with others.
//
// A common factor of the masses scales G, and one of the couplings multiplies α. Neither the sign of
// all couplings nor the names of the species matter. What is left is sampled once.
import { clusterWeight } from '../combinatorics/cluster';
import { particleCount, partitionLabel, type Partition } from '../combinatorics/partitions';
import {
  mixedPartition,
  mixedPartitionsOf,
  numbersUpTo,
  type MixedPartition,
  type Numbers,
} from '../combinatorics/species';
import { cycleMixtureOf, isLinked, type CycleMixture, type PathIntegral } from '../engine/problem';
import { exactG } from '../theory/exact';
import { coupledAlpha, foldAlpha } from '../values/angles';
import { commonFactor } from '../values/integers';
import type { Matrix } from '../values/species';
import type { Settings } from './data';

export interface Mixture {
  coupling: Matrix;
  masses: readonly number[];
}

type Species = Pick<Settings, 'coupling' | 'masses'>;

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

export function mixtureOf({ coupling = [[1]], masses = [1] }: Species): Mixture {
  return { coupling, masses };
}

export function sourceLabelOf({ partition, mixture }: PathIntegral, joint?: string): string {
  return partitionLabel(partition, mixture?.species, joint);
}

function reduced(
  { partition, species }: MixedPartition,
  { coupling, masses }: Mixture,
): { mixture: CycleMixture; multiple: number; scale: number } {
  const hasPairs = (c: number, d: number): boolean => c !== d || partition[c] > 1;
  const own = species.map((a, c) => species.map((b, d) => (hasPairs(c, d) ? coupling[a][b] : 0)));
  const multiple = own.flat().reduce(commonFactor, 0);
  const unit = multiple * Math.sign(own.flat().find(Boolean) ?? 1);
  const lightest = Math.min(...species.map((a) => masses[a]));
  const mixture = {
    species,
    coupling: own.map((row, c) =>
      row.map((entry, d) => (unit ? entry / unit + 0 : Number(hasPairs(c, d)))),
    ),
    masses: species.map((a) => Number((masses[a] / lightest).toPrecision(12))),
  };
  return { mixture, multiple, scale: lightest ** (1 - partition.length) };
}

function permutations(items: readonly number[]): number[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((item, i) =>
    permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]),
  );
}

/** The same text for two partitions that differ only by the names of their species. */
function shapeOf({ partition, species }: MixedPartition, gas: Mixture): string {
  const shapes = permutations([...new Set(species)]).map((order) => {
    const renamed = mixedPartition(
      partition.map((length, c) => [length, order.indexOf(species[c])]),
    );
    const { coupling, masses } = reduced(
      { partition, species: renamed.species.map((rank) => order[rank]) },
      gas,
    ).mixture;
    return JSON.stringify([partition, coupling, masses]);
  });
  return shapes.sort()[0];
}

/** Whether every pair has the coupling 1, and every particle the mass 1. */
export function isOneSpecies(integral: PathIntegral): boolean {
  const { coupling, masses } = cycleMixtureOf(integral);
  const hasNoPair = (c: number, d: number): boolean => c === d && integral.partition[c] === 1;
  return (
    coupling.every((row, c) => row.every((entry, d) => entry === 1 || hasNoPair(c, d))) &&
    masses.every((mass) => mass === 1)
  );
}

function formulaOf(
  partition: Partition,
  mixture: CycleMixture,
): ((alpha: number) => number) | undefined {
  const { masses } = mixture;
  if (!isLinked({ partition, mixture }, GENERAL_ALPHA)) return () => 0;
  if (exactG(partition, 0) === undefined) return undefined;
  const isPair = partition.length === 2 && partition[0] === 1;
  if (isPair) return (alpha) => (exactG(partition, alpha)! * (1 / masses[0] + 1 / masses[1])) / 2;
  return isOneSpecies({ partition, mixture }) ? (alpha) => exactG(partition, alpha)! : undefined;
}

function listIntegrals(given: Species, particles: number): Integral[] {
  const gas = mixtureOf(given);
  const sources = new Map<string, PathIntegral>();
  const integralOf = (numbers: Numbers, cycles: MixedPartition): Integral => {
    const { partition, species } = cycles;
    const { mixture, multiple, scale } = reduced(cycles, gas);
    const shape = shapeOf(cycles, gas);
    if (!sources.has(shape)) sources.set(shape, { partition, ...(given.coupling && { mixture }) });
    const source = sources.get(shape)!;
    const formula =
      multiple === 0 && partition.length > 1 ? () => 0 : formulaOf(partition, mixture);
    return {
      label: partitionLabel(partition, given.coupling && species),
      partition,
      key: numbers.join(),
      weight: species.reduce(
        (weight, a) => weight * gas.masses[a],
        clusterWeight(partition, species).valueOf(),
      ),
      source,
      sourceLabel: sourceLabelOf(source),
      multiple,
      scale,
      exact: formula && ((alpha) => scale * formula(coupledAlpha(multiple, alpha))),
    };
  };
  return numbersUpTo(gas.masses.length, particles)
    .filter((numbers) => particleCount(numbers) === particles)
    .flatMap((numbers) => mixedPartitionsOf(numbers).map((cycles) => integralOf(numbers, cycles)));
}

const MOST_REMEMBERED = 64;
const remembered = new Map<string, Integral[]>();

/** Every G_P of so many particles. */
export function integralsWith(given: Species, particles: number): Integral[] {
  const key = `${particles} ${given.coupling} ${given.masses}`;
  if (!remembered.has(key)) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, listIntegrals(given, particles));
  }
  return remembered.get(key)!;
}

export function integralNamed(
  given: Species,
  partition: Partition,
  species?: readonly number[],
): Integral | undefined {
  const label = partitionLabel(partition, species);
  return integralsWith(given, particleCount(partition)).find(
    (integral) => integral.label === label,
  );
}

/** Those that a run reports: its one partition, or all up to its order. */
export function integralsOf(
  settings: Species & Pick<Settings, 'order' | 'partition' | 'species'>,
): Integral[] {
  const { order, partition, species } = settings;
  if (partition) return [integralNamed(settings, partition, species)!];
  return Array.from({ length: order! }, (_, n) => integralsWith(settings, n + 1)).flat();
}

/** What a run samples. Under `partition` that is also what has a formula. */
export function sourcesOf(settings: Settings): PathIntegral[] {
  const sampled = integralsOf(settings).filter(({ exact }) => settings.partition || !exact);
  return [...new Set(sampled.map(({ source }) => source))];
}

/** The multiples of α at which any G_P reads this source. */
export function multiplesOf(given: Species, source: PathIntegral): number[] {
  const label = sourceLabelOf(source);
  const readers = integralsWith(given, particleCount(source.partition)).filter(
    ({ sourceLabel }) => sourceLabel === label,
  );
  return [...new Set(readers.map(({ multiple }) => multiple))];
}

/** What a source has to sample for a run to report these α. */
export function alphasToSample(
  given: Species,
  source: PathIntegral,
  alpha: readonly number[],
): number[] {
  const all = multiplesOf(given, source).flatMap((multiple) =>
    alpha.map((at) => foldAlpha(coupledAlpha(multiple, at))),
  );
  return [...new Set(all)].filter((folded) => folded > 0).sort((a, b) => a - b);
}

/** Whether a problem sums directly all that a run needs of it at this α. */
export function servesAlpha(
  given: Species,
  problem: PathIntegral & { alphas: readonly number[] },
  alpha: number,
): boolean {
  return alphasToSample(given, problem, [alpha]).every((own) => problem.alphas.includes(own));
}
