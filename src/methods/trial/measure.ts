// The energy of a trial state with fixed parameters, and how far it may lie above the ground state.
import { isNormalisable } from '../../engine/trial/job';
import { GAP_LAGS, RECORD_LENGTH } from '../../engine/trial/walk';
import { sumOf } from '../../values/list';
import { parseInteger } from '../../values/parse';
import { presentEnergies, type Energies } from './energies';
import { UnstableStateError } from './optimise';
import type { Walkers } from './walkers';

export interface Estimate {
  value: number;
  /** The standard error. */
  error: number;
}

export interface Bound extends Estimate {
  /** Of the local energy. It vanishes for an exact state. */
  variance: number;
  /** The same from each half of the walkers. So one half can choose a state, and the other bound its energy. */
  halves: Estimate[];
}

/** How strongly the walkers favour close pairs while they measure the energy. */
export const GUIDE = 8;
/** Relative to the energy. It is all the error that an exact state has. */
const ROUNDING = 1e-12;
/** In spreads. D multiplies local energies, so one walker near a zero of Ψ could outweigh all others. */
const GAP_CLIPPING = 50;

async function soundEnergies(walkers: Walkers, parameters: Float64Array): Promise<Energies> {
  const energies = await presentEnergies(walkers, parameters);
  if (Number.isNaN(energies.spread)) throw new UnstableStateError('a local energy was not finite');
  if (energies.hasPocket) throw new UnstableStateError('the trial state has a false pocket');
  return energies;
}

function columnOf(records: Float64Array, column: number): number[] {
  return [...records.filter((_, index) => index % RECORD_LENGTH === column)];
}

/** The walkers are independent, so their scatter gives the error, whatever the autocorrelation of each. */
export function ratioOf(sums: number[], weights: number[]): Estimate {
  const [count, weight] = [sums.length, sumOf(weights)];
  const value = sumOf(sums) / weight;
  const scatter = sumOf(sums.map((sum, walker) => (sum - value * weights[walker]) ** 2));
  if (!Number.isFinite(scatter)) throw new UnstableStateError('a local energy was not finite');
  return { value, error: Math.sqrt((scatter * count) / (count - 1)) / weight };
}

/**
 * The variational bound on the ground state's energy, from `samples` new samples of each walker.
 * They are guided and reweighted, and never clipped.
 */
export async function measureBound(
  walkers: Walkers,
  parameters: Float64Array,
  samples: number,
): Promise<Bound> {
  parseInteger('samples', samples, 1, 2 ** 30);
  if (!isNormalisable(walkers.job, parameters)) {
    throw new UnstableStateError('the trial state cannot be normalised');
  }
  await walkers.settle(parameters, GUIDE);
  const { middle } = await soundEnergies(walkers, parameters);
  const { records } = await walkers.walk({
    task: 'energy',
    parameters,
    samples,
    guide: GUIDE,
    referenceEnergy: middle,
  });
  // A walker that has fallen into a pocket meanwhile is still there.
  await soundEnergies(walkers, parameters);
  const [weights, deviations, squares] = [0, 1, 2].map((column) => columnOf(records, column));
  const energyOf = (first: number, end: number): Estimate => {
    const { value, error } = ratioOf(deviations.slice(first, end), weights.slice(first, end));
    return { value: middle + value, error: Math.hypot(error, ROUNDING * middle) };
  };
  const [whole, half] = [energyOf(0, walkers.count), walkers.count >> 1];
  return {
    ...whole,
    variance: Math.max(0, sumOf(squares) / sumOf(weights) - (whole.value - middle) ** 2),
    halves: [energyOf(0, half), energyOf(half, walkers.count)],
  };
}

/**
 * D = ∫ dτ Re ⟨δE_local(τ) δE_local*(0)⟩, from τ = 0 to 1/√N, while the walkers diffuse in imaginary
 * time. Second-order perturbation theory would lower the energy by D, with the zeros of Ψ held
 * fixed. D cannot see a better sector or a false minimum. `energy` is the state's measured bound.
 */
export async function measureGap(
  walkers: Walkers,
  parameters: Float64Array,
  energy: number,
  samples: number,
): Promise<Estimate> {
  parseInteger('samples', samples, 1, 2 ** 30);
  await walkers.settle(parameters);
  const { spread } = await soundEnergies(walkers, parameters);
  const step = 1 / (GAP_LAGS * Math.sqrt(walkers.particles));
  const { records } = await walkers.walk({
    task: 'gap',
    parameters,
    samples,
    step,
    referenceEnergy: energy,
    clipDistance: GAP_CLIPPING * spread,
  });
  const integrals = columnOf(records, 0).map((sum) => step * sum);
  return ratioOf(integrals, Array<number>(walkers.count).fill(samples));
}
