// Σ_i a_i b_i, where a_i and b_i are sums over the neighbours of i with opposite angular momenta,
// ±1 for the first order and ±2 for the second. The terms are complex, so they also mend the phase.
// Each falls off at a distance. If one grew, Ψ could have a false pocket with a particle far out.
import { addToPair, type Cloud, type Field, type Pair, type Particle } from './cloud';
import { learned } from './learned';
import { minus, plus, scaled, sum, times, type Value } from './tape';

export function threeBody({ job, particles, pairs }: Cloud, w: Field, order: number): Value {
  const functions = job.layout.threeBody[order - 1];

  /** What a particle or a pair adds to a and to b. A pair has w = w_i − w_j. */
  function termsOf(site: Particle | Pair, wOfSite: Value): Value[] {
    const isPair = 'kind' in site;
    const name = isPair ? 'pair' : 'particle';
    const kind = isPair ? site.kind : 0;
    const z = times(site.z, site.x);
    const zBar = times(site.zBar, site.x);
    const a = times(z, learned(site.basis, functions.a[name], kind));
    const b = plus(
      times(zBar, learned(site.basis, functions.b[name], kind)),
      times(times(wOfSite, site.x), learned(site.basis, functions.relative[name], kind)),
    );
    return order === 1 ? [a, b] : [times(a, z), times(b, zBar)];
  }

  const a: Field = [];
  const b: Field = [];
  for (const [i, particle] of particles.entries()) [a[i], b[i]] = termsOf(particle, w[i]);
  const sign = order === 1 ? -1 : 1;
  for (const pair of pairs) {
    const [ofA, ofB] = termsOf(pair, minus(w[pair.i], w[pair.j]));
    addToPair(a, pair, ofA, sign);
    addToPair(b, pair, ofB, sign);
  }
  return scaled(sum(a.map((_, i) => times(a[i], b[i]))), job.pairSquare ** -order);
}
