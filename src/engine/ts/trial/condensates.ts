// Σ_k Π_i φ_k(w_i), where each flavour has its own polynomials φ_k with learned coefficients.
// To project on an angular momentum, each w is multiplied by λ, and one power of λ is kept.
import type { CondensateJob } from '../../trial/job';
import type { Cloud, Field } from './cloud';
import { log, ONE, plus, plusParameter, powersOf, sum, times, ZERO, type Value } from './tape';

/** The coefficient of λ^total in a product of polynomials in λ, which have one degree. */
function projected(factors: Value[][], total: number): Value {
  const degree = factors[0].length - 1;
  let series = new Map([[0, ONE]]);
  factors.forEach((factor, i) => {
    const lowest = total - (factors.length - 1 - i) * degree;
    const next = new Map<number, Value>();
    for (const [m, coefficient] of series) {
      // Only the powers that the remaining factors can bring to the total.
      for (let d = Math.max(0, lowest - m); d <= Math.min(degree, total - m); d++) {
        next.set(m + d, plus(next.get(m + d) ?? ZERO, times(coefficient, factor[d])));
      }
    }
    series = next;
  });
  return series.get(total)!;
}

export function condensates({ job, particles }: Cloud, family: CondensateJob, w: Field): Value {
  const powers = w.map((value) => powersOf(value, family.degree));
  let total = ZERO;
  for (let product = 0; product < family.products; product++) {
    const factors = particles.map(({ flavour }, i) => {
      const polynomial = product * job.populations.length + flavour;
      const first = job.layout.coefficients + polynomial * (family.degree + 1);
      return powers[i].map((power, d) => plusParameter(ZERO, power, first + d));
    });
    const term = family.isProjected
      ? projected(factors, family.totalDegree)
      : factors.map(sum).reduce((a, b) => times(a, b));
    total = plus(total, term);
  }
  return log(total);
}
