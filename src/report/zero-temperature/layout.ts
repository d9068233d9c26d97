// What tables and plots show of the gas at zero temperature.
import type { ZeroTemperatureQuantity } from '../../gas/zero-temperature/quantities';

export interface ZeroTemperatureView {
  /** In the user's order. */
  quantities?: ZeroTemperatureQuantity[];
  compare: boolean;
}

export const HEADING =
  'Ideal anyons at zero temperature, relative to the Fermi gas at the same density';
export const ERROR_MEANING = 'an estimate of the whole uncertainty, and not one standard error';

export const QUANTITY_NAMES: Record<ZeroTemperatureQuantity, string> = {
  groundState: 'energy',
  pressure: 'pressure',
  chemicalPotential: 'chemical potential',
  compressibility: 'compressibility',
};

/** The warm gas has the mended average field, which starts from bosons too. */
export const THEORY_NAMES = {
  exclusion: 'exclusion statistics',
  averageField: 'fermions in the average field',
};
export type Theory = keyof typeof THEORY_NAMES;
export const THEORIES = Object.keys(THEORY_NAMES) as Theory[];
