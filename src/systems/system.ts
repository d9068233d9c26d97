// A system is physics alone. How we compute it is a method, and the values of α and N are settings of a run.
import type { ModelName } from '../theory/models';
import type { Matrix } from '../values/species';

/** One species of abelian anyons. */
export interface SingleSpecies {
  kind: 'single';
}

export interface Mixture {
  kind: 'mixture';
  coupling: Matrix;
  masses: readonly number[];
}

/** One species of non-abelian anyons. */
export interface NonAbelian {
  kind: 'model';
  model: ModelName;
}

/** What an exchange does to the wave function. */
export type Statistics = SingleSpecies | Mixture | NonAbelian;
export type StatisticsName = Statistics['kind'];

/** The infinite plane, or a harmonic trap. */
export const CONFINEMENTS = ['plane', 'trap'] as const;

/** Two runs can share samples only if their systems are equal as data. */
export interface System {
  confinement: (typeof CONFINEMENTS)[number];
  statistics: Statistics;
}

/** A system without the parameters of its statistics. A method lists those that it takes. */
export interface SystemKind extends Omit<System, 'statistics'> {
  statistics: StatisticsName;
}

/** The parameters of every statistics, side by side as options have them. */
export type StatisticsFields = Partial<Omit<Mixture, 'kind'> & Omit<NonAbelian, 'kind'>>;
