// Runs the stages of a trial state. Since ∇² = 4∂∂̄, the local energy is
//
//   HΨ/Ψ = −2 Σ_i (∂_i∂̄_i ln Ψ + ∂_i ln Ψ ∂̄_i ln Ψ) + V.
import type { TrialJob } from '../../trial/job';
import { backflowOfShift, backflowOfW } from './backflow';
import type { Point } from './cloud';
import { condensates } from './condensates';
import { coordinates } from './coordinates';
import { cusp } from './cusp';
import { density } from './density';
import { determinants } from './determinants';
import { jastrow } from './jastrow';
import { smoothing } from './smoothing';
import {
  adjointOf,
  differentiate,
  input,
  mixedDerivative,
  product,
  startTape,
  sum,
  valueOf,
  type Complex,
  type Value,
} from './tape';
import { threeBody } from './three-body';

function logPsiOf(job: TrialJob, positions: Point[]): Value {
  const { family } = job;
  const { logFactor, particles, pairs } = coordinates(job, positions);
  const cloud = { job, particles, pairs: density(job, particles, pairs) };
  const terms = [logFactor, jastrow(cloud)];
  if (job.coulomb > 0) terms.push(cusp(cloud, positions));

  const w = backflowOfW(cloud);
  if (family.kind === 'determinants') {
    const shift = backflowOfShift(cloud);
    smoothing(cloud, family, [w, shift]);
    terms.push(determinants(cloud, family, shift, w));
  } else {
    terms.push(condensates(cloud, family, w));
  }
  for (let order = 1; order <= job.layout.threeBody.length; order++) {
    terms.push(threeBody(cloud, w, order));
  }
  return sum(terms);
}

/** Calls `term` with the squared distance of each pair, and adds up the results. */
export function sumOverPairs(positions: Float64Array, term: (square: number) => number): number {
  let total = 0;
  for (let i = 0; i < positions.length; i += 2) {
    for (let j = 0; j < i; j += 2) {
      total += term(
        (positions[i] - positions[j]) ** 2 + (positions[i + 1] - positions[j + 1]) ** 2,
      );
    }
  }
  return total;
}

export interface Evaluation {
  logPsi: Complex;
  /** Of ln Ψ, in x₀, y₀, x₁, y₁, …. */
  gradient: Complex[];
  /** It reads the tape, so it works only until the next evaluation. */
  localEnergy(): Complex;
}

export function evaluate(
  job: TrialJob,
  parameters: Float64Array,
  positions: Float64Array,
): Evaluation {
  startTape(parameters);
  const points: Point[] = [];
  for (let k = 0; k < positions.length; k += 2) {
    const [x, y] = [positions[k], positions[k + 1]];
    points.push({ z: input(x, y), zBar: input(x, -y) });
  }
  const logPsi = logPsiOf(job, points);
  differentiate(logPsi);

  // ∂/∂x = ∂ + ∂̄, and ∂/∂y = i(∂ − ∂̄).
  const gradient = points.flatMap(({ z, zBar }) => {
    const [byZ, byZBar] = [adjointOf(z), adjointOf(zBar)];
    return [
      { re: byZ.re + byZBar.re, im: byZ.im + byZBar.im },
      { re: byZBar.im - byZ.im, im: byZ.re - byZBar.re },
    ];
  });

  const localEnergy = (): Complex => {
    const trap = positions.reduce((total, coordinate) => total + coordinate ** 2 / 2, 0);
    const repulsion = sumOverPairs(positions, (square) => job.coulomb / Math.sqrt(square));
    const energy = { re: trap + repulsion, im: 0 };
    for (const { z, zBar } of points) {
      const second = mixedDerivative(z, zBar);
      const firsts = product(adjointOf(z), adjointOf(zBar));
      energy.re -= 2 * (second.re + firsts.re);
      energy.im -= 2 * (second.im + firsts.im);
    }
    return energy;
  };
  return { logPsi: valueOf(logPsi), gradient, localEnergy };
}
