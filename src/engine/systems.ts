// What the kernels read of each kind of system.
import { createHash } from 'node:crypto';
import { partitionLabel, type Partition } from '../combinatorics/partitions';
import { fractionText } from '../values/number';
import { remembered } from '../values/remembered';
import type { TrapIntegral } from './trap/record';

/** Each list has an entry for each cycle. */
export interface CycleMixture {
  /** Cycles of one length and species must be alike in the next two. */
  species: readonly number[];
  /** A half turn gives the phase e^(−iπcα). The diagonal is for the pairs inside a cycle. */
  coupling: readonly (readonly number[])[];
  masses: readonly number[];
}

export type KernelSystem = { kind: 'gas' } | ({ kind: 'mixture' } & CycleMixture) | TrapIntegral;

export interface PathIntegral<System = KernelSystem> {
  partition: Partition;
  system: System;
}

interface KernelKind<System> {
  /** Unique within a run. */
  labelOf(integral: PathIntegral<System>): string;
  cycleMixtureOf(integral: PathIntegral<System>): CycleMixture;
  /** 20 bits that tell its random numbers from those of the same partition in another system. */
  keyOf(system: System): number;
}

const likeCycles = remembered((count: number): CycleMixture => {
  const ones = Array<number>(count).fill(1);
  return { species: ones.map(() => 0), coupling: ones.map(() => ones), masses: ones };
});

const KINDS: { [System in KernelSystem as System['kind']]: KernelKind<System> } = {
  gas: {
    labelOf: ({ partition }) => partitionLabel(partition),
    cycleMixtureOf: ({ partition }) => likeCycles(partition.length),
    keyOf: () => 0,
  },
  mixture: {
    labelOf: ({ partition, system }) => partitionLabel(partition, system.species),
    cycleMixtureOf: ({ system }) => system,
    keyOf: ({ species }) => species.reduce((bits, own) => (bits << 2) | own, 0),
  },
  trap: {
    labelOf: ({ partition, system }) =>
      `${partitionLabel(partition)}@${fractionText(system.temperature)}`,
    cycleMixtureOf: ({ partition }) => likeCycles(partition.length),
    keyOf: ({ temperature }) =>
      2 ** 19 +
      (createHash('sha256').update(String(temperature)).digest().readUInt32LE() % 2 ** 19),
  },
};

function kindOf({ system }: PathIntegral): KernelKind<KernelSystem> {
  return KINDS[system.kind];
}

export function integralLabel(integral: PathIntegral): string {
  return kindOf(integral).labelOf(integral);
}

/**
 * In a trap, samples with different swaps are different variants of one integral. Their means differ,
 * and agree only in the sum over the partitions. In the plane there is one variant.
 */
export function variantOf({ system }: PathIntegral): string {
  return system.kind === 'trap' ? String(system.swaps) : '';
}

export function hasUnknownSwaps({ system }: PathIntegral): boolean {
  return system.kind === 'trap' && typeof system.swaps === 'string';
}

export function cycleMixtureOf(integral: PathIntegral): CycleMixture {
  return kindOf(integral).cycleMixtureOf(integral);
}

export function systemKeyOf(integral: PathIntegral): number {
  return kindOf(integral).keyOf(integral.system);
}
