// The orbitals do not read z̄ and z themselves, but w ≈ z̄ and u = z + shift, which each particle's
// neighbours push aside. That moves the zeros of Ψ, and so mends its phase.
import type { Functions } from '../../trial/layout';
import { addToPair, type Cloud, type Field, type Point } from './cloud';
import { learned, pairBasis } from './learned';
import { times } from './tape';

/** A singular field has the backflow's power at contact, and any other that of the usual basis. */
function fieldOf(
  cloud: Cloud,
  functions: Functions,
  along: keyof Point,
  isSingular: boolean,
): Field {
  const field = cloud.particles.map((particle) =>
    times(particle[along], learned(particle.basis, functions.particle)),
  );
  for (const pair of cloud.pairs) {
    const basis = isSingular ? pairBasis(pair, pair.contact.backflowPower) : pair.basis;
    const strength = times(learned(basis, functions.pair, pair.kind), pair.x);
    addToPair(field, pair, times(strength, pair[along]), -1);
  }
  return field;
}

export function backflowOfW(cloud: Cloud): Field {
  const { layout, family } = cloud.job;
  return fieldOf(cloud, layout.backflow, 'zBar', family.kind === 'condensates');
}

/** Only determinants have it. */
export function backflowOfShift(cloud: Cloud): Field {
  return fieldOf(cloud, cloud.job.layout.shift, 'z', true);
}
