// What a gas has beyond the Bose gas. All of it follows from one function, the excess φ(x) of the
// free energy βF/N, so the thermodynamic identities hold however that is summed.
import { errorOf, type Measured } from '../../analysis/measured';

/** Per particle: φ, x φ′ − φ and −x² φ″. The first two add up to the pressure. */
export interface ExcessState {
  free: number;
  entropy: number;
  heatCapacity: number;
}

export type Excess = (x: number) => ExcessState;

/** Σ weight × excess. */
export function combined(terms: readonly (readonly [weight: number, excess: Excess])[]): Excess {
  const parts = terms.map(([weight, excess]) => ({ weight, excess }));
  return (x) => {
    let free = 0;
    let entropy = 0;
    let heatCapacity = 0;
    for (const { weight, excess } of parts) {
      const part = excess(x);
      free += weight * part.free;
      entropy += weight * part.entropy;
      heatCapacity += weight * part.heatCapacity;
    }
    return { free, entropy, heatCapacity };
  };
}

/** What A_N = 1 adds. A₂ drops out of the entropy and the heat capacity exactly. */
export function virialTerm(n: number): Excess {
  return (x) => {
    let free = 1 / (n - 1);
    for (let power = 1; power < n; power++) free *= x;
    return { free, entropy: (n - 2) * free, heatCapacity: (2 - n) * (n - 1) * free };
  };
}

/** From A_N − A_N(bosons), indexed by N. */
export function polynomialExcess(coefficients: readonly number[]): Excess {
  return combined(
    coefficients.flatMap((A, n) => (n < 2 || A === 0 ? [] : [[A, virialTerm(n)] as const])),
  );
}

/** How large a coefficient may be. */
export function sizeOf(coefficient: Measured): number {
  return Math.hypot(coefficient.value, errorOf(coefficient));
}

/**
 * The likely size of the first coefficient that is left out, from the `sizes` of the others by N.
 * It goes on from the larger of the last two, since one can pass through 0, by a factor 4/N for each
 * step from N to N + 1. At the boson point, where they are slowest to fall, second order gives 1.3,
 * 0.5 and 0.3 for N = 3, 4 and 5. Each step also brings one over the `mass`.
 */
export function omittedCoefficient(sizes: readonly number[], mass = 1): number {
  const last = sizes.length - 1;
  const step = (n: number): number => 4 / n / mass;
  return step(last) * Math.max(sizes[last], last > 3 ? sizes[last - 1] * step(last - 1) : 0);
}
