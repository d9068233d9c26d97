// The ground state of the uniform gas, from those of trapped clouds. In a wide trap the local density
// approximation gives E = (2√2/3) √e N^(3/2), where e is the gas's energy over that of the Fermi gas.
import type { Energy } from '../../methods/trial/types';
import { sumOf } from '../../values/list';
import { leastSquares } from '../fit/least-squares';

/** The ground state of trapped anyons of one flavour. The error is half of the range that holds it. */
export interface Cloud extends Energy {
  particles: number;
}

export interface Extrapolation extends Energy {
  /** These add up to the error in squares. */
  parts: {
    /** The shift if every energy lay at the same end of its range, which holds its noise too. */
    gap: number;
    /** The shift if every cloud's shells pulled the same way. Those of neighbouring N are not independent. */
    shells: number;
    /** The distance between the two fits. */
    form: number;
  };
}

/** e_N − e goes as one of these over N. The logarithm comes from the density's gradient near the edge. */
const CORRECTIONS = [(): number => 1, Math.log];

/** e_N, which tends to e. */
export function energyRatioOf({ particles, value }: Cloud): number {
  return (9 / 8) * (value ** 2 / particles ** 3);
}

/** Fits N e_N = eN + a × correction(N) with equal weights, since the shells add about as much to each. */
function fitWith(
  correction: (particles: number) => number,
  clouds: readonly Cloud[],
): { value: number; gap: number; shells: number } {
  const data = clouds.map((cloud, place) => ({
    x: cloud.particles,
    // Each datum is a unit source of error, so that the shifts of e are the weights of the data in it.
    y: {
      value: cloud.particles * energyRatioOf(cloud),
      shifts: Float64Array.from(clouds, (_, k) => Number(k === place)),
    },
  }));
  const fit = leastSquares(data, [(particles) => particles, correction], () => 1);
  const [{ value, shifts: weights }] = fit.parameters;
  const gaps = clouds.map((cloud, k) => (2 * data[k].y.value * cloud.error) / cloud.value);
  const residuals = fit.residuals().map((residual) => residual.value);
  const scatter = Math.hypot(...residuals) / Math.sqrt(clouds.length - fit.parameters.length);
  return {
    value,
    gap: Math.abs(sumOf(gaps.map((gap, k) => weights[k] * gap))),
    shells: scatter * sumOf(weights.map(Math.abs)),
  };
}

/** e, from three or more clouds of one α. */
export function extrapolated(clouds: readonly Cloud[]): Extrapolation {
  const [plain, logarithmic] = CORRECTIONS.map((correction) => fitWith(correction, clouds));
  const parts = {
    gap: Math.max(plain.gap, logarithmic.gap),
    shells: Math.max(plain.shells, logarithmic.shells),
    form: Math.abs(plain.value - logarithmic.value),
  };
  const error = Math.hypot(...Object.values(parts));
  return { value: (plain.value + logarithmic.value) / 2, error, parts };
}
