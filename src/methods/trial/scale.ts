// A common factor of one flavour's coefficients changes only the norm of a condensate. So nothing
// holds it, and noise would shrink it until the product of N polynomials underflowed.
import type { TrialJob } from '../../engine/trial/job';
import { sumOf } from '../../values/list';

/** A change of the parameters, without its parts along those factors. */
export function withoutRescaling(
  job: TrialJob,
  parameters: Float64Array,
  change: Float64Array,
): Float64Array {
  const { family, layout, populations } = job;
  if (family.kind !== 'condensates') return change;
  const terms = family.degree + 1;
  const rest = change.slice();
  for (let flavour = 0; flavour < populations.length; flavour++) {
    const indices: number[] = [];
    for (let product = 0; product < family.products; product++) {
      const first = layout.coefficients + (product * populations.length + flavour) * terms;
      for (let d = 0; d < terms; d++) indices.push(first + d);
    }
    const overlap = sumOf(indices.map((k) => parameters[k] * change[k]));
    const square = sumOf(indices.map((k) => parameters[k] ** 2));
    for (const k of indices) rest[k] -= (overlap / square) * parameters[k];
  }
  return rest;
}
