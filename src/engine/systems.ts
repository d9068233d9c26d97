// What the kernels read of each kind of system.
import { partitionLabel, type Partition } from '../combinatorics/partitions';
import { remembered } from '../values/remembered';

/** Each list has an entry for each cycle. */
export interface CycleMixture {
  /** Cycles of one length and species must be alike in the next two. */
  species: readonly number[];
  /** A half turn gives the phase e^(−iπcα). The diagonal is for the pairs inside a cycle. */
  coupling: readonly (readonly number[])[];
  masses: readonly number[];
}

export type KernelSystem = { kind: 'gas' } | ({ kind: 'mixture' } & CycleMixture);

export interface PathIntegral<System = KernelSystem> {
  partition: Partition;
  system: System;
}

interface KernelKind<System> {
  /** Unique within a run. */
  labelOf(integral: PathIntegral<System>): string;
  cycleMixtureOf(integral: PathIntegral<System>): CycleMixture;
}

const likeCycles = remembered((count: number): CycleMixture => {
  const ones = Array<number>(count).fill(1);
  return { species: ones.map(() => 0), coupling: ones.map(() => ones), masses: ones };
});

const KINDS: { [System in KernelSystem as System['kind']]: KernelKind<System> } = {
  gas: {
    labelOf: ({ partition }) => partitionLabel(partition),
    cycleMixtureOf: ({ partition }) => likeCycles(partition.length),
  },
  mixture: {
    labelOf: ({ partition, system }) => partitionLabel(partition, system.species),
    cycleMixtureOf: ({ system }) => system,
  },
};

function kindOf({ system }: PathIntegral): KernelKind<KernelSystem> {
  return KINDS[system.kind];
}

export function integralLabel(integral: PathIntegral): string {
  return kindOf(integral).labelOf(integral);
}

export function cycleMixtureOf(integral: PathIntegral): CycleMixture {
  return kindOf(integral).cycleMixtureOf(integral);
}
