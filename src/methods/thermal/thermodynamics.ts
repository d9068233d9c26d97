// From the part of the spectrum that depends on α to the thermodynamics, in units of ħω and k.
import { exactly, linearCombination, propagate, type Measured } from '../../analysis/measured';
import { dimensionOf } from '../../systems/statistics/table';
import type { Spectrum } from '../../theory/trap/exact';
import type { Isotherm } from './isotherm';
import { ratioOf } from './means';

export const TRAP_STATE = [
  'logPartitionFunction',
  'freeEnergy',
  'energy',
  'entropy',
  'heatCapacity',
] as const;

export type StateName = (typeof TRAP_STATE)[number];

/** A state also has the two bounds on the ground-state energy that this temperature gives. */
export type TrapState = Record<StateName | 'lower' | 'upper', Measured>;

/** The cloud's radius has the quantum 2, and each coordinate of the centre of mass the quantum 1. */
const QUANTA = [2, 1, 1];
/** The lowest level of a tower is its s plus this. */
const LOWEST_OFFSET = 2;

export function exactSpectrum({ logSum, mean, variance, entropy }: Spectrum): Spectrum<Measured> {
  return {
    logSum: exactly(logSum),
    mean: exactly(mean),
    variance: exactly(variance),
    entropy: exactly(entropy),
  };
}

/** From the rows of Φ, ΦR and ΦR². */
export function sampledSpectrum(
  isotherm: Isotherm,
  [Z, first, second]: Measured[],
): Spectrum<Measured> {
  const { particles, temperature, ideal } = isotherm;
  const coth = 1 / Math.tanh(1 / temperature);
  const [R, square] = [ratioOf(first, Z), ratioOf(second, Z)];
  const logUnit = ideal.bosons.spectrum.logSum + particles * Math.log(dimensionOf(isotherm));
  const logSum = propagate(logUnit + Math.log(Z.value), [1 / Z.value], [Z]);
  const mean = { ...R, value: R.value - coth };
  const variance = square.value - 3 * coth * R.value + 1 - mean.value ** 2;
  return {
    logSum,
    mean,
    variance: propagate(variance, [1, -3 * coth - 2 * mean.value], [square, R]),
    entropy: linearCombination([1, 1 / temperature], [logSum, mean]),
  };
}

/** What the three oscillators add, without their zero-point energy. */
export function oscillatorsAt(
  temperature: number,
): Record<'logSum' | 'energy' | 'heatCapacity', number> {
  const sums = { logSum: 0, energy: 0, heatCapacity: 0 };
  for (const quantum of QUANTA) {
    const occupation = 1 / Math.expm1(quantum / temperature);
    sums.logSum += Math.log1p(occupation);
    sums.energy += quantum * occupation;
    sums.heatCapacity += (quantum / temperature) ** 2 * occupation * (occupation + 1);
  }
  return sums;
}

export function stateOf(
  T: number,
  { logSum, mean, variance, entropy }: Spectrum<Measured>,
): TrapState {
  const linear = (slope: number, of: Measured, constant: number): Measured =>
    propagate(slope * of.value + constant, [slope], [of]);
  const free = oscillatorsAt(T);
  return {
    logPartitionFunction: linear(1, logSum, free.logSum - LOWEST_OFFSET / T),
    freeEnergy: linear(-T, logSum, LOWEST_OFFSET - T * free.logSum),
    energy: linear(1, mean, LOWEST_OFFSET + free.energy),
    entropy: linear(1, entropy, free.logSum + free.energy / T),
    heatCapacity: linear(T ** -2, variance, free.heatCapacity),
    lower: linear(-T, logSum, LOWEST_OFFSET),
    upper: linear(1, mean, LOWEST_OFFSET),
  };
}
