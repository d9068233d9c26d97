// Σ_i a_i b_i, where a_i and b_i are sums over the neighbours of i with opposite angular momenta,
// ±1 for the first order and ±2 for the second. The terms are complex, so they also mend the phase.
import { addToPair, type Cloud, type Field, type Point } from './cloud';
import { learned, type Basis } from './learned';
import { minus, plus, scaled, sum, times, type Value } from './tape';

export function threeBody({ job, particles, pairs }: Cloud, w: Field, order: number): Value {
  const functions = job.layout.threeBody[order - 1];

  /** What a particle or a pair adds to a and to b. */
  const termsOf = (site: Point & { basis: Basis }, wOfSite: Value, of: 'particle' | 'pair', kind = 0): Value[] => {
    const a = times(site.z, learned(site.basis, functions.a[of], kind));
    const b = plus(
      times(site.zBar, learned(site.basis, functions.b[of], kind)),
      times(wOfSite, learned(site.basis, functions.relative[of], kind)),
    );
    return order === 1 ? [a, b] : [times(a, site.z), times(b, site.zBar)];
  };

  const a: Field = [];
  const b: Field = [];
  particles.forEach((particle, i) => ([a[i], b[i]] = termsOf(particle, w[i], 'particle')));
  const sign = order === 1 ? -1 : 1;
  for (const pair of pairs) {
    const [ofA, ofB] = termsOf(pair, minus(w[pair.i], w[pair.j]), 'pair', pair.kind);
    const falling = order === 1 ? pair.x : times(pair.x, pair.x);
    addToPair(a, pair, times(ofA, falling), sign);
    addToPair(b, pair, times(ofB, falling), sign);
  }
  return scaled(sum(a.map((_, i) => times(a[i], b[i]))), job.pairSquare ** -order);
}
