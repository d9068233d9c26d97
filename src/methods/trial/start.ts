// The parameters from which a trial state is optimised.
import type { TrialJob } from '../../engine/trial/job';
import { PAIR_BASIS_SIZE } from '../../engine/trial/layout';
import { WalkerRandom } from '../../engine/ts/trial/random';
import { parseInteger } from '../../values/parse';

/**
 * The polynomial w^centre (1 − w^ring), which serves m = centre × N + ring × j for a whole j. Inside a
 * ring, two or more vortices form a ring of their own, and then m = centre × i + ring × j.
 */
export interface Vortices {
  centre: number;
  /** With 0 there is no ring. */
  ring: number;
}

export const hasInnerRing = ({ centre, ring }: Vortices): boolean => centre > 1 && ring > 0;

export interface Start {
  seed: number;
  /** Without it a condensate starts from random coefficients, which often end in a false minimum. */
  vortices?: Vortices;
  /** Optimised ones of a state with the same layout, or of this state with fewer three-body orders. */
  parameters?: Float64Array;
}

/** No walker has this number. */
const COEFFICIENT_WALKER = -1;

function startingCoefficients(polynomials: number, degree: number, start: Start): Float64Array {
  const count = polynomials * (degree + 1);
  const random = new WalkerRandom({ seed: start.seed, stream: 0 }, COEFFICIENT_WALKER);
  const coefficients = random.normals(0, count).slice(0, count);
  // With these sizes, the zeros of a random polynomial are spread evenly over the plane.
  for (let first = 0; first < count; first += degree + 1) {
    for (let d = 1, factorial = 1; d <= degree; factorial *= ++d) {
      coefficients[first + d] /= Math.sqrt(factorial);
    }
  }
  if (!start.vortices) return coefficients;

  const { centre, ring } = start.vortices;
  parseInteger('the vortices in the centre', centre, 0, degree);
  parseInteger('the vortices on the ring', ring, 0, degree - centre);
  const inner = [[centre, 1]];
  if (hasInnerRing(start.vortices)) {
    // A ring is at rest where r² goes as the vortices inside it, and half of its other ones.
    const squaredRadius = (centre - 1) / (2 * centre + ring - 1);
    inner.push([0, -(squaredRadius ** (centre / 2))]);
  }
  // The noise must not outweigh the small term of an inner ring.
  const noise = 0.02 * Math.abs(inner.at(-1)![1]);
  const nearlyExact = coefficients.map((coefficient) => noise * coefficient);
  for (let first = 0; first < count; first += degree + 1) {
    for (const [power, coefficient] of inner) {
      nearlyExact[first + power] += coefficient;
      if (ring > 0) nearlyExact[first + power + ring] -= coefficient;
    }
  }
  return nearlyExact;
}

export function startingParameters(job: TrialJob, start: Start): Float64Array {
  const { layout, family } = job;
  const parameters = new Float64Array(layout.count);
  // The first function of the radius is constant, so w ≈ z̄. With the second one, Σw and Σu do not
  // vanish, and some states are proportional to these.
  parameters.set([1, 0.05], layout.backflow.particle);
  if (family.kind === 'determinants') {
    parameters.set([0, 0.05], layout.shift.particle);
  } else {
    const polynomials = family.products * job.populations.length;
    parameters.set(startingCoefficients(polynomials, family.degree, start), layout.coefficients);
  }
  // With a = b = 0, the product ab would have no slope in either.
  const pairKinds = Math.min(job.populations.length, 2);
  for (const { a } of layout.threeBody) {
    for (let kind = 0; kind < pairKinds; kind++) parameters[a.pair + kind * PAIR_BASIS_SIZE] = 0.3;
  }
  if (start.parameters) parameters.set(start.parameters);
  return parameters;
}
