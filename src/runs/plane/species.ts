// The species of a system that fills the plane.
import type { CycleMixture, KernelSystem } from '../../engine/systems';
import type { Matrix } from '../../values/species';
import type { PlaneSettings } from '../settings';

export type PlaneSystem = PlaneSettings['system'];

export interface Species {
  coupling: Matrix;
  masses: readonly number[];
  /** What the kernel reads for these cycles. */
  kernelSystemOf(cycles: CycleMixture): KernelSystem;
}

/** By the number of species. Each of these orders has about 400 partitions. */
const MAX_ORDERS = [0, 8, 8, 6, 5];

export function speciesOf(system: PlaneSystem): Species {
  switch (system.kind) {
    case 'gas':
      return { coupling: [[1]], masses: [1], kernelSystemOf: () => system };
    case 'mixture':
      return { ...system, kernelSystemOf: (cycles) => ({ kind: 'mixture', ...cycles }) };
  }
}

export function maxOrderOf(system: PlaneSystem): number {
  return MAX_ORDERS[speciesOf(system).masses.length];
}
