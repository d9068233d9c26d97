// Carries a change of each G_P over to A_N.
import type { PlaneProblem } from '../dist/engine/problem';
import { windingParity } from '../dist/engine/symmetry';
import { mean, partitionsFor, problemOf, SIXTEENTHS, slopesOf, varianceOfMean } from './sampling';

/** The default ones come first, so that they are one group of the table, as in a plain run. */
export const ALPHAS = [...SIXTEENTHS, 1 / 256];

export interface Shift {
  value: number;
  error: number;
}

/** For one partition, each bin's estimate of the change at each of ALPHAS. */
export type Change = (problem: PlaneProblem) => Promise<number[][]>;

export function shiftOf(bins: readonly number[]): Shift {
  return { value: mean(bins), error: Math.sqrt(varianceOfMean(bins)) };
}

/** The one whose size plus error is largest. */
function worstOf(shifts: readonly Shift[]): Shift {
  const size = ({ value, error }: Shift): number => Math.abs(value) + error;
  return shifts.reduce((worst, shift) => (size(shift) > size(worst) ? shift : worst));
}

/** The worst change over α of each of these A_N. */
export async function shiftsOfA(orders: readonly number[], change: Change): Promise<Shift[]> {
  // G_P(1 − α) = ±G_P(α) gives the upper half.
  const alphas = [...ALPHAS, ...ALPHAS.map((alpha) => 1 - alpha)];
  const totals = await Promise.all(
    orders.map(async (order) => ({
      slopes: await slopesOf(order, alphas),
      shifts: alphas.map(() => ({ value: 0, error: 0 })),
    })),
  );
  for (const partition of partitionsFor(Math.max(...orders))) {
    const problem = problemOf(partition, { alphas: ALPHAS });
    const own = (await change(problem)).map(shiftOf);
    for (const { slopes, shifts } of totals) {
      slopes(partition).forEach((slope, k) => {
        const { value, error } = own[k % ALPHAS.length];
        const signed = (slope || 0) * (k < ALPHAS.length ? 1 : (-1) ** windingParity(problem));
        shifts[k].value += signed * value;
        shifts[k].error = Math.hypot(shifts[k].error, signed * error);
      });
    }
  }
  return totals.map(({ shifts }) => worstOf(shifts));
}
