// Starts a trial state from the optimised parameters of a similar one.
import type { CondensateJob, TrialJob } from '../../engine/trial/job';

export interface Parent {
  job: TrialJob;
  parameters: Float64Array;
}

/** The copies of one product part by this share of its size. */
const SPLITTING = 0.08;

/** Where the three-body terms start. They come last. */
const firstOfThreeBody = ({ layout }: TrialJob): number => layout.threeBody[0].a.particle;

/**
 * The `fresh` parameters, with the parent's learned functions. Both states are of one family, and
 * fill as many flavours.
 */
export function withFunctionsOf(parent: Parent, job: TrialJob, fresh: Float64Array): Float64Array {
  if (job.family.kind === 'determinants') return parent.parameters;
  const parameters = fresh.slice();
  parameters.set(parent.parameters.subarray(0, job.layout.coefficients));
  parameters.set(parent.parameters.subarray(firstOfThreeBody(parent.job)), firstOfThreeBody(job));
  return parameters;
}

/**
 * The same for a condensate, with the parent's polynomials too. Further products are copies of the
 * parent's. Each two copies part in opposite directions, which leaves Ψ as it was to first order.
 * The `fresh` coefficients must be random.
 */
export function withPolynomialsOf(
  parent: Parent,
  job: TrialJob,
  fresh: Float64Array,
): Float64Array {
  const [from, to] = [parent.job.family, job.family] as CondensateJob[];
  const flavours = job.populations.length;
  const polynomialIn = (values: Float64Array, { degree }: CondensateJob, index: number) =>
    values.subarray(job.layout.coefficients + index * (degree + 1)).subarray(0, degree + 1);
  const parameters = withFunctionsOf(parent, job, fresh);
  const splitting = to.products > from.products ? SPLITTING : 0;
  for (let index = 0; index < to.products * flavours; index++) {
    const original = index % (from.products * flavours);
    const old = polynomialIn(parent.parameters, from, original);
    const noise = polynomialIn(fresh, to, original);
    const sign = index === original ? 1 : -1;
    const size = (sign * splitting * Math.hypot(...old)) / Math.hypot(...noise);
    polynomialIn(parameters, to, index).set(
      noise.map((random, d) => (old[d] ?? 0) + size * random),
    );
  }
  return parameters;
}
