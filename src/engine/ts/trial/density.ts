// Correlations reach as far as the next particles, which is further at the rim than in the middle.
// So a pair's t is scaled by e^(ρ_i + ρ_j), where ρ is a learned measure of the local density.
import type { TrialJob } from '../../trial/job';
import { addToPair, type BarePair, type Pair, type Particle } from './cloud';
import { densityBasis, fractionsOf, learned, pairBasis } from './learned';
import { exp, scaled, times } from './tape';

export function density(job: TrialJob, particles: Particle[], pairs: BarePair[]): Pair[] {
  const functions = job.layout.density;
  const rho = particles.map(({ basis }) => learned(basis, functions.particle));
  for (const pair of pairs) {
    const closeness = learned(densityBasis(fractionsOf(pair.t)), functions.pair, pair.kind);
    addToPair(rho, pair, scaled(closeness, 2 / particles.length), 1);
  }
  const factors = rho.map(exp);
  return pairs.map(({ z, zBar, i, j, kind, contact, t: bare }) => {
    const t = times(bare, times(factors[i], factors[j]));
    const { x, y } = fractionsOf(t);
    return {
      z,
      zBar,
      i,
      j,
      kind,
      contact,
      t,
      x,
      y,
      basis: pairBasis({ x, y }, contact.basisPower),
    };
  });
}
