// The centre of mass is in its ground state, and the size R = Σ |z_i − centre|² has the factor
// Rˢ e^(−cR). The later stages see only the cloud's shape. Without repulsion this split is exact.
import type { TrialJob } from '../../trial/job';
import { POWER_PARAMETER, WIDTH_PARAMETER } from '../../trial/layout';
import type { BarePair, Particle, Point } from './cloud';
import { radiusBasis } from './learned';
import {
  exp,
  log,
  minus,
  plus,
  plusParameter,
  power,
  scaled,
  sum,
  times,
  type Value,
} from './tape';

export const difference = (a: Point, b: Point): Point => ({
  z: minus(a.z, b.z),
  zBar: minus(a.zBar, b.zBar),
});

export const squareOf = ({ z, zBar }: Point): Value => times(z, zBar);

function pairsOf(job: TrialJob, particles: Particle[]): BarePair[] {
  const pairs: BarePair[] = [];
  for (let i = 0; i < particles.length; i++) {
    for (let j = 0; j < i; j++) {
      const isLike = particles[i].flavour === particles[j].flavour;
      const { z, zBar } = difference(particles[i], particles[j]);
      const t = scaled(times(z, zBar), 1 / job.pairSquare);
      pairs.push({
        z,
        zBar,
        i,
        j,
        t,
        kind: isLike ? 0 : 1,
        contact: isLike ? job.like : job.unlike,
      });
    }
  }
  return pairs;
}

export function coordinates(
  job: TrialJob,
  positions: Point[],
): { logFactor: Value; particles: Particle[]; pairs: BarePair[] } {
  const n = positions.length;
  const centre = {
    z: scaled(sum(positions.map(({ z }) => z)), 1 / n),
    zBar: scaled(sum(positions.map(({ zBar }) => zBar)), 1 / n),
  };
  const centred = positions.map((position) => difference(position, centre));
  const size = sum(centred.map(squareOf));

  let logFactor = scaled(squareOf(centre), -n / 2);
  logFactor = plusParameter(plus(logFactor, size, -0.5), scaled(size, -1), WIDTH_PARAMETER);
  logFactor = plus(logFactor, log(size), job.radiusPower);
  if (job.learnsRadiusPower) logFactor = plusParameter(logFactor, log(size), POWER_PARAMETER);

  const scale = power(scaled(size, 1 / n), -0.5);
  const flavours = [...job.populations].flatMap((count, flavour) => Array(count).fill(flavour));
  const particles = centred.map((point, i) => {
    const [z, zBar] = [times(point.z, scale), times(point.zBar, scale)];
    const square = times(z, zBar);
    const x = exp(scaled(square, -0.25));
    return { z, zBar, x, flavour: flavours[i], basis: radiusBasis(square) };
  });
  return { logFactor, particles, pairs: pairsOf(job, particles) };
}
