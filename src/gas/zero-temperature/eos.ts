// The equation of state at zero temperature. The gas is scale invariant, so its energy per area is e
// times that of the Fermi gas, and goes as ρ². Every quantity follows from e.
import type { Energy } from '../../methods/trial/types';
import { averageFieldGroundState } from '../../theory/average-field';
import { exclusionParameter } from '../../theory/exclusion';
import { extrapolated, type Cloud } from './extrapolation';
import { interpolatorOf } from './interpolation';
import type { FermiRatio } from './quantities';

/**
 * The uniform gas of one flavour at zero temperature, at one α.
 * @example
 * const gas: ZeroTemperatureEos = await eos({ alpha: '1/2', temperature: 0 });
 * console.log(gas.groundState.value, gas.groundState.error);
 */
export interface ZeroTemperatureEos {
  alpha: number;
  flavours: 1;
  trap: false;
  temperature: 0;
  /** Whether α lies between those of the shipped runs. */
  isInterpolated: boolean;
  /** e, the energy per particle. */
  groundState: FermiRatio;
  /** It equals e. */
  pressure: FermiRatio;
  /** It equals e. */
  chemicalPotential: FermiRatio;
  /** 1/e. For bosons it is infinite, and `null` in JSON. */
  compressibility: FermiRatio;
  warnings: string[];
}

const BOSONS: Energy = { value: 0, error: 0 };
const FERMIONS: Energy = { value: 1, error: 0 };

/** The error is that of the wider side. */
function reciprocalOf({ value, error, exclusion, averageField }: FermiRatio): FermiRatio {
  return {
    value: 1 / value,
    error: error === 0 ? 0 : 1 / (value - error) - 1 / value,
    exclusion: 1 / exclusion,
    averageField: 1 / averageField,
  };
}

/** `clouds` has a list for each of the evenly spaced α between 0 and 1. */
export function zeroTemperatureGas(
  clouds: readonly (readonly Cloud[])[],
): (alpha: number) => ZeroTemperatureEos {
  const energyAt = interpolatorOf([BOSONS, ...clouds.map(extrapolated), FERMIONS]);
  return (alpha) => {
    const { value, error, isInterpolated } = energyAt(alpha);
    const energy = {
      value,
      error,
      exclusion: exclusionParameter(alpha),
      averageField: averageFieldGroundState(alpha),
    };
    return {
      alpha,
      flavours: 1,
      trap: false,
      temperature: 0,
      isInterpolated,
      groundState: energy,
      pressure: { ...energy },
      chemicalPotential: { ...energy },
      compressibility: reciprocalOf(energy),
      warnings: [],
    };
  };
}
