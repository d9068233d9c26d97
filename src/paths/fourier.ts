// The Fourier transform of `count`'s histogram n(Q).
import { BIN_COUNT, recordLayout } from '../engine/bins';
import type { ComplexPart } from '../engine/weighing/kind';
import { weighingOf } from '../engine/weighing/table';
import type { Tally } from './tally';

/** For each bin, the sum over the observables of Σ_i weights[i] × record[from + i]. */
export function binSums(
  { problem, bins }: Tally,
  observable: number | 'all',
  from: number,
  weights: ArrayLike<number> = [1],
): number[] {
  const record = recordLayout(problem).length;
  const observables = bins.length / BIN_COUNT / record;
  const first = observable === 'all' ? 0 : observable;
  const end = observable === 'all' ? observables : observable + 1;
  const sums: number[] = [];
  for (let bin = 0; bin < BIN_COUNT; bin++) {
    let total = 0;
    for (let index = first; index < end; index++) {
      const start = (bin * observables + index) * record + from;
      let sum = 0;
      for (let i = 0; i < weights.length; i++) sum += weights[i] * bins[start + i];
      total += sum;
    }
    sums.push(total);
  }
  return sums;
}

/** For each bin, one part of Σ n(Q) e^(−iπαQ). */
export function transform(
  tally: Tally,
  observable: number | 'all',
  alpha: number,
  part: ComplexPart,
): number[] {
  const { problem } = tally;
  const waves = weighingOf(problem).wavesOf(problem, alpha, part);
  return binSums(tally, observable, recordLayout(problem).histogram, waves);
}
