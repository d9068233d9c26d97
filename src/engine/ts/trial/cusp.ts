// At contact ln Ψ has the slope in r that cancels the Coulomb energy, and further out a learned rest.
// The repulsion has a length of its own, so this stage reads the true positions.
import type { Cloud, Point } from './cloud';
import { difference, squareOf } from './coordinates';
import { fractionsOf, learned, pairBasis } from './learned';
import { ONE, plus, power, scaled, ZERO, type Value } from './tape';

export function cusp({ job, pairs }: Cloud, positions: Point[]): Value {
  const length = Math.sqrt(job.pairSquare * job.meanSquare);
  let total = ZERO;
  for (const { i, j, kind, contact } of pairs) {
    const t = scaled(squareOf(difference(positions[i], positions[j])), length ** -2);
    const fractions = fractionsOf(t);
    // It is r at contact, and levels off.
    const distance = scaled(power(fractions.y, 0.5), length);
    total = plus(total, power(plus(ONE, distance, contact.cuspBend), 0.5), contact.cusp);
    total = plus(total, learned(pairBasis(fractions, 1.5), job.layout.cusp, kind));
  }
  return total;
}
