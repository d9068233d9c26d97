// The power of z_ij that makes the particles anyons, and learned factors of each particle and pair.
import type { Cloud } from './cloud';
import { learned } from './learned';
import { log, plus, sum, type Value } from './tape';

export function jastrow({ job, particles, pairs }: Cloud): Value {
  const functions = job.layout.jastrow;
  let total = sum(
    particles.map(({ basis, flavour }) => learned(basis, functions.particle, flavour)),
  );
  for (const { z, y, basis, kind, contact } of pairs) {
    total = plus(total, log(z), job.exchangePower);
    if (contact.jastrowPower > 0) total = plus(total, log(y), contact.jastrowPower);
    total = plus(total, learned(basis, functions.pair, kind));
  }
  return total;
}
