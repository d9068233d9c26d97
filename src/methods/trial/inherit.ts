// Starts a trial state from the optimised parameters of a similar one.
import type { CondensateJob, TrialJob } from '../../engine/trial/job';
import { WalkerRandom } from '../../engine/ts/trial/random';
import { sumOf } from '../../values/list';

export interface Parent {
  job: TrialJob;
  parameters: Float64Array;
}

/** The copies of one product part by about this share of it. */
const SPLITTING = 0.4;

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
 */
export function withPolynomialsOf(parent: Parent, job: TrialJob, seed: number): Float64Array {
  const [from, to] = [parent.job.family, job.family] as CondensateJob[];
  const flavours = job.populations.length;
  const parameters = withFunctionsOf(parent, job, new Float64Array(job.layout.count));
  const splitting = to.products > from.products ? SPLITTING / Math.sqrt(sumOf(job.populations)) : 0;
  const random = new WalkerRandom({ seed, stream: 0 }, 0);
  const first = job.layout.coefficients;
  for (let index = 0; index < to.products * flavours; index++) {
    const original = index % (from.products * flavours);
    const noise = random.normals(original, to.degree + 1);
    const sign = index === original ? 1 : -1;
    for (let d = 0; d <= Math.min(from.degree, to.degree); d++) {
      const coefficient = parent.parameters[first + original * (from.degree + 1) + d];
      parameters[first + index * (to.degree + 1) + d] =
        coefficient * (1 + sign * splitting * noise[d]);
    }
  }
  return parameters;
}
