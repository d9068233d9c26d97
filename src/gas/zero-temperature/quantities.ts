// The quantities of the gas at zero temperature.
export const ZERO_TEMPERATURE_QUANTITIES = [
  'groundState',
  'pressure',
  'chemicalPotential',
  'compressibility',
] as const;

export type ZeroTemperatureQuantity = (typeof ZERO_TEMPERATURE_QUANTITIES)[number];

/** A quantity over that of the Fermi gas at the same density. */
export interface FermiRatio {
  value: number;
  /** It holds the noise, the variational gap, the shells, the extrapolation in N and any interpolation in α. */
  error: number;
  /** Exclusion statistics with the same A₂. */
  exclusion: number;
  /** Fermions that fill the Landau levels of the average field. */
  averageField: number;
}
